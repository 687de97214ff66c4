// Options as dots, on plain arrays: 100,000 of them are too many for a canvas to draw one by one.
import type { Rectangle } from "./canvas.ts";
import { RULED_OUT } from "./levels.ts";

/** By piece, its place on the canvas. It is NaN for one that is not shown as a dot. */
export type Dots = { xs: Float32Array; ys: Float32Array };

/** The values from `min` to `max` lie between the pixels `from` and `to`. */
export type Rule = { min: number; max: number; from: number; to: number };

export const pixelOn = ({ min, max, from, to }: Rule, value: number): number =>
  from + (value - min) / (max - min) * (to - from);

export const valueOn = ({ min, max, from, to }: Rule, pixel: number): number =>
  min + (pixel - from) / (to - from) * (max - min);

/** NaN for the values beyond the rule's ends. */
export function pixelsOn({ min, max, from, to }: Rule, column: Float64Array): Float32Array {
  const pixels = new Float32Array(column.length), scale = (to - from) / (max - min);
  for (let i = 0; i < column.length; i++) {
    const value = column[i];
    pixels[i] = value >= min && value <= max ? from + (value - min) * scale : NaN;
  }
  return pixels;
}

/** A grid of cells that covers `area`. */
export type Grid = { area: Rectangle; columns: number; rows: number };

/** By dot, its cell, counted row by row. For one that is off the grid, the number of cells. */
export function cellsOf({ xs, ys }: Dots, { area, columns, rows }: Grid): Int32Array {
  const { left, top } = area, across = columns / area.width, down = rows / area.height;
  const cells = new Int32Array(xs.length);
  for (let i = 0; i < xs.length; i++) {
    const x = (xs[i] - left) * across, y = (ys[i] - top) * down;
    const isOn = x >= 0 && x < columns && y >= 0 && y < rows;
    cells[i] = isOn ? (x | 0) + columns * (y | 0) : columns * rows;
  }
  return cells;
}

/** Row by row, the highest level among the dots that reach each cell. `radius` is in cells. */
export function stamped(
  places: Int32Array,
  levels: Uint8Array,
  { columns, rows }: Grid,
  radius: number,
): Uint8Array {
  const withSpare = new Uint8Array(columns * rows + 1), centres = withSpare.subarray(0, -1);
  for (let i = 0; i < places.length; i++) {
    const at = places[i], rise = levels[i] - withSpare[at];
    // The greater of the two, without a branch.
    withSpare[at] += rise & ~(rise >> 31);
  }
  const reach = Math.floor(radius);
  if (reach === 0) return centres;
  const halfWidths = Int32Array.from(
    { length: 2 * reach + 1 },
    (_, i) => Math.sqrt(radius ** 2 - (i - reach) ** 2),
  );
  const cells = new Uint8Array(centres.length);
  for (let y = 0; y < rows; y++) {
    const firstRow = Math.max(0, y - reach), lastRow = Math.min(rows - 1, y + reach);
    for (let x = 0; x < columns; x++) {
      const level = centres[x + columns * y];
      if (level === 0) continue;
      for (let row = firstRow; row <= lastRow; row++) {
        const half = halfWidths[row - y + reach], start = columns * row;
        const last = start + Math.min(columns - 1, x + half);
        for (let at = start + Math.max(0, x - half); at <= last; at++) {
          const rise = level - cells[at];
          cells[at] += rise & ~(rise >> 31);
        }
      }
    }
  }
  return cells;
}

/** The nearest dot within `reach`. One that is ruled out counts only if no other is in reach. */
export function nearestDot(
  { xs, ys }: Dots,
  levels: Uint8Array,
  [x, y]: readonly [number, number],
  reach: number,
): number | undefined {
  const nearest: (number | undefined)[] = [undefined, undefined];
  const least = Float64Array.of(reach ** 2, reach ** 2);
  for (let i = 0; i < xs.length; i++) {
    const distance = (xs[i] - x) ** 2 + (ys[i] - y) ** 2, rank = levels[i] > RULED_OUT ? 0 : 1;
    if (distance < least[rank]) [nearest[rank], least[rank]] = [i, distance];
  }
  return nearest[0] ?? nearest[1];
}
