// All that these methods ask of a solver: optima of weighted sums over the unchanged model, on
// either oracle. No weighting is solved twice, and equal points are one image.
import { inFloats, type Whole, wholeMultiple } from "../../frontier/hull/whole-vectors.ts";
import { abs, type Fraction, fraction } from "../../model/fraction.ts";
import { CheckedOracle } from "../../oracle/checked-oracle.ts";
import type { CheckedFloatOracle } from "../../oracle/float/checked-oracle.ts";
import type { FloatSolution } from "../../oracle/float/ledger.ts";
import { Sum } from "../../oracle/float/sum.ts";
import type { Solution } from "../../oracle/ledger.ts";
import { VERTEX_RESOLUTION } from "../../tolerances.ts";
import { exactImage, floatImage, type Image } from "./image.ts";

/** The share of its tolerance by which a level may move to one met before. */
const SNAP = 0.25;

export type Optimum = { readonly weights: Whole; readonly solution: Image["solution"] };

export class WeightedSums {
  /** By weighting, in the order that they came, with those of an earlier run first. */
  readonly solved: Map<string, Optimum> = new Map();
  readonly dimension: number;
  /** Per objective, the largest terms or level so far. */
  readonly magnitudes: number[];
  readonly #optima = new Map<string, Promise<Image>>();
  readonly #images = new Map<string, Image>();
  /** What one level of each objective is in the user's units. */
  readonly #steps: readonly Fraction[];

  constructor(private readonly oracle: CheckedOracle | CheckedFloatOracle) {
    this.#steps = oracle.problem.objectives.map((row) => "step" in row ? row.step : fraction(1n));
    this.dimension = this.#steps.length;
    this.magnitudes = this.#steps.map(() => 0);
  }

  get concurrency(): number {
    return this.oracle.concurrency;
  }

  /**
   * For weights without a common divisor.
   * @throws {Halt | Infeasible | Unbounded}
   */
  minimize(weights: Whole): Promise<Image> {
    const key = weights.join();
    if (!this.#optima.has(key)) this.#optima.set(key, this.#solve(weights));
    return this.#optima.get(key)!;
  }

  /** Takes an earlier run's optimum, which the oracle checks when it is asked for. */
  restore({ weights, solution }: Optimum): void {
    const { oracle } = this, limits = weights.map(() => Infinity);
    this.solved.set(weights.join(), { weights, solution });
    if (oracle instanceof CheckedOracle) {
      oracle.journal.restore({ weights, limits }, solution as Solution);
    } else {oracle.journal.restore(
        { weights: inFloats(weights), limits },
        solution as FloatSolution,
      );}
  }

  /** The same weighting for the objectives in the user's units, with a sum of 1. */
  toUser(weights: Whole): number[] {
    const shares = inFloats(
      wholeMultiple(
        this.#steps.map(({ numerator, denominator }, k) =>
          fraction(weights[k] * denominator, abs(numerator))
        ),
      ),
    );
    const total = shares.reduce((a, b) => a + b);
    return shares.map((share) => share / total);
  }

  fromUser(weights: readonly Fraction[]): Whole {
    return wholeMultiple(
      this.#steps.map(({ numerator, denominator }, k) =>
        fraction(weights[k].numerator * abs(numerator), weights[k].denominator * denominator)
      ),
    );
  }

  async #solve(weights: Whole): Promise<Image> {
    const { oracle } = this, limits = weights.map(() => Infinity);
    if (oracle instanceof CheckedOracle) {
      const solution = await oracle.minimizeFeasible({ weights, limits });
      this.solved.set(weights.join(), { weights, solution });
      return this.#intern(solution.point, () => exactImage(solution));
    }
    const found = await oracle.minimizeFeasible({ weights: inFloats(weights), limits });
    this.solved.set(weights.join(), { weights, solution: found });
    const sizes = oracle.problem.objectives.map((row) => Sum.of(row, found.values).size);
    const solution = this.#snapped(found, sizes);
    return this.#intern(solution.point, () => floatImage(solution, sizes));
  }

  #intern(point: Image["solution"]["point"], create: () => Image): Image {
    const key = point.join(), image = this.#images.get(key) ?? create();
    this.#images.set(key, image);
    (image.sizes ?? image.levels).forEach((size, k) => {
      this.magnitudes[k] = Math.max(this.magnitudes[k], Math.abs(size));
    });
    return image;
  }

  /** Levels that differ by noise alone become equal, so that the exact hull sees their tie. */
  #snapped({ values, point }: FloatSolution, sizes: readonly number[]): FloatSolution {
    const snap = (level: number, k: number): number => {
      let [nearest, reach] = [level, SNAP * VERTEX_RESOLUTION * sizes[k]];
      for (const { levels } of this.#images.values()) {
        const distance = Math.abs(levels[k] - level);
        if (distance < reach) [nearest, reach] = [levels[k], distance];
      }
      return nearest;
    };
    return { values, point: point.map(snap) };
  }
}
