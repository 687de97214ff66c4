import type { Database } from "better-sqlite3";
import type { Point } from "../../src-core/frontier/result.ts";
import { shareOf } from "../../src-core/frontier/segments.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { PickView } from "../api/views.ts";
import { type PointRow, readPoint, readValues } from "./columns.ts";
import type { PackedFinding } from "./packing.ts";

type Row = PointRow & { id: number; run_id: number; note: string };

/** A pick holds its own copy of the solution, so nothing that a run does later can take it away. */
export class Picks {
  constructor(private readonly database: () => Database) {}

  /** `key` is that of the point, or of the segment that it lies on. */
  add(runId: number, key: number, { values, solution, proven }: Point, note: string): void {
    const json = [values, solution].map((value) => JSON.stringify(value));
    this.database().prepare(`
      INSERT INTO picks (run_id, key, proven, objective_values, solution, note, created_at)
      VALUES (?, ?, ?, ?, ?, ?, ?)
      ON CONFLICT (run_id, objective_values) DO UPDATE SET note = excluded.note
    `).run(runId, key, +proven, ...json, note, new Date().toISOString());
  }

  /** A pick is proven for as long as what it lies on is, though that may come back under a new key. */
  follow(runId: number, findings: readonly PackedFinding[]): void {
    const move = this.database().prepare("UPDATE picks SET key = ?, proven = ? WHERE id = ?");
    for (const { id, key, values } of this.list().filter((pick) => pick.runId === runId)) {
      if (findings.some((finding) => finding.key === key)) move.run(key, 0, id);
      const home = findings.find(({ point, segment }) =>
        segment
          ? shareOf(segment, values) !== undefined
          : point?.values.every((value, k) => value === values[k])
      );
      if (home) move.run(home.key, Number((home.segment ?? home.point)?.proven), id);
    }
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

  withSolutions(): (PickView & Point)[] {
    return this.list().map((pick) => ({ ...pick, ...this.get(pick.id) }));
  }

  list(): PickView[] {
    return this.database().prepare<[], Row>("SELECT * FROM picks ORDER BY id").all().map((row) => (
      { id: row.id, runId: row.run_id, key: row.key, note: row.note, ...readValues(row) }
    ));
  }
}
