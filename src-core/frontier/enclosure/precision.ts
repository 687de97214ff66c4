import type { Enclosure } from "../result.ts";

/** Anything finer is written as this, which needs no exponent. */
export const FINEST_SHARE = 1e-8;

/** The precision that was asked for, as a share of the ranges. */
export function askedShare({ epsilon, ranges }: Pick<Enclosure, "epsilon" | "ranges">): number {
  return Math.max(...epsilon.map((edge, k) => edge / ranges[k]));
}

/**
 * A round precision, in percent, that is worth asking for after a width of `share`. The work grows
 * with the precision to the power of one less than the number of goals, so more goals get smaller steps.
 */
export function nextPercent(share: number, goalCount: number, isInBox: boolean = false): number {
  const step = goalCount > 2 ? 1.5 : isInBox ? 8 : 4;
  const most = Math.min(10, 100 * Math.max(FINEST_SHARE, share / step)),
    unit = 10 ** Math.floor(Math.log10(most));
  const factor = [5, 2].find((factor) => factor * unit <= most) ?? 1;
  return Number((factor * unit).toPrecision(1));
}
