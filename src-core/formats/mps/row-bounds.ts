import { decimalSum } from "../../model/fraction.ts";

/** A constraint's limits as MPS states them. */
export type RowLimits = { readonly type: string; readonly rhs?: number; readonly range?: number };

export function rowBounds({ type, rhs = 0, range }: RowLimits): { lower: number; upper: number } {
  const width = range === undefined ? (type === "E" ? 0 : Infinity) : Math.abs(range);
  const extendsDown = type === "L" || (type === "E" && (range ?? 0) < 0);
  const far = (sign: number): number =>
    Number.isFinite(width) ? decimalSum(rhs, sign * width) : sign * Infinity;
  return extendsDown ? { lower: far(-1), upper: rhs } : { lower: rhs, upper: far(1) };
}
