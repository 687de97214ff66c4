// The bulk of an enclosure: its corners, and what its method adds. Its measures stay in the run's
// outcome, which is read whenever the project is listed.
import type { Database } from "better-sqlite3";
import type { Enclosure, Outcome } from "../../src-core/frontier/result.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { EnclosureSummary } from "../api/views.ts";
import { DETAILS, readColumn } from "./columns.ts";

const FLOAT = 8;

/** JSON has no infinity, and no value lies beyond the largest float. */
const finite = (value: number): number =>
  Math.min(Number.MAX_VALUE, Math.max(-Number.MAX_VALUE, value));

export function summaryOf({ optimistic, pessimistic, ...measures }: Enclosure): EnclosureSummary {
  return {
    ...measures,
    width: finite(measures.width),
    share: finite(measures.share),
    ranges: measures.ranges.map(finite),
    epsilon: measures.epsilon.map(finite),
    corners: { optimistic: optimistic.length, pessimistic: pessimistic.length },
  };
}

export function cornerBytes({ corners, ranges }: EnclosureSummary): number {
  return FLOAT * ranges.length * (corners.optimistic + corners.pessimistic);
}

export class Enclosures {
  constructor(private readonly database: () => Database) {}

  /** The optimistic corners, then the pessimistic, as little-endian 64-bit floats. */
  put(runId: number, enclosure: Enclosure, details: Outcome["details"]): void {
    const bytes = new DataView(new ArrayBuffer(cornerBytes(summaryOf(enclosure))));
    let at = 0;
    for (const corner of enclosure.optimistic.concat(enclosure.pessimistic)) {
      for (const value of corner) bytes.setFloat64(FLOAT * at++, finite(value), true);
    }
    this.database().prepare("INSERT OR REPLACE INTO enclosures VALUES (?, ?, ?)")
      .run(runId, new Uint8Array(bytes.buffer), details ? JSON.stringify(details) : null);
  }

  remove(runId: number): void {
    this.database().prepare("DELETE FROM enclosures WHERE run_id = ?").run(runId);
  }

  /** The run's summary has been checked against the size of its corners. */
  get(runId: number, { corners: counts, ...measures }: EnclosureSummary): Enclosure {
    const stored = this.database()
      .prepare<[number], Uint8Array>("SELECT corners FROM enclosures WHERE run_id = ?")
      .pluck().get(runId)!;
    const bytes = new DataView(stored.buffer, stored.byteOffset, stored.byteLength);
    let at = 0;
    const next = (): number => {
      const value = bytes.getFloat64(FLOAT * at++, true);
      if (!Number.isFinite(value)) throw new InputError("the project is damaged");
      return value;
    };
    const read = (length: number): number[][] =>
      Array.from({ length }, () => measures.ranges.map(next));
    return {
      optimistic: read(counts.optimistic),
      pessimistic: read(counts.pessimistic),
      ...measures,
    };
  }

  details(runId: number): Pick<Outcome, "details"> {
    const json = this.database()
      .prepare<[number], string | null>("SELECT details FROM enclosures WHERE run_id = ?")
      .pluck().get(runId);
    return json ? { details: readColumn(DETAILS, json) } : {};
  }
}
