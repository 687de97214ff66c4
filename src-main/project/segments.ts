import type { Database } from "better-sqlite3";
import type { SegmentView } from "../api/views.ts";
import type { PackedFinding, PackedSegment } from "./packing.ts";

type Row = Record<
  | "key"
  | "proven"
  | "slice"
  | `${"from" | "to"}_${"first" | "second" | "open"}`,
  number
>;
type FullRow = Row & { solutions: Uint8Array };

const OUTLINE =
  "key, proven, slice, from_first, from_second, from_open, to_first, to_second, to_open";

/** The segments of every run with two objectives. */
export class Segments {
  constructor(private readonly database: () => Database) {}

  record(runId: number, findings: readonly PackedFinding[]): void {
    const database = this.database();
    const drop = database.prepare("DELETE FROM segments WHERE run_id = ? AND key = ?");
    const put = database.prepare(`
      INSERT OR REPLACE INTO segments (run_id, ${OUTLINE}, solutions)
      VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
    `);
    // Dropping first lets the new rows take the pages of the old.
    for (const { key, segment } of findings) if (!segment) drop.run(runId, key);
    for (const { key, segment } of findings) {
      if (!segment) continue;
      const { from, to, proven, slice, solutions } = segment;
      const ends = [...from.values, +from.open, ...to.values, +to.open];
      put.run(runId, key, +proven, slice, ...ends, solutions);
    }
  }

  views(runId: number): SegmentView[] {
    return this.database()
      .prepare<[number], Row>(`SELECT ${OUTLINE} FROM segments WHERE run_id = ?`)
      .all(runId).map(readView);
  }

  get(runId: number, key: number): PackedSegment | undefined {
    const row = this.database()
      .prepare<[number, number], FullRow>("SELECT * FROM segments WHERE run_id = ? AND key = ?")
      .get(runId, key);
    return row && readPacked(row);
  }

  /** With `keys`, only those. */
  all(runId: number, keys?: readonly number[]): PackedSegment[] {
    const among = keys ? "AND key IN (SELECT value FROM json_each(?))" : "";
    return this.database()
      .prepare<unknown[], FullRow>(`SELECT * FROM segments WHERE run_id = ? ${among}`)
      .all(runId, ...keys ? [JSON.stringify(keys)] : []).map(readPacked);
  }
}

function readView(row: Row): SegmentView {
  return {
    key: row.key,
    from: { values: [row.from_first, row.from_second], open: row.from_open === 1 },
    to: { values: [row.to_first, row.to_second], open: row.to_open === 1 },
    proven: row.proven === 1,
    slice: row.slice,
  };
}

function readPacked(row: FullRow): PackedSegment {
  return { ...readView(row), solutions: row.solutions };
}
