// Each option is drawn at a level, which says its colour. Where marks overlap, the highest shows.
import { indicesOf } from "../filters/sieve.ts";

export const RULED_OUT = 1;
export const UNPROVEN = 2;
/** The levels from here on run from the worst to the best value of the goal that is shown as colour. */
export const FIRST_SHADE = 3;
export const SHADES = 32;

export const shadeOf = (merit: number): number =>
  FIRST_SHADE + Math.min(SHADES - 1, Math.floor(merit * SHADES));

/** `levels`, but ruled out wherever one of the masks has a 0. */
export function masked(levels: Uint8Array, masks: readonly Uint8Array[]): Uint8Array {
  const result = levels.slice();
  for (const mask of masks) {
    // Arithmetic, because a branch on a mask is guessed wrongly so often that it takes most of the time.
    for (let i = 0; i < result.length; i++) result[i] -= (result[i] - RULED_OUT) * +(mask[i] === 0);
  }
  return result;
}

export const keptIndices = (levels: Uint8Array): Uint32Array => indicesOf(levels, RULED_OUT);

/** The kept option after `from` by a column's values, or else by number. Before it if `way` is -1. */
export function nextKept(
  column: ArrayLike<number> | undefined,
  levels: Uint8Array,
  from: number | undefined,
  way: number,
): number | undefined {
  const follows = (a: number, b: number): boolean =>
    way * ((column && column[a] - column[b]) || a - b) > 0;
  let next: number | undefined;
  for (let i = 0; i < levels.length; i++) {
    if (levels[i] <= RULED_OUT || (from !== undefined && !follows(i, from))) continue;
    if (next === undefined || follows(next, i)) next = i;
  }
  return next;
}
