// The tree needs finite bounds. These keep every nondominated point of a model.
import { ceilDivide } from "../../model/fraction.ts";
import {
  activityRange,
  type Domain,
  type IntegerProblem,
  isFiniteLevel,
} from "../../model/integer-problem.ts";
import { copyBox } from "../exact/propagation.ts";

/**
 * Caps each variable that no objective wants higher where it meets its rows on its own, whatever the
 * others do. A solution beyond a cap is weakly dominated by the same one at the cap.
 */
export function withUsefulBounds(
  { constraints, objectives }: IntegerProblem,
  domain: Domain,
): Domain {
  const box = copyBox(domain);
  const caps = box.lower.map((lower, j) =>
    box.upper[j] === Infinity && lower > -Infinity ? lower : Infinity
  );
  if (!caps.some(Number.isFinite)) return domain;
  for (const { indices, coefficients } of objectives) {
    indices.forEach((j, i) => coefficients[i] < 0n && (caps[j] = Infinity));
  }
  for (const row of constraints) {
    const [least, most] = activityRange(row, domain);
    row.indices.forEach((j, i) => {
      const coefficient = row.coefficients[i];
      const [side, worst] = coefficient > 0n ? [row.lower, least] : [row.upper, most];
      if (caps[j] === Infinity || !isFiniteLevel(side)) return;
      const needed = isFiniteLevel(worst)
        ? Number(ceilDivide(side - worst, coefficient))
        : Infinity;
      caps[j] = Math.max(caps[j], box.lower[j] + needed);
    });
  }
  caps.forEach((cap, j) => Number.isSafeInteger(cap) && (box.upper[j] = cap));
  return box;
}
