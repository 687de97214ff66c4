// A cost over the efficient points and segments of a front with two objectives.
import type { Pair } from "../../frontier/pareto-tree/mod.ts";
import { stepSlack } from "../../methods/mixed/branching/cover.ts";
import { areApart, normalOf, sliceOf } from "../../methods/mixed/linear-front.ts";
import { type Opening, strictSteps } from "../../methods/mixed/opening.ts";
import { type Edge, solutionBetween } from "../../oracle/float/front.ts";
import type { FloatSolution } from "../../oracle/float/ledger.ts";
import type { SidedRow } from "../../oracle/float/problem.ts";
import { combine } from "../../oracle/float/program.ts";
import { Sum, withoutDust } from "../../oracle/float/sum.ts";
import { surely } from "../../oracle/halt.ts";
import type { Candidate } from "../../run/engine.ts";
import { EFFICIENT_OPTIMUM } from "../../tolerances.ts";
import type { FloatCost, FloatSpace } from "../space/float-space.ts";
import type { Part } from "../space/space.ts";
import type { Standing } from "./standing.ts";

/** From west to east. Every point of it is nondominated, except an end that is open. */
export type Stretch = Edge & { readonly open?: readonly [boolean, boolean] };

export class Along {
  readonly steps: Pair;
  /** The step in which the cost moves, or zero. */
  readonly #step: number;
  readonly #scaleAt: (found: Candidate) => number;

  constructor(
    private readonly space: FloatSpace,
    private readonly opening: Opening,
    private readonly cost: FloatCost,
    private readonly standing: Standing,
  ) {
    const { problem } = space.oracle, ends = [opening.west, opening.east];
    this.steps = strictSteps(problem, opening);
    [this.#step] = stepSlack({ ...problem, objectives: [cost.row] }, ends);
    this.#scaleAt = cost.scaleAmong(ends);
    standing.noiseAt = (found) => EFFICIENT_OPTIMUM.noise * this.#scaleAt(found);
  }

  /** Only a solution that costs this or less can matter. One that attains a limit is worth having. */
  get cap(): number {
    const { best, noiseAt } = this.standing;
    if (!best) return Infinity;
    const margin = Math.max(this.#step, EFFICIENT_OPTIMUM.gap * this.#scaleAt(best.found));
    return Number(best.cost) + (best.isAttained ? -margin : noiseAt(best.found));
  }

  /** For an efficient solution. */
  offer(found: FloatSolution): void {
    const tidy = { values: found.values.map(withoutDust), point: found.point.map(withoutDust) };
    this.standing.offer(tidy, this.cost.at(found));
  }

  /** The paper's UB-point: solutions that share a nondominated point can differ in cost. */
  async atPoint(found: FloatSolution): Promise<void> {
    this.offer(found);
    this.offer(await surely(this.cost.minimize({ limits: this.space.limitsAt(found) }, found)));
  }

  /**
   * The paper's UB-line. A slice that only touches an open end says nothing about the solutions near
   * it, so the search stops short of that end, and the slice that wins is then followed to it.
   */
  async overStretch(stretch: Stretch): Promise<void> {
    const { cost, standing, steps } = this, { from, to, open = [false, false] } = stretch;
    if (!areApart(from.point, to.point, this.opening.front.tolerance)) {
      if (!open[0] || !open[1]) await this.atPoint(open[0] ? to : from);
      return;
    }
    // At an open west end the rival is level in the second objective; at an east end, in the first.
    const [west, east] = [1, 0].map((k, end) =>
      open[end] ? Math.min(1 / 3, steps[k] / Math.abs(from.point[k] - to.point[k])) : 0
    );
    const inner = { from: solutionBetween(stretch, west), to: solutionBetween(stretch, 1 - east) };
    const [start] = [inner.from, inner.to].sort((a, b) => cost.at(a) - cost.at(b));
    const line = this.#lineOf(stretch);
    const found = await surely(cost.minimize(this.#on(line, inner), start));
    const best = cost.at(found) < cost.at(start) - standing.noiseAt(start) ? found : start;
    if (open.includes(true)) {
      const slice = sliceOf(this.space.oracle.problem, found.values);
      const limit = await cost.minimize({ ...this.#on(line, stretch), ...slice });
      const rounding = EFFICIENT_OPTIMUM.fall * this.#scaleAt(found);
      if (limit && cost.at(limit) < cost.at(found) - rounding) {
        return void standing.offer(found, cost.at(limit), false);
      }
    }
    this.offer(best);
  }

  /** Nothing lies below a stretch, so to be on or below its line is to be on it. */
  #lineOf({ from, to }: Edge): SidedRow {
    const { objectives, lower } = this.space.oracle.problem;
    const row = combine(objectives, normalOf(from.point, to.point), lower.length);
    const [a, b] = [from, to].map(({ values }) => Sum.of(row, values));
    return { ...row, lower: -Infinity, upper: Math.max(a.value + a.noise, b.value + b.noise) };
  }

  #on(line: SidedRow, { from, to }: Edge): Part {
    return { rows: [line], limits: [this.space.limitsAt(to)[0], this.space.limitsAt(from)[1]] };
  }
}
