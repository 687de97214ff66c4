import type { Option } from "../explore/options.ts";
import type { Overlooked } from "./weighing.ts";

export function percent(weight: number, decimals: number = 0): string {
  return weight.toLocaleString(undefined, { style: "percent", maximumFractionDigits: decimals });
}

/** Enough decimals to tell the two apart, and each from 0 and 1 unless it is that. */
export function decimalsFor(low: number, high: number): number {
  const finest = Math.min(...[high - low, low, 1 - high].filter((gap) => gap > 0), 1);
  return Math.min(6, Math.max(0, Math.ceil(-Math.log10(finest) - 1.5)));
}

export function shortName({ piece, share }: Option): string {
  return `${
    !piece.segment ? "" : share === 0 ? "Start " : share === 1 ? "End " : "On "
  }${piece.number}`;
}

export function overlookedText(
  { count, examined }: Overlooked,
  total: number,
  hasStretches: boolean,
): string | undefined {
  if (count === 0) {
    return examined < total ? "There may be options that no priorities select." : undefined;
  }
  const [verb, them] = count === 1 && !hasStretches ? ["wins", "it"] : ["win", "them"];
  const among = `${examined.toLocaleString()} options${examined < total ? " examined" : ""}`;
  const subject = hasStretches
    ? "The options in the dents of the frontier"
    : `${count.toLocaleString()} of the ${among}`;
  return `${subject} never ${verb} outright, yet none shown beats ${them} on every goal.`;
}
