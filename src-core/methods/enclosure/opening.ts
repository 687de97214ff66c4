// The ends of the frontier, which say how large a percentage of each objective's range is.
import { Halt, Infeasible } from "../../oracle/halt.ts";
import type { Solution } from "../../oracle/nonlinear/task.ts";
import type { EnclosureSearch } from "./search.ts";

type Given = Pick<EnclosureSearch, "oracle">;

/** The ends need not be exact: they only set a scale, and the bounds found on the way are proven. */
const EFFORT = { gap: 0, relativeGap: 1e-7, mostNodes: 60 };
/** As shares of an objective's terms: a range that is only noise, and the range that stands in for it. */
const FLAT = { noise: 1e-7, standIn: 1e-4 };
/** What cannot vary, such as a fixed cost, only adds rounding. It counts as terms by this share. */
const FIXED_SHARE = 1e-4;
/** A size below this comes from the outward rounding of a zero. */
const UNDERFLOW = 1e-200;

/**
 * For each objective, a solution that is about best in it and then in the others, and a bound on it.
 * @throws {Halt | Infeasible}
 */
export async function findEnds(
  { oracle }: Given,
  onBound: (objective: number, bound: number) => void = () => {},
): Promise<Solution[]> {
  const { objectives } = oracle.problem, known: Solution[] = [];
  for (const k of objectives.keys()) {
    const weights = objectives.map((_, i) => +(i === k));
    let { best, bound } = await oracle.minimize({ weights, known, ...EFFORT });
    if (!best && bound < Infinity) {
      ({ best, bound } = await oracle.minimize({ weights, gap: Infinity }));
    }
    if (bound === Infinity) throw new Infeasible();
    if (!best) {
      throw new Halt("solver-fault", "no solution passes the checks, and none is ruled out");
    }
    onBound(k, bound);
    known.push(best);
  }
  if (objectives.length === 1) return known;
  const rough = rangesOver({ oracle }, known), ends: Solution[] = [];
  for (const [k, { point }] of known.entries()) {
    const weights = rough.map((range, i) => i === k ? 0 : 1 / range);
    const limits = point.map((level, i) => i === k ? level : Infinity);
    ends.push(
      (await oracle.minimize({ weights, limits, known, ...EFFORT, gap: 1e-6 })).best ?? known[k],
    );
  }
  return ends;
}

/** Each objective's extent over some solutions. It is never zero. With one objective, its size. */
export function rangesOver({ oracle }: Given, solutions: readonly Solution[]): number[] {
  const { objectives, ranges, tape } = oracle.problem, { evaluation } = oracle.verifier;
  if (solutions.length === 0) return objectives.map((node) => ranges.width(node) || 1);
  evaluation.run(tape, solutions[0].values);
  return objectives.map((node, k) => {
    const extent = extentOf(solutions, k);
    const width = ranges.width(node), terms = evaluation.sizes[node];
    const varying = Math.max(
      Math.min(terms, width),
      FIXED_SHARE * terms,
      0.01 * Math.min(1, width),
    );
    const size = varying > UNDERFLOW ? varying : 1;
    if (objectives.length === 1) {
      const least = solutions.reduce((least, { point }) => Math.min(least, point[k]), Infinity);
      return Math.max(Math.abs(least), 0.01 * size);
    }
    return extent > FLAT.noise * size ? extent : FLAT.standIn * size;
  });
}

export function extentOf(solutions: readonly Solution[], objective: number): number {
  const levels = solutions.map(({ point }) => point[objective]);
  return levels.reduce((a, b) => Math.max(a, b)) - levels.reduce((a, b) => Math.min(a, b));
}
