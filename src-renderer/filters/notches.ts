// Where the handles of a range slider may stand.
import type { Range } from "../../src-core/frontier/limits.ts";

export type End = keyof Range;

/** A round step, of which there are 100 to 1,000 along the slider, or fewer if the values are whole. */
export function notchOf({ min, max }: Range, isWhole: boolean): number {
  const step = 10 ** Math.floor(Math.log10((max - min) / 100));
  return isWhole ? Math.max(1, step) : step;
}

/** A handle stops at the other one, and at its own end of the slider it no longer limits. */
export function moved(range: Range, end: End, wanted: number, extent: Range, notch: number): Range {
  const round = Number((notch * Math.round(wanted / notch)).toPrecision(15));
  if (end === "min") {
    const min = Math.min(wanted >= extent.max ? wanted : round, range.max, extent.max);
    return { ...range, min: Math.min(wanted, min) <= extent.min ? -Infinity : min };
  }
  const max = Math.max(wanted <= extent.min ? wanted : round, range.min, extent.min);
  return { ...range, max: Math.max(wanted, max) >= extent.max ? Infinity : max };
}
