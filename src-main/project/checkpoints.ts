import { createHash } from "node:crypto";
import type { Database } from "better-sqlite3";

type Row = { checksum: string; state: Uint8Array };

/** Well below what SQLite stores in one value. Past it, the last smaller one stays, and is still true. */
const MOST_BYTES = 256 * 2 ** 20;

/** The state of each unfinished run's method. Its checksum covers what the state is a proof about. */
export class Checkpoints {
  constructor(private readonly database: () => Database) {}

  /** Stands for a run's model, method, options and box. */
  subjectOf(runId: number): string {
    const parts = this.database().prepare(`
      SELECT model, method, options, aim -> 'box'
      FROM runs JOIN revisions ON revisions.id = revision_id WHERE runs.id = ?
    `).raw().get(runId);
    return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
  }

  put(runId: number, subject: string, state: Uint8Array): void {
    if (state.length > MOST_BYTES) return;
    this.database().prepare("INSERT OR REPLACE INTO checkpoints VALUES (?, ?, ?)")
      .run(runId, checksumOf(subject, state), state);
  }

  get(runId: number): Uint8Array | "missing" | "damaged" {
    const row = this.database()
      .prepare<[number], Row>("SELECT checksum, state FROM checkpoints WHERE run_id = ?").get(
        runId,
      );
    if (!row) return "missing";
    const isWhole = row.state instanceof Uint8Array &&
      row.checksum === checksumOf(this.subjectOf(runId), row.state);
    return isWhole ? row.state : "damaged";
  }

  remove(runId: number): void {
    this.database().prepare("DELETE FROM checkpoints WHERE run_id = ?").run(runId);
  }
}

function checksumOf(subject: string, state: Uint8Array): string {
  return createHash("sha256").update(subject).update(state).digest("hex");
}
