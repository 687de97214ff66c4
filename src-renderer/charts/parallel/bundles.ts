// A crowd of lines between two axes, as a picture of their density. Lines that start and end close
// together are drawn as one band that just covers them, so a lone line stays exactly where it is.

/** Where each line meets an axis, in parts of a row of the picture. */
export type Ends = Uint16Array;
export const PARTS_PER_ROW = 32;

/** Six numbers a band: its top and bottom on the left, the same on the right, its lines, their levels' sum. */
export type Bands = Int32Array;
const FIELDS = 6;

/** One line's weight in a pixel. Whole numbers, so that adding and taking away leaves nothing over. */
export const LINE_WEIGHT = 16;

/** The lesser of a whole number and zero, without a branch that would often be guessed wrongly. */
function belowZero(value: number): number {
  return value & value >> 31;
}

/** Of the `kept` lines, with `bins` bins along each axis of `rows` rows. `homes` gets each line's band. */
export function bandsOf(
  left: Ends,
  right: Ends,
  levels: Uint8Array,
  kept: Uint32Array,
  rows: number,
  bins: number,
  homes?: Uint16Array,
): Bands {
  const places = new Int32Array(bins * bins), perPart = (bins << 16) / (rows * PARTS_PER_ROW) | 0;
  const bands = new Int32Array(FIELDS * (1 + Math.min(kept.length, bins * bins)));
  let last = 0;
  for (let n = 0; n < kept.length; n++) {
    const i = kept[n],
      a = left[i],
      b = right[i],
      bin = (a * perPart >> 16) * bins + (b * perPart >> 16);
    let at = places[bin];
    if (at === 0) {
      at = places[bin] = last += FIELDS;
      bands[at] = bands[at + 1] = a;
      bands[at + 2] = bands[at + 3] = b;
    }
    bands[at] += belowZero(a - bands[at]);
    bands[at + 1] -= belowZero(bands[at + 1] - a);
    bands[at + 2] += belowZero(b - bands[at + 2]);
    bands[at + 3] -= belowZero(bands[at + 3] - b);
    bands[at + 4]++;
    bands[at + 5] += levels[i];
    if (homes) homes[i] = at - FIELDS;
  }
  return bands.subarray(FIELDS, last + FIELDS);
}

/** The bands of all lines, made once. A moving filter then only has to count the lines in each. */
export class FixedBands {
  readonly #homes: Uint16Array;
  readonly #bands: Bands;

  /** With at most 100 bins. */
  constructor(left: Ends, right: Ends, rows: number, bins: number) {
    const { length } = left, all = new Uint32Array(length);
    for (let i = 0; i < length; i++) all[i] = i;
    this.#homes = new Uint16Array(length);
    this.#bands = bandsOf(left, right, new Uint8Array(length), all, rows, bins, this.#homes);
  }

  /** Those that hold a kept line. */
  count(levels: Uint8Array, kept: Uint32Array): Bands {
    const bands = this.#bands.slice(), homes = this.#homes;
    for (let at = 0; at < bands.length; at += FIELDS) bands[at + 4] = 0;
    for (let n = 0; n < kept.length; n++) {
      const i = kept[n], at = homes[i];
      bands[at + 4]++;
      bands[at + 5] += levels[i];
    }
    let end = 0;
    for (let at = 0; at < bands.length; at += FIELDS) {
      if (bands[at + 4] === 0) continue;
      bands.copyWithin(end, at, at + FIELDS);
      end += FIELDS;
    }
    return bands.subarray(0, end);
  }
}

/**
 * Calls `use` for each column with the steps of two sums down its rows, interleaved: the weight of
 * the lines through a pixel, and their weighted levels.
 */
export function sweep(
  bands: Bands,
  columns: number,
  rows: number,
  use: (column: number, steps: Int32Array) => void,
): void {
  // In 65,536ths of a row: the top and its slope, the bottom and its slope. Then the two weights.
  const runs = new Int32Array(bands.length);
  for (let at = 0; at < bands.length; at += FIELDS) {
    const topSlope = (bands[at + 2] - bands[at]) / PARTS_PER_ROW / columns;
    const bottomSlope = (bands[at + 3] - bands[at + 1]) / PARTS_PER_ROW / columns;
    const top = bands[at] / PARTS_PER_ROW + Math.min(0, topSlope);
    const bottom = bands[at + 1] / PARTS_PER_ROW + Math.max(0, bottomSlope);
    const thickness = 1 + Math.max(0, bottom - top - Math.abs(topSlope));
    const weight = Math.ceil(LINE_WEIGHT * bands[at + 4] / thickness);
    runs[at] = 65536 * top + columns;
    runs[at + 1] = 65536 * topSlope;
    runs[at + 2] = 65536 * (bottom + 1) + columns;
    runs[at + 3] = 65536 * bottomSlope;
    runs[at + 4] = weight;
    runs[at + 5] = Math.round(weight * bands[at + 5] / bands[at + 4]);
  }
  const steps = new Int32Array(2 * (rows + 2));
  for (let column = 0; column < columns; column++) {
    cross(runs, column, steps.fill(0));
    use(column, steps);
  }
}

function cross(runs: Int32Array, column: number, steps: Int32Array): void {
  for (let at = 0; at < runs.length; at += FIELDS) {
    const top = (runs[at] + Math.imul(column, runs[at + 1]) >> 16) << 1;
    const end = (runs[at + 2] + Math.imul(column, runs[at + 3]) >> 16) << 1;
    const weight = runs[at + 4], level = runs[at + 5];
    steps[top] += weight;
    steps[top + 1] += level;
    steps[end] -= weight;
    steps[end + 1] -= level;
  }
}
