// The quick ways to move a number.
import type { Change } from "../../src-core/frontier/scenario.ts";

export type Step = { label: string; by: number };

/** A whole number up to this may well be a count, which a tenth would hardly move. */
const LARGEST_COUNT = 20;

/** A percentage is of the model's own value, so two steps make 20%. */
export function stepsFor({ kind, from }: Pick<Change, "kind" | "from">): Step[] {
  if (from === null) return [];
  const size = Math.abs(from), isCount = Number.isInteger(from) && size <= LARGEST_COUNT;
  const isSwitch = kind === "bound" && size === 1;
  const both = (label: string, by: number): Step[] => [
    { label: `−${label}`, by: -by },
    { label: `+${label}`, by },
  ];
  return [...size > 0 && !isSwitch ? both("10%", size / 10) : [], ...isCount ? both("1", 1) : []];
}

/** Without the dust that binary fractions leave, also next to zero. */
export function stepped(value: number, { by }: Step): number {
  const sum = value + by;
  return Math.abs(sum) < 1e-12 * Math.abs(by) ? 0 : Number(sum.toPrecision(14));
}
