import type { Database } from "better-sqlite3";
import type { Point } from "../../src-core/frontier/result.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { PickView } from "../api/views.ts";
import { type PointRow, readPoint, readValues } from "./columns.ts";

type Row = PointRow & { id: number; run_id: number; note: string };

/** A pick holds its own copy of the solution, so nothing that a run does later can take it away. */
export class Picks {
  constructor(private readonly database: () => Database) {}

  add(runId: number, key: number, note: string): void {
    const { changes } = this.database().prepare(`
      INSERT INTO picks (run_id, key, proven, objective_values, solution, note, created_at)
      SELECT run_id, key, proven, objective_values, solution, ?, ? FROM points
      WHERE run_id = ? AND key = ?
      ON CONFLICT (run_id, key) DO UPDATE SET note = excluded.note
    `).run(note, new Date().toISOString(), runId, key);
    if (changes === 0) throw new InputError("that option is no longer part of the result");
  }

  edit(id: number, note: string): void {
    this.get(id);
    this.database().prepare("UPDATE picks SET note = ? WHERE id = ?").run(note, id);
  }

  remove(id: number): void {
    this.database().prepare("DELETE FROM picks WHERE id = ?").run(id);
  }

  get(id: number): Point & { runId: number } {
    const row = this.database().prepare<[number], Row>("SELECT * FROM picks WHERE id = ?").get(id);
    if (!row) throw new InputError("that pick has been removed");
    return { runId: row.run_id, ...readPoint(row) };
  }

  list(): PickView[] {
    return this.database().prepare<[], Row>("SELECT * FROM picks ORDER BY id").all().map((row) => (
      { id: row.id, runId: row.run_id, key: row.key, note: row.note, ...readValues(row) }
    ));
  }
}
