// The convex subproblems of one box, solved by cutting planes: a linear program over tangents of the
// underestimators. Its bound is proven at every round, so no decision waits for convergence.
import type { Corner } from "../../../frontier/enclosure/corner-tree.ts";
import { type Interval, interval } from "../../../model/nonlinear/interval.ts";
import { LinearProgram } from "../../../oracle/nonlinear/linear/program.ts";
import type { Pacer } from "../../../oracle/nonlinear/oracle.ts";
import { NONLINEAR_FEASIBILITY } from "../../../tolerances.ts";
import { addCut, type Cell, centreOf, raiseIdeal, STEP } from "./cell.ts";
import type { Goals, Term } from "./goals.ts";
import { type AlphaRule, Underestimator } from "./underestimator.ts";

export type Setting = {
  readonly goals: Goals;
  /** Per goal: the unit of a step. */
  readonly epsilon: Corner;
  readonly alpha: AlphaRule;
  readonly pacer: Pacer;
};

/** `bound` is proven, and Infinity for an empty box. `x` lies in the box, and is about a minimiser. */
export type Minimum = { readonly bound: number; readonly x: number[] };

/** A term earns a tangent if it is understated by more than these shares: */
const WORTH_A_TANGENT = {
  /** of ε, for a goal that is minimised; */
  epsilon: 0.02,
  /** of its range on the box, for a curved term that is held to a limit; */
  range: 1e-4,
  /** and of its underestimator's gap, which no tangent can close. */
  gap: 0.05,
};
const ROUNDS = { least: 10, perVariable: 5 };
/** Where a slope is infinite, the tangent is taken this share of the way to the centre. */
const INWARDS = 1e-3;
const NO_GOAL = -1;

export class BoxProgram {
  readonly #underestimators = new Map<Term, Underestimator | undefined>();
  /** Its columns are the variables, the goals' levels and the step. */
  #built?: { readonly program: LinearProgram; readonly rayRows: number[] };

  private constructor(
    private readonly setting: Setting,
    private readonly cell: Cell,
    private readonly ranges: Map<Term, Interval>,
    private readonly levels: Interval[],
  ) {}

  /** Raises the cell's ideal point to the interval bounds. Undefined if they show it to be empty. */
  static on(setting: Setting, cell: Cell): BoxProgram | undefined {
    const ranges = setting.goals.rangesOver(cell);
    if (!ranges) return undefined;
    const levels = setting.goals.terms.map((terms, k) => {
      const own = terms.length > 0 ? terms.map((term) => ranges.get(term)!) : [interval(0)];
      raiseIdeal(cell, k, Math.max(...own.map(({ lower }) => lower)));
      return interval(cell.ideal[k], Math.max(...own.map(({ upper }) => upper)));
    });
    const isOpen = levels.every(({ lower, upper }) => lower <= upper);
    return isOpen ? new BoxProgram(setting, cell, ranges, levels) : undefined;
  }

  /** The least level of a goal, which goes into the cell's ideal point. */
  least(goal: number): Minimum {
    const minimum = this.leastWithin(goal, this.levels.map(() => Infinity));
    raiseIdeal(this.cell, goal, minimum.bound);
    return minimum;
  }

  /** The same under limits on the other goals. It may end early with a bound above `enough`. */
  leastWithin(goal: number, limits: Corner, enough: number = Infinity): Minimum {
    const { program, rayRows } = this.#build(), first = this.cell.lower.length;
    if (this.levels.some(({ lower }, k) => lower > limits[k])) {
      return { bound: Infinity, x: centreOf(this.cell) };
    }
    this.#limitLevels(limits);
    for (const row of rayRows) program.setBounds(row, -Infinity, Infinity);
    program.setCost({ indices: [first + goal], values: [1] });
    return this.#solve(limits.with(goal, 0), limits.map((_, k) => +(k === goal)), enough);
  }

  /**
   * The least t with levels of at most `origin + t · ε`, whose multipliers give the cell a cut. An
   * infinite origin leaves its goal out. It ends once the box is ruled out, or once `isDecided` by
   * the bound and an estimate from above.
   */
  stepFrom(origin: Corner, isDecided?: (bound: number, estimate: number) => boolean): Minimum {
    const { levels, cell, setting: { epsilon } } = this, first = cell.lower.length;
    if (origin.every((level) => level === Infinity)) return { bound: -Infinity, x: centreOf(cell) };
    const { program, rayRows } = this.#build(), step = first + levels.length;
    const [least, most] = (["lower", "upper"] as const).map((end) =>
      Math.max(...levels.map((level, k) => (level[end] - origin[k]) / epsilon[k]))
    );
    // With room on both sides, the price falls on the rows and not on these bounds.
    program.setBounds(step, least - 1 - Math.abs(least), most + 1 + Math.abs(most));
    this.#limitLevels(levels.map(() => Infinity));
    rayRows.forEach((row, k) => program.setBounds(row, -Infinity, origin[k]));
    program.setCost({ indices: [step], values: [1] });
    const minimum = this.#solve(origin, epsilon, STEP.excluded, isDecided);
    const weights = rayRows.map((row, k) =>
      origin[k] < Infinity ? Math.max(0, -program.price(row)) : 0
    );
    if (minimum.bound < Infinity && weights.some((weight) => weight > 0)) {
      const cost = { indices: weights.map((_, k) => first + k), values: weights };
      addCut(cell, { weights, least: program.boundOn(cost, rayRows) });
    }
    return minimum;
  }

  #build(): { program: LinearProgram; rayRows: number[] } {
    if (this.#built) return this.#built;
    const { cell, levels, setting: { goals, epsilon } } = this, first = cell.lower.length;
    const step = first + levels.length, program = new LinearProgram(step + 1);
    cell.lower.forEach((end, j) => program.setBounds(j, end, cell.upper[j]));
    levels.forEach(({ lower, upper }, k) => program.setBounds(first + k, lower, upper));
    const rayRows = epsilon.map((unit, k) =>
      program.addRow(
        { indices: [first + k, step], values: [1, -unit], constant: 0 },
        -Infinity,
        Infinity,
      )
    );
    this.#built = { program, rayRows };
    const centre = centreOf(cell), reached = goals.levelsAt(centre);
    goals.terms.forEach((terms, k) => {
      const largest = terms.find((term) => goals.levelOf(term) === reached[k]);
      if (largest && Number.isFinite(reached[k])) this.#addTangent(largest, k, centre);
    });
    return this.#built;
  }

  #limitLevels(limits: Corner): void {
    const { program } = this.#build(), first = this.cell.lower.length;
    this.levels.forEach(({ lower, upper }, k) =>
      program.setBounds(first + k, lower, Math.min(upper, limits[k]))
    );
  }

  /** The cost is the t of `origin + t · direction`. A direction of zero makes the origin a limit. */
  #solve(
    origin: Corner,
    direction: Corner,
    enough: number,
    isDecided?: (bound: number, estimate: number) => boolean,
  ): Minimum {
    const { program } = this.#build(), { cell, setting: { goals, epsilon, pacer } } = this;
    const mostRounds = ROUNDS.least + ROUNDS.perVariable * cell.lower.length;
    pacer.solves++;
    for (let round = 1, bound = -Infinity;; round++) {
      bound = Math.max(bound, program.solve());
      // Math.min would pass on a NaN.
      const x = cell.lower.map((end, j) =>
        program.values[j] > end ? Math.min(cell.upper[j], program.values[j]) : end
      );
      if (bound === Infinity || bound > enough || round === mostRounds) return { bound, x };
      goals.moveTo(x);
      const understated: [Term, number][] = [];
      let estimate = bound;
      for (let k = NO_GOAL; k < origin.length; k++) {
        const speed = direction[k] ?? 0, allowed = (origin[k] ?? 0) + (speed && bound * speed);
        for (const term of goals.terms[k] ?? goals.constraints) {
          const slack = speed > 0 ? WORTH_A_TANGENT.epsilon * epsilon[k] : this.#slackOf(term);
          const excess = this.#excessOf(term, x, allowed, slack);
          if (excess === 0) continue;
          understated.push([term, k]);
          estimate = Math.max(estimate, bound + excess / speed);
        }
      }
      if (isDecided?.(bound, estimate)) return { bound, x };
      const added = understated.filter(([term, k]) => this.#addTangent(term, k, x));
      if (added.length === 0) return { bound, x };
    }
  }

  #slackOf(term: Term): number {
    const { goals } = this.setting, { nodes } = goals.calculus.problem.graph;
    const { lower, upper } = this.ranges.get(term)!;
    const isCurved = term.combination.some(({ node }) => nodes[node].degree > 1);
    return NONLINEAR_FEASIBILITY * goals.sizeOf(term) +
      (isCurved ? WORTH_A_TANGENT.range * (upper - lower) : 0);
  }

  /** By how much its underestimator exceeds `allowed`; zero if that is not worth a tangent. */
  #excessOf(term: Term, x: number[], allowed: number, slack: number): number {
    const above = this.setting.goals.levelOf(term) - allowed;
    const underestimator = above > slack && above < Infinity && this.#underestimatorOf(term);
    if (!underestimator) return 0;
    const excess = above - underestimator.dropAt(x) / term.unit;
    return excess > Math.max(slack, WORTH_A_TANGENT.gap * underestimator.gap / term.unit)
      ? excess
      : 0;
  }

  #addTangent(term: Term, goal: number, x: number[]): boolean {
    const { cell } = this, underestimator = this.#underestimatorOf(term);
    const inner = (): number[] => centreOf(cell).map((c, j) => x[j] + INWARDS * (c - x[j]));
    const tangent = underestimator?.tangentAt(x) ?? underestimator?.tangentAt(inner());
    if (!tangent) return false;
    const row = goal === NO_GOAL ? tangent : {
      indices: [...tangent.indices, cell.lower.length + goal],
      values: [...tangent.values, -term.unit],
      constant: tangent.constant,
    };
    this.#build().program.addRow(row, -Infinity, term.origin);
    return true;
  }

  #underestimatorOf(term: Term): Underestimator | undefined {
    const known = this.#underestimators, { goals, alpha } = this.setting;
    if (!known.has(term)) {
      known.set(term, Underestimator.on(goals.calculus, term.combination, this.cell, alpha));
    }
    return known.get(term);
  }
}
