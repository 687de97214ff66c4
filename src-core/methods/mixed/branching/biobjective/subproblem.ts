import type { Pair } from "../../../../frontier/pareto-tree/mod.ts";
import { type Edge, solutionBetween } from "../../../../oracle/float/front.ts";
import type { FloatSolution } from "../../../../oracle/float/ledger.ts";
import { GUIDE_INTEGRALITY } from "../../../../tolerances.ts";
import { dot } from "../../linear-front.ts";
import type { Floor } from "../floor.ts";
import type { Bounds } from "../slices.ts";
import type { Tree } from "../tree.ts";

export const AXES: readonly Pair[] = [[1, 0], [0, 1]];

/**
 * A part of the model, with its LP front held between a floor and the hull of its known solutions.
 * Where the two meet, no solve is needed. Only the floor proves anything.
 */
export class Subproblem {
  /** Solutions of the relaxation, as a convex chain from west to east. */
  hull: readonly FloatSolution[] = [];
  #integerOptima: readonly FloatSolution[] = [];
  /** The first weights of the LPs solved. */
  readonly #solved = new Set<number>();

  constructor(private readonly tree: Tree, readonly bounds: Bounds, public floor: Floor) {}

  /** A part of this one, which keeps the solutions that still fit. */
  part(bounds: Bounds, floor: Floor = this.floor): Subproblem {
    const part = new Subproblem(this.tree, bounds, floor);
    part.learn(this.hull);
    part.#integerOptima = this.#integerOptima.filter((solution) =>
      part.#fitsBounds(solution) && solution.point.every((level, k) => level <= floor.limits[k])
    );
    return part;
  }

  edges(): Edge[] {
    return this.hull.slice(1).map((to, i) => ({ from: this.hull[i], to }));
  }

  /** Adds to the hull those of the solutions that fit. */
  learn(solutions: readonly FloatSolution[]): void {
    const { tolerance } = this.tree.front;
    const all = this.hull.concat(solutions.filter((solution) => this.#fitsBounds(solution)));
    this.hull = this.floor.limits.reduce(
      (chain, limit, k) => limited(chain, k, limit, tolerance[k]),
      lowerHull(all, tolerance),
    );
  }

  /** Whether an LP with these weights could not raise the floor. */
  isSettled(weights: Pair): boolean {
    return this.#solved.has(weights[0]) || this.#onFloor(this.hull, weights) !== undefined;
  }

  /** Minimises over the relaxation, and archives the slice of an integral optimum. */
  async relaxedOptimum(weights: Pair): Promise<FloatSolution | undefined> {
    const { slices } = this.tree;
    const optimum = this.#onFloor(this.hull, weights) ?? await this.#solve(weights, true);
    if (!optimum) return undefined;
    this.#solved.add(weights[0]);
    if (!this.hull.includes(optimum)) this.learn([optimum]);
    if (slices.isIntegral(optimum)) await slices.archive(optimum.values);
    return optimum;
  }

  /** Minimises with integrality, and archives the optimum's slice. */
  async integerOptimum(weights: Pair): Promise<FloatSolution | undefined> {
    const { slices } = this.tree;
    const known = this.#integerOptima.concat(this.hull.filter((x) => slices.isIntegral(x)));
    const optimum = this.#onFloor(known, weights) ?? await this.#solve(weights, false);
    if (!optimum) return undefined;
    if (!known.includes(optimum)) this.#integerOptima = [...this.#integerOptima, optimum];
    await slices.archive(optimum.values);
    return optimum;
  }

  async #solve(weights: Pair, relaxed: boolean): Promise<FloatSolution | undefined> {
    if (this.floor.isEmpty) return undefined;
    const { bounds, floor: { limits } } = this;
    const optimum = await this.tree.oracle.minimize({ weights, limits, bounds, relaxed });
    this.floor = this.floor.raisedTo(weights, optimum?.point);
    if (!optimum || this.floor.isEmpty) return undefined;
    // The solver may pass a limit by its own tolerance, which would put the point outside the hull.
    return { ...optimum, point: optimum.point.map((level, k) => Math.min(level, limits[k])) };
  }

  #onFloor(solutions: readonly FloatSolution[], weights: Pair): FloatSolution | undefined {
    if (this.floor.isEmpty) return undefined;
    const reach = this.floor.least(weights) + dot(weights, this.tree.front.tolerance);
    return solutions.find(({ point }) => dot(weights, point) <= reach);
  }

  #fitsBounds({ values }: FloatSolution): boolean {
    const { lower, upper } = this.bounds;
    return this.tree.slices.integers.every((j) =>
      values[j] >= lower[j] - GUIDE_INTEGRALITY && values[j] <= upper[j] + GUIDE_INTEGRALITY
    );
  }
}

function lowerHull(solutions: FloatSolution[], tolerance: Pair): FloatSolution[] {
  const hull: FloatSolution[] = [];
  const pointAt = (place: number): Pair => hull.at(place)!.point;
  const bends = (a: Pair, b: Pair, c: Pair): boolean =>
    (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
  for (const solution of solutions.sort((a, b) => a.point[0] - b.point[0])) {
    const { point } = solution;
    if (hull.length > 0 && point[1] >= pointAt(-1)[1] - tolerance[1]) continue;
    while (hull.length > 0 && point[0] <= pointAt(-1)[0] + tolerance[0]) hull.pop();
    while (hull.length > 1 && !bends(pointAt(-2), pointAt(-1), point)) hull.pop();
    hull.push(solution);
  }
  return hull;
}

/** The part of a chain on which objective k is at most `limit`. */
function limited(
  chain: FloatSolution[],
  k: number,
  limit: number,
  tolerance: number,
): FloatSolution[] {
  const rising = k === 0 ? chain : chain.toReversed();
  const beyond = rising.findIndex(({ point }) => point[k] > limit + tolerance);
  if (beyond < 0) return chain;
  const kept = rising.slice(0, beyond), [from, to] = [rising[beyond - 1], rising[beyond]];
  if (from && from.point[k] < limit - tolerance) {
    kept.push(
      solutionBetween({ from, to }, (limit - from.point[k]) / (to.point[k] - from.point[k])),
    );
  }
  return k === 0 ? kept : kept.reverse();
}
