// Which pieces of a frontier pass the limits.
import { isLimiting, type Part, partWithin, type Range } from "../../src-core/frontier/limits.ts";
import type { Piece } from "../explore/options.ts";

export type Frontier = {
  readonly pieces: readonly Piece[];
  readonly columns: readonly Float64Array[];
  readonly hasStretches: boolean;
};

/** By key, the part of each piece whose decisions pass. A piece that is missing does not. */
export type Allowed = ReadonlyMap<number, Readonly<Part>>;

/** An option that misses a limit by this share of it does so only by rounding, as 0.1 + 0.2 misses 0.3. */
const ROUNDING = 1e-13;
/** Of a stretch, no more than this share beside an open end is that end itself. */
const AT_END = 1e-7;

function eased({ min, max }: Range): Range {
  return { min: min - ROUNDING * Math.abs(min), max: max + ROUNDING * Math.abs(max) };
}

export function isWithin(values: readonly number[], ranges: readonly Range[]): boolean {
  return ranges.every((range, k) => {
    const { min, max } = eased(range);
    return values[k] >= min && values[k] <= max;
  });
}

export function passingPart(
  { key, values, segment }: Piece,
  ranges: readonly Range[],
  allowed?: Allowed,
): Part | undefined {
  const [first, last] = allowed ? allowed.get(key) ?? [1, 0] : [0, 1];
  if (first > last) return undefined;
  if (!segment) return isWithin(values, ranges) ? [0, 1] : undefined;
  const { from, to } = segment, part = partWithin(values, to.values, ranges, [first, last]);
  if (part && !(from.open && part[1] < AT_END) && !(to.open && part[0] > 1 - AT_END)) return part;
  if (first === 0 && !from.open && isWithin(from.values, ranges)) return [0, 0];
  return last === 1 && !to.open && isWithin(to.values, ranges) ? [1, 1] : undefined;
}

/** By piece, 1 if the decisions of any of it pass. */
export function allowedMask(pieces: readonly Piece[], allowed?: Allowed): Uint8Array {
  const mask = new Uint8Array(pieces.length).fill(1);
  if (allowed) pieces.forEach(({ key }, i) => mask[i] = +allowed.has(key));
  return mask;
}

/** By piece, 1 if any of it passes. A drag keeps `start`, as the decisions do not change. */
export function sieve(
  { pieces, columns, hasStretches }: Frontier,
  ranges: readonly Range[],
  allowed?: Allowed,
  start: Uint8Array = allowedMask(pieces, allowed),
): Uint8Array {
  if (hasStretches) return start.map((_, i) => passingPart(pieces[i], ranges, allowed) ? 1 : 0);
  const mask = start.slice();
  for (const [k, range] of ranges.entries()) {
    if (!isLimiting(range)) continue;
    const { min, max } = eased(range), column = columns[k];
    for (let i = 0; i < mask.length; i++) mask[i] &= +(column[i] >= min) & +(column[i] <= max);
  }
  return mask;
}

/** The places of the entries above `floor`: of a mask, its ones. */
export function indicesOf(mask: Uint8Array, floor: number = 0): Uint32Array {
  const indices = new Uint32Array(mask.length);
  let count = 0;
  for (let i = 0; i < mask.length; i++) {
    indices[count] = i;
    count += +(mask[i] > floor);
  }
  return indices.subarray(0, count);
}
