import type { Database } from "better-sqlite3";
import { z } from "zod";
import type { Point } from "../../src-core/frontier/result.ts";
import { shareOf } from "../../src-core/frontier/segments.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { PickView } from "../api/views.ts";
import { type PointRow, readColumn, readPoint, readValues } from "./columns.ts";
import type { PackedFinding } from "./packing.ts";

type Row = PointRow & { id: number; run_id: number; name: string; note: string };

const SAVED_ROW = z.object({
  id: z.int(),
  run_id: z.int(),
  key: z.int(),
  proven: z.int(),
  objective_values: z.string(),
  solution: z.string(),
  name: z.string(),
  note: z.string(),
  created_at: z.string(),
});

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

  edit(id: number, { name, note }: { name?: string; note?: string }): void {
    this.get(id);
    this.database().prepare(
      "UPDATE picks SET name = coalesce(?, name), note = coalesce(?, note) WHERE id = ?",
    )
      .run(name ?? null, note ?? null, id);
  }

  nextId(): number {
    const last = this.database().prepare("SELECT seq FROM sqlite_sequence WHERE name = 'picks'");
    return Number(last.pluck().get() ?? 0) + 1;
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
    return this.#rows().map((row) => (
      {
        id: row.id,
        runId: row.run_id,
        key: row.key,
        name: row.name,
        note: row.note,
        ...readValues(row),
      }
    ));
  }

  /** Whole rows, for the history. */
  texts(): Map<string, string> {
    return new Map(this.#rows().map((row) => [String(row.id), JSON.stringify(row)]));
  }

  /** A pick that comes back was not followed meanwhile, so it is proven only if its piece still is. */
  put(id: string, json: string | null): void {
    if (json === null) return this.remove(Number(id));
    const row = readColumn(SAVED_ROW, json);
    readPoint(row);
    this.database().prepare(`
      INSERT INTO picks (id, run_id, key, proven, objective_values, solution, name, note, created_at)
      VALUES (:id, :run_id, :key, :proven AND (:key < 0
          OR EXISTS (SELECT 1 FROM points WHERE run_id = :run_id AND key = :key AND proven)
          OR EXISTS (SELECT 1 FROM segments WHERE run_id = :run_id AND key = :key AND proven)),
        :objective_values, :solution, :name, :note, :created_at)
      ON CONFLICT DO UPDATE SET name = excluded.name, note = excluded.note
    `).run(row);
  }

  #rows(): Row[] {
    return this.database().prepare<[], Row>("SELECT * FROM picks ORDER BY id").all();
  }
}
