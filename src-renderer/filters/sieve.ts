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

export function passingPart(
  { key, values, segment }: Piece,
  ranges: readonly Range[],
  allowed?: Allowed,
): Part | undefined {
  if (allowed && !allowed.has(key)) return undefined;
  const part = partWithin(values, segment?.to.values ?? values, ranges, allowed?.get(key));
  if (!part || !segment) return part;
  // An open end is no option.
  const isEmpty = (part[1] === 0 && segment.from.open) || (part[0] === 1 && segment.to.open);
  return isEmpty ? undefined : part;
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
    const { min, max } = range, column = columns[k];
    for (let i = 0; i < mask.length; i++) mask[i] &= +(column[i] >= min) & +(column[i] <= max);
  }
  return mask;
}

/** The places of the ones. */
export function indicesOf(mask: Uint8Array): Uint32Array {
  const indices = new Uint32Array(mask.length);
  let count = 0;
  for (let i = 0; i < mask.length; i++) {
    indices[count] = i;
    count += mask[i];
  }
  return indices.subarray(0, count);
}
