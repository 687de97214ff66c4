// The boxes of an enclosure of three goals as one solid. Over any place on the floor they fill a single
// interval, so a grid of columns holds them all, however many there are.
import type { Enclosure } from "../../src-core/frontier/result.ts";

/** In the unit cube, where 0 is each goal's worst side and 1 its best. */
export type Place = readonly [number, number, number];

/** Column `x + size × y` is filled from `bottom` to `top`, and empty if the top is the lower. */
export type Solid = { size: number; bottom: Float32Array; top: Float32Array };

/** Rounded outwards to the grid, and cut to the cube. */
export function solidOf(
  { optimistic, pessimistic }: Pick<Enclosure, "optimistic" | "pessimistic">,
  placeOf: (values: readonly number[]) => Place,
  size: number,
): Solid {
  const top = new Float32Array(size * size).fill(-Infinity);
  const bottom = new Float32Array(size * size).fill(Infinity);
  const cell = (share: number): number => Math.max(0, Math.min(size - 1, Math.floor(share * size)));
  for (const corner of optimistic) {
    const [x, y, z] = placeOf(corner), at = cell(x) + size * cell(y);
    if (x >= 0 && y >= 0) top[at] = Math.max(top[at], Math.min(1, z));
  }
  for (const corner of pessimistic) {
    const [x, y, z] = placeOf(corner), at = cell(x) + size * cell(y);
    if (x <= 1 && y <= 1) bottom[at] = Math.min(bottom[at], Math.max(0, z));
  }
  // An optimistic corner counts for every worse place, and a pessimistic one for every better.
  for (let at = 0, mirrored = size * size - 1; mirrored >= 0; at++, mirrored--) {
    for (const step of [at % size > 0 ? 1 : 0, at >= size ? size : 0]) {
      bottom[at] = Math.min(bottom[at], bottom[at - step]);
      top[mirrored] = Math.max(top[mirrored], top[mirrored + step]);
    }
  }
  return { size, bottom, top };
}
