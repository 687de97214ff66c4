// The frontier of a linear program with two objectives, by dichotomic search: of a slice, in which
// the integers are fixed, or of a relaxation.
import type { Pair } from "../../frontier/pareto-tree/mod.ts";
import type { CheckedFloatOracle } from "../../oracle/float/checked-oracle.ts";
import type { Edge } from "../../oracle/float/front.ts";
import type { FloatSolution } from "../../oracle/float/ledger.ts";
import type { FloatProblem, Restriction } from "../../oracle/float/problem.ts";
import { STRAIGHTNESS } from "../../tolerances.ts";

/** Fixes the integer variables at their values in a solution. */
export function sliceOf(
  { lower, upper, integer }: FloatProblem,
  values: Float64Array,
): Restriction {
  const fixed = (bound: number, j: number): number => integer[j] ? values[j] : bound;
  return { bounds: { lower: lower.map(fixed), upper: upper.map(fixed) } };
}

/** Positive weights that sum to 1, under which two points, the first north-west of the second, tie. */
export function normalOf(west: Pair, east: Pair): Pair {
  const [first, second] = [west[1] - east[1], east[0] - west[0]];
  return [first / (first + second), second / (first + second)];
}

export const dot = (a: Pair, b: Pair): number => a[0] * b[0] + a[1] * b[1];

/** Whether the first point is better in the first objective, and the second in the second. */
export function areApart(west: Pair, east: Pair, tolerance: Pair): boolean {
  return east[0] - west[0] > tolerance[0] && west[1] - east[1] > tolerance[1];
}

/** By how much a point beats another in a weighted sum. */
export function depthBelow(weights: Pair, other: Pair, point: Pair): number {
  return dot(weights, [other[0] - point[0], other[1] - point[1]]);
}

/** The vertices from west to east, or none if there is no solution. */
export async function linearFront(
  oracle: CheckedFloatOracle,
  restriction: Restriction,
  tolerance: Pair,
): Promise<FloatSolution[]> {
  const search = await Dichotomy.open(oracle, restriction, tolerance);
  return search ? await search.chain(NO_LIMITS) : [];
}

const NO_LIMITS: Pair = [Infinity, Infinity];

/** Two vertices, and the two chords that replace it unless it is an edge. */
type Chord = Edge & { halves?: Promise<Chord[] | undefined> };

/** Searches only where it is asked, and remembers. So all questions about an edge get the same ends. */
export class Dichotomy {
  /** Undefined if there is no solution. */
  static async open(
    oracle: CheckedFloatOracle,
    { limits = NO_LIMITS, ...rest }: Restriction,
    tolerance: Pair,
  ): Promise<Dichotomy | undefined> {
    const from = await oracle.minimize({ ...rest, limits, weights: [1, 0] });
    if (!from) return undefined;
    const best = (weights: Pair): Promise<FloatSolution> =>
      oracle.minimizeFeasible({ ...rest, limits, weights });
    return new Dichotomy(best, { from, to: await best([0, 1]) }, tolerance);
  }

  private constructor(
    private readonly best: (weights: Pair) => Promise<FloatSolution>,
    private readonly root: Chord,
    private readonly tolerance: Pair,
  ) {}

  /** Each objective's least level. */
  get ideal(): Pair {
    return [this.root.from.point[0], this.root.to.point[1]];
  }

  /** From west to east, the vertices of those edges that may meet the limits. */
  async chain(limits: Pair): Promise<FloatSolution[]> {
    const [right, top] = limits.map((limit, k) => limit + this.tolerance[k]);
    const edgesOf = async (chord: Chord): Promise<Edge[]> => {
      if (chord.from.point[0] > right || chord.to.point[1] > top) return [];
      const halves = await (chord.halves ??= this.#halve(chord));
      return halves ? (await Promise.all(halves.map(edgesOf))).flat() : [chord];
    };
    return this.#corners((await edgesOf(this.root)).flatMap(({ from, to }) => [from, to]));
  }

  async #halve({ from, to }: Chord): Promise<Chord[] | undefined> {
    if (!areApart(from.point, to.point, this.tolerance)) return undefined;
    const normal = normalOf(from.point, to.point), best = await this.best(normal);
    const isVertex = depthBelow(normal, from.point, best.point) > dot(normal, this.tolerance);
    return isVertex ? [{ from, to: best }, { from: best, to }] : undefined;
  }

  /** Drops repeats, ends that are only weakly efficient, and points inside an edge. */
  #corners(points: readonly FloatSolution[]): FloatSolution[] {
    const { tolerance } = this, corners: FloatSolution[] = [];
    for (const next of points) {
      const [before, last] = [corners.at(-2)?.point, corners.at(-1)?.point];
      if (last && last[1] - next.point[1] <= tolerance[1]) continue;
      const normal = before && normalOf(before, next.point);
      const isStraight = normal &&
        depthBelow(normal, before, last!) <= STRAIGHTNESS * dot(normal, tolerance);
      if (isStraight || (last && next.point[0] - last[0] <= tolerance[0])) corners.pop();
      corners.push(next);
    }
    return corners;
  }
}
