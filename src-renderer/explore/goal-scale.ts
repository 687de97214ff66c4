import type { Goal } from "../../src-core/model/classify.ts";

/** How one goal's values compare and are written, over a set of options. */
export type GoalScale = {
  best: number;
  worst: number;
  /** From 0 at the worst value to 1 at the best; 1 if they are the same. */
  merit(value: number): number;
  format(value: number): string;
};

/** Digits shown of a number that has more, such as a third. */
const SIGNIFICANT_DIGITS = 7;
const MOST_DECIMALS = 12;

export function goalScale({ sense }: Goal, values: readonly number[]): GoalScale {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const ends = [sorted[0] ?? 0, sorted.at(-1) ?? 0];
  const [best, worst] = sense === "min" ? ends : ends.reverse();
  return {
    best,
    worst,
    merit: (value) => best === worst ? 1 : Math.abs((value - worst) / (best - worst)),
    format: formatFor(sorted),
  };
}

/** One number of decimals for all the values, at which no two of them look alike. */
function formatFor(sorted: readonly number[]): (value: number) => string {
  const largest = Math.max(Math.abs(sorted[0] ?? 0), Math.abs(sorted.at(-1) ?? 0));
  const readable = Math.max(2, SIGNIFICANT_DIGITS - Math.ceil(Math.log10(largest || 1)));
  for (let decimals = 0; decimals <= MOST_DECIMALS && largest < 1e18; decimals++) {
    const rounded = sorted.map((value) => Number(value.toFixed(decimals)));
    const exact = rounded.every((value, i) => value === sorted[i]);
    if (exact || (decimals >= readable && new Set(rounded).size === sorted.length)) {
      const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
      return new Intl.NumberFormat(undefined, digits).format;
    }
  }
  return (value) => value.toExponential();
}
