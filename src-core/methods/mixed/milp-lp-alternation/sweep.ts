// Algorithm 1 on one box: visits slices from west to east, and adds what each could contribute.
import type { CheckedFloatOracle } from "../../../oracle/float/checked-oracle.ts";
import type { Front } from "../../../oracle/float/front.ts";
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import { combine } from "../../../oracle/float/program.ts";
import type { LevelBox } from "../../method.ts";
import { type Box, idealOf, nadirOf } from "../boxes.ts";
import { depthBelow, dot, linearFront, sliceOf } from "../linear-front.ts";
import type { Slices } from "../slices.ts";
import { extremeInequalities, type Inequality, pooled } from "./reference.ts";
import { Unvisited } from "./unvisited.ts";

export type SweepSettings = {
  readonly oracle: CheckedFloatOracle;
  readonly front: Front;
  readonly slices: Slices;
  readonly checksIdeal: boolean;
  /** An inequality is skipped if its normal is this close to the one before. */
  readonly eta?: number;
};

export class Sweep {
  /** Where skipped inequalities may have hidden efficient points. */
  readonly #skipped: LevelBox[] = [];
  /** Holds all that the slices not yet added can contribute. */
  #ahead?: LevelBox;
  #reference: FloatSolution[] = [];
  /** What lies higher is dominated, unless its slice was added already. */
  #top: number;

  constructor(private readonly settings: SweepSettings, private readonly box: Box) {
    this.#ahead = { lower: idealOf(box), upper: nadirOf(box) };
    this.#top = box.west.point[1];
  }

  get regions(): LevelBox[] {
    return [...this.#skipped, ...this.#ahead ? [this.#ahead] : []];
  }

  async run(): Promise<void> {
    const { oracle, front } = this.settings, [right, bottom] = this.box.east.point;
    const unvisited = new Unvisited(oracle, this.box.west);
    let ceiling = this.#top;
    for (let visitor: FloatSolution | undefined = this.box.west; visitor;) {
      const [left, height]: readonly number[] = visitor.point;
      this.#ahead = { lower: [left, bottom], upper: [right, ceiling] };
      ceiling = Math.min(ceiling, height);
      const isLast = ceiling <= bottom + front.tolerance[1];
      // The next slice does not depend on this one's frontier.
      [visitor] = await Promise.all([
        isLast ? undefined : unvisited.next([right, ceiling]),
        this.#visit(visitor),
      ]);
    }
    this.#ahead = undefined;
  }

  async #visit(visitor: FloatSolution): Promise<void> {
    const { front, checksIdeal } = this.settings;
    const inequalities = extremeInequalities(this.#reference);
    const chain =
      await (checksIdeal || inequalities.length <= 1
        ? this.#addWhole(visitor, inequalities)
        : this.#addParts(visitor, inequalities));
    if (chain.length === 0) return;
    const [x, y] = chain[0].point;
    // A chain that starts east of the sweep does not dominate all that lies higher.
    if (!checksIdeal && x > visitor.point[0] + front.tolerance[0]) return;
    this.#reference = chain;
    this.#top = Math.min(this.#top, y);
  }

  /** Algorithm 4: one two-objective LP, unless even the slice's ideal point is dominated. */
  async #addWhole(visitor: FloatSolution, inequalities: Inequality[]): Promise<FloatSolution[]> {
    const { front, slices, checksIdeal } = this.settings;
    if (checksIdeal && inequalities.length > 0) {
      const ideal = await slices.ideal(visitor);
      const holds = ({ normal, through }: Inequality): boolean =>
        depthBelow(normal, through, ideal) >= 0;
      if (!inequalities.some(holds)) return [];
    }
    const chain = await slices.chain(visitor, [this.box.east.point[0], this.#top]);
    front.addChain(chain);
    return chain;
  }

  /** Algorithm 3: a two-objective LP for each inequality. */
  async #addParts(visitor: FloatSolution, inequalities: Inequality[]): Promise<FloatSolution[]> {
    const { oracle, front, eta = -1 } = this.settings, { problem } = oracle;
    const [right, bottom] = this.box.east.point;
    const slice = { ...sliceOf(problem, visitor.values), limits: [right, this.#top] };
    const parts = await Promise.all(inequalities.map(async ({ normal, through, next }, i) => {
      const before = inequalities[i - 1]?.normal;
      if (before && Math.hypot(normal[0] - before[0], normal[1] - before[1]) <= eta) {
        const lower = [visitor.point[0], next?.[1] ?? bottom],
          upper = [next?.[0] ?? right, through[1]];
        if (lower[0] < upper[0] && lower[1] < upper[1]) this.#skipped.push({ lower, upper });
        return [];
      }
      const sum = combine(problem.objectives, normal, problem.lower.length);
      const rows = [{ ...sum, lower: -Infinity, upper: dot(normal, through) }];
      const part = await linearFront(oracle, { ...slice, rows }, front.tolerance);
      front.addChain(part);
      return part;
    }));
    return pooled(parts, front.tolerance);
  }
}
