// Authors pick a big M far larger than it need be. Bounds that follow from the rows, and from the
// cost of a known solution, tell how large is enough.
import { IMPLIED_BOUND_MARGIN } from "../../tolerances.ts";
import type { FloatRow } from "../highs-runtime.ts";
import type { SidedRow } from "./problem.ts";
import type { FloatProgram } from "./program.ts";
import { magnitudeRange } from "./scaling.ts";
import { Sum } from "./sum.ts";

type Box = { readonly lower: number[]; readonly upper: number[] };

/** The row is at most `limit`. */
type Inequality = FloatRow & { readonly limit: number };

/** Bounds can creep for ever, and stopping early is always safe. */
const MOST_SWEEPS = 50;

/**
 * A program with smaller coefficients on its binary variables. It gains no solution, and keeps every
 * one that costs at most `cutoff`.
 */
export function withSmallerSwitches(program: FloatProgram, cutoff: Sum | undefined): FloatProgram {
  const box = impliedBounds(program, cutoff);
  const isBinary = (j: number): boolean =>
    program.integer[j] && program.lower[j] === 0 && program.upper[j] === 1;
  program.lower.forEach((_, j) => {
    if (isBinary(j)) [box.lower[j], box.upper[j]] = [0, 1];
  });
  const rows = program.rows.map((row) => {
    const sides = inequalitiesOf(row);
    return sides.length === 1 ? clipped(sides[0], box, isBinary) ?? row : row;
  });
  return { ...program, rows };
}

/** Bounds on every solution that costs at most `cutoff`. */
export function impliedBounds(program: FloatProgram, cutoff?: Sum): Box {
  const inequalities = program.rows.flatMap(inequalitiesOf);
  if (cutoff) {
    inequalities.push({
      ...program.cost,
      limit: cutoff.value + IMPLIED_BOUND_MARGIN * cutoff.size,
    });
  }
  const box = { lower: [...program.lower], upper: [...program.upper] };
  for (let sweep = 0, narrowed = true; narrowed && sweep < MOST_SWEEPS; sweep++) {
    narrowed = inequalities.reduce((any, row) => narrow(row, box) || any, false);
  }
  return box;
}

function inequalitiesOf({ indices, values, lower, upper }: SidedRow): Inequality[] {
  return [
    { indices, values, limit: upper },
    { indices, values: values.map((value) => -value), limit: -lower },
  ].filter(({ limit }) => Number.isFinite(limit));
}

/** Applies an inequality to the box. Returns whether a range shrank enough for another sweep. */
function narrow({ indices, values, limit }: Inequality, { lower, upper }: Box): boolean {
  const least = indices.map((j, i) => values[i] * (values[i] > 0 ? lower : upper)[j]);
  const unlimited = least.filter((term) => !Number.isFinite(term)).length;
  if (unlimited > 1) return false;
  const slack = least.filter(Number.isFinite)
    .reduce((sum, term) => sum.add(-term), new Sum().add(limit));
  let narrowed = false;
  indices.forEach((j, i) => {
    if (unlimited > 0 && Number.isFinite(least[i])) return;
    const own = unlimited > 0 ? 0 : least[i];
    const bound = (slack.value + IMPLIED_BOUND_MARGIN * slack.size + own) / values[i];
    const before = values[i] > 0 ? upper[j] : lower[j];
    const range = upper[j] - lower[j];
    if (values[i] > 0) upper[j] = Math.max(lower[j], Math.min(before, bound));
    else lower[j] = Math.min(upper[j], Math.max(before, bound));
    narrowed ||= !Number.isFinite(before) || upper[j] - lower[j] < range / 2;
  });
  return narrowed;
}

/** A switch need only be as large as the most by which the row can exceed its limit. */
function clipped(
  row: Inequality,
  box: Box,
  isBinary: (j: number) => boolean,
): SidedRow | undefined {
  const { indices, values } = row;
  const most = new Sum().add(-row.limit);
  indices.forEach((j, i) => most.add(values[i] * (values[i] > 0 ? box.upper : box.lower)[j]));
  if (!Number.isFinite(most.value)) return undefined;
  const excess = Math.max(most.value + most.noise, magnitudeRange(row)[0]);
  const enough = 2 ** Math.ceil(Math.log2(excess) + IMPLIED_BOUND_MARGIN);
  const isTooLarge = (i: number): boolean => isBinary(indices[i]) && Math.abs(values[i]) > enough;
  if (!indices.some((_, i) => isTooLarge(i))) return undefined;
  const limit = new Sum().add(row.limit);
  const smaller = values.map((value, i) => {
    if (!isTooLarge(i)) return value;
    if (value > 0) limit.add(-value).add(enough);
    return Math.sign(value) * enough;
  });
  return { indices, values: smaller, lower: -Infinity, upper: limit.decimal };
}
