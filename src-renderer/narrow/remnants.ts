// What is still in the running, for the charts and in words.
import { type Bounds, boundsOf } from "../../src-core/frontier/narrowing/field.ts";
import type { Remnant } from "../../src-core/frontier/narrowing/guide.ts";
import type { Piece } from "../explore/options.ts";
import { count } from "../ui/words.ts";
import type { Pool } from "./pool.ts";

/** Undefined if the pool is of other pieces than these, as it is for a moment after they change. */
export function maskOf(
  pool: Pool,
  remnants: readonly Remnant[],
  pieces: readonly Piece[],
): Uint8Array | undefined {
  const mask = new Uint8Array(pieces.length);
  for (const { index } of remnants) {
    const piece = pool.pieces[index];
    if (pieces[piece.number - 1] !== piece) return undefined;
    mask[piece.number - 1] = 1;
  }
  return mask;
}

export function reachOf(pool: Pool, remnants: readonly Remnant[]): Bounds[] {
  const at = (end: "from" | "to"): number[][] =>
    remnants.map(({ index, [end]: share }) =>
      pool.hasStretches ? pool.optionAt({ index, share }).values : pool.pieces[index].values
    );
  const from = at("from");
  return boundsOf({ from, to: pool.hasStretches ? at("to") : from }, pool.goals);
}

export function runningText({ pieces, hasStretches }: Pool, remnants: readonly Remnant[]): string {
  if (!hasStretches) {
    return `${remnants.length.toLocaleString()} of ${count(pieces.length, "option")}`;
  }
  const onStretches = remnants.filter(({ index }) => pieces[index].segment);
  const stretches = new Set(onStretches.map(({ index }) => index)).size;
  const singles = remnants.length - onStretches.length;
  const areWhole = onStretches.every(({ from, to }) => from === 0 && to === 1);
  return [
    stretches > 0 && `${areWhole ? "" : "part of "}${count(stretches, "stretch", "stretches")}`,
    singles > 0 && count(singles, "single option"),
  ].filter(Boolean).join(" and ");
}
