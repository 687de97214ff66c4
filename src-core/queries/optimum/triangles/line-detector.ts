// Theorem 1: one MILP, with shared integers and two copies of the continuous variables, finds how
// far a segment runs from a triangle's west corner along its chord.
import { type Box, nadirOf } from "../../../methods/mixed/boxes.ts";
import { normalOf } from "../../../methods/mixed/linear-front.ts";
import type { CheckedFloatOracle } from "../../../oracle/float/checked-oracle.ts";
import type { Edge } from "../../../oracle/float/front.ts";
import type { FloatProblem } from "../../../oracle/float/problem.ts";
import { combine } from "../../../oracle/float/program.ts";
import { Sum } from "../../../oracle/float/sum.ts";
import type { FloatRow } from "../../../oracle/highs-runtime.ts";
import type { FloatSpace } from "../../space/float-space.ts";
import type { Setting } from "../optimiser.ts";

export class LineDetector {
  /** Where each variable stands in the second copy. */
  readonly #second: number[];
  readonly #continuous: number[];
  #oracle?: Promise<CheckedFloatOracle>;

  constructor(private readonly space: FloatSpace, private readonly open: Setting["openOracle"]) {
    const { integer } = space.columns;
    this.#continuous = [...integer.keys()].filter((j) => !integer[j]);
    this.#second = [...integer.keys()];
    this.#continuous.forEach((j, i) => this.#second[j] = integer.length + i);
  }

  /** Nothing may lie below the chord. The edge's ends share a slice, and may be one point. */
  async detect(box: Box): Promise<Edge | undefined> {
    const { space } = this, { problem } = space.oracle, { west, east } = box;
    const oracle = await (this.#oracle ??= this.open(this.#doubled(problem)));
    const chord = combine(
      problem.objectives,
      normalOf(west.point, east.point),
      problem.lower.length,
    );
    const { value, noise } = Sum.of(chord, west.values);
    const far = await oracle.minimizeFeasible({
      weights: [0, 0, -1, 0],
      // The paper lacks the cap on the second copy, whose edge could run on past the east corner.
      limits: [...space.limitsAt(west), nadirOf(box)[0], space.limitsAt(west)[1]],
      rows: [{ ...this.#copied(chord), lower: -Infinity, upper: value + noise }],
    }, Float64Array.from(this.#twice([...west.values])));
    const from = space.solutionOf(far.values.slice(0, problem.lower.length));
    const to = space.solutionOf(Float64Array.from(this.#second, (j) => far.values[j]));
    return from && to && { from, to };
  }

  #doubled({ lower, upper, integer, constraints, objectives }: FloatProblem): FloatProblem {
    const moving = constraints.filter(({ indices }) => indices.some((j) => !integer[j]));
    return {
      lower: this.#twice(lower),
      upper: this.#twice(upper),
      integer: this.#twice(integer),
      constraints: [...constraints, ...moving.map((row) => this.#copied(row))],
      objectives: [...objectives, ...objectives.map((row) => this.#copied(row))],
    };
  }

  #twice<Item>(items: readonly Item[]): Item[] {
    return [...items, ...this.#continuous.map((j) => items[j])];
  }

  #copied<Row extends FloatRow>(row: Row): Row {
    return { ...row, indices: row.indices.map((j) => this.#second[j]) };
  }
}
