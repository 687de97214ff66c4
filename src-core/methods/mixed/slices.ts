// The frontiers of slices, by a dichotomic search that goes only where it is asked and remembers
// what it found. So every question about one edge gets the same two vertices.
import type { Pair } from "../../frontier/pareto-tree/mod.ts";
import type { CheckedFloatOracle } from "../../oracle/float/checked-oracle.ts";
import type { Edge } from "../../oracle/float/front.ts";
import type { FloatSolution } from "../../oracle/float/ledger.ts";
import { STRAIGHTNESS } from "../../tolerances.ts";
import { dot, normalOf, sliceOf } from "./linear-front.ts";

/** Two vertices of a slice, and the two chords that replace it unless it is an edge. */
type Chord = Edge & { halves?: Promise<Chord[] | undefined> };

export class Slices {
  /** The chord between each slice's two optima, by its integer values. */
  readonly #roots = new Map<string, Promise<Chord>>();
  readonly #arePoints: boolean;

  constructor(private readonly oracle: CheckedFloatOracle, private readonly tolerance: Pair) {
    const { objectives, integer } = oracle.problem;
    this.#arePoints = objectives.every(({ indices }) => indices.every((j) => integer[j]));
  }

  areSame(a: FloatSolution, b: FloatSolution): boolean {
    return this.#keyOf(a) === this.#keyOf(b);
  }

  /** Each objective's least level in the slice of a solution. */
  async ideal(member: FloatSolution): Promise<Pair> {
    const { from, to } = await this.#root(member);
    return [from.point[0], to.point[1]];
  }

  /** From west to east, the vertices of those edges of a solution's slice that may meet the limits. */
  async chain(member: FloatSolution, limits: Pair): Promise<FloatSolution[]> {
    const [right, top] = limits.map((limit, k) => limit + this.tolerance[k]);
    const edgesOf = async (chord: Chord): Promise<Edge[]> => {
      if (chord.from.point[0] > right || chord.to.point[1] > top) return [];
      const halves = await (chord.halves ??= this.#halve(chord));
      return halves ? (await Promise.all(halves.map(edgesOf))).flat() : [chord];
    };
    const edges = await edgesOf(await this.#root(member));
    return this.#corners(edges.flatMap(({ from, to }) => [from, to]));
  }

  /** The whole edge on which an efficient solution lies, the eastern of two. None at a lone point. */
  async edgeThrough(solution: FloatSolution): Promise<Edge | undefined> {
    const near = await this.chain(solution, solution.point);
    if (near.length < 2) return undefined;
    let [from, to] = near.slice(-2);
    const middle = (from.point[0] + to.point[0]) / 2;
    // A vertex may prove to lie inside the edge, once its other neighbour is known.
    for (;;) {
      const wider = await this.chain(solution, [to.point[0], from.point[1]]);
      const place = wider.findIndex(({ point }) => point[0] > middle);
      const isLonger = place > 0 &&
        wider[place].point[0] - wider[place - 1].point[0] > to.point[0] - from.point[0];
      if (!isLonger) return { from, to };
      [from, to] = wider.slice(place - 1);
    }
  }

  #keyOf({ values }: FloatSolution): string {
    const { integer } = this.oracle.problem;
    return values.reduce((key, x, j) => integer[j] && x !== 0 ? `${key} ${j}=${x}` : key, "");
  }

  #root(member: FloatSolution): Promise<Chord> {
    if (this.#arePoints) return Promise.resolve({ from: member, to: member });
    const key = this.#keyOf(member);
    const root = this.#roots.get(key) ??
      Promise.all([this.#best(member, [1, 0]), this.#best(member, [0, 1])])
        .then(([from, to]) => ({ from, to }));
    this.#roots.set(key, root);
    return root;
  }

  #best({ values }: FloatSolution, weights: Pair): Promise<FloatSolution> {
    const slice = sliceOf(this.oracle.problem, values);
    return this.oracle.minimizeFeasible({ ...slice, weights, limits: [Infinity, Infinity] });
  }

  async #halve({ from, to }: Chord): Promise<Chord[] | undefined> {
    if (!areApart(from.point, to.point, this.tolerance)) return undefined;
    const normal = normalOf(from.point, to.point), best = await this.#best(from, normal);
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

/** Whether the first point is better in the first objective, and the second in the second. */
export function areApart(west: Pair, east: Pair, tolerance: Pair): boolean {
  return east[0] - west[0] > tolerance[0] && west[1] - east[1] > tolerance[1];
}

/** By how much a point beats another in a weighted sum. */
export function depthBelow(weights: Pair, other: Pair, point: Pair): number {
  return dot(weights, [other[0] - point[0], other[1] - point[1]]);
}
