import { LineError } from "../../input-error.ts";
import type { Token } from "./tokens.ts";

export type Bounds = { lower: number; upper: number };

const isLess = (relation: string): boolean => /[<≤]/.test(relation);
const isGreater = (relation: string): boolean => /[>≥]/.test(relation);

/** Applies "x relation value", or if `mirrored` "value relation x". */
export function applyRelation(
  bounds: Partial<Bounds>,
  relation: string,
  value: number,
  mirrored: boolean = false,
): void {
  const [less, greater] = [isLess(relation), isGreater(relation)];
  if (!(mirrored ? less : greater)) bounds.upper = value;
  if (!(mirrored ? greater : less)) bounds.lower = value;
}

/** Two relations that point different ways are a slip, or two constraints run together. */
export function checkRange(first: Token, second: Token): void {
  if ([isLess, isGreater].some((points) => points(first.text) && points(second.text))) return;
  const found = `${first.text} and ${second.text}`;
  throw new LineError(second.line, `expected a range with <= twice or >= twice, found ${found}`);
}
