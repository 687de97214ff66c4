// The linear relaxation that guides the exact search. It is solved in floats and proves nothing by
// itself: it suggests where to branch, and multipliers whose consequence is then derived exactly.
import type { Highs, Model as HighsModel } from "highs";
import { largestMagnitude } from "../../model/fraction.ts";
import { activity, type Domain, type IntegerRow, shift } from "../../model/integer-problem.ts";
import { GUIDE_COST_TILT, GUIDE_FEASIBILITY } from "../../tolerances.ts";
import { allOf, type FloatRow, rowwiseMatrix } from "../highs-runtime.ts";
import type { Program } from "../program.ts";

/** Whole-number multipliers of a program's cost and of each of its rows. */
export type Multipliers = { readonly cost: bigint; readonly rows: readonly bigint[] };

export type Advice =
  | { status: "optimal"; values: Float64Array; multipliers: Multipliers }
  | { status: "infeasible"; multipliers: Multipliers }
  | { status: "unbounded" | "none" };

/** A row without its fixed variables, divided by 2^exponent so that no entry exceeds 1. */
type ScaledRow = FloatRow & { readonly exponent: number };

const MULTIPLIER_BITS = 80;
/** HiGHS takes larger bounds as infinite and refuses some of them. */
const LARGEST_BOUND = 1e18;

export class Guide {
  readonly #model: HighsModel;
  #frame?: Domain;
  #cost: ScaledRow = { indices: [], values: [], exponent: 0 };
  #exponents: number[] = [];

  constructor(private readonly highs: Highs, private readonly program: Program) {
    this.#model = highs.createModel();
    this.#model.options.set({
      output_flag: false,
      presolve: "off",
      primal_feasibility_tolerance: GUIDE_FEASIBILITY,
      dual_feasibility_tolerance: GUIDE_FEASIBILITY,
      simplex_iteration_limit: 1000 + 100 * (program.rows.length + program.lower.length),
    });
  }

  /**
   * Solves over `box`, with rows scaled for the variables that are free in `frame`, a box around
   * it. A closer frame lets floats see small coefficients once the large ones are fixed.
   */
  advise(box: Domain, frame: Domain): Advice {
    try {
      if (frame !== this.#frame) this.#load(frame);
      const tilted = this.#solve(box, GUIDE_COST_TILT);
      return tilted.status === "unbounded" ? this.#solve(box, 0) : tilted;
    } catch (error) {
      if (!(error instanceof this.highs.errors.HighsError)) throw error;
      this.#frame = undefined;
      return { status: "none" };
    }
  }

  dispose(): void {
    this.#model.dispose();
  }

  #load(frame: Domain): void {
    const { rows, cost } = this.program;
    const fixedValues = frame.lower.map((value, j) => value === frame.upper[j] ? value : 0);
    const scaled = rows.map((row) => scale(row, frame));
    const sides = (side: "lower" | "upper"): number[] =>
      rows.map((row, i) => {
        const rest = shift(row[side], -activity(row, fixedValues));
        const value = Number(rest) / 2 ** scaled[i].exponent;
        return Math.abs(value) < LARGEST_BOUND ? value : side === "lower" ? -Infinity : Infinity;
      });
    this.#model.passModel({
      numCols: frame.lower.length,
      numRows: rows.length,
      colCost: new Float64Array(frame.lower.length),
      colLower: frame.lower,
      colUpper: frame.upper,
      rowLower: sides("lower"),
      rowUpper: sides("upper"),
      matrix: rowwiseMatrix(scaled, frame.lower.length),
    });
    this.#frame = frame;
    this.#cost = scale(cost, frame);
    this.#exponents = scaled.map((row) => row.exponent);
  }

  #solve({ lower, upper }: Domain, tilt: number): Advice {
    const model = this.#model;
    const costs = lower.map((bound, j) =>
      tilt * (+(bound === -Infinity) - +(upper[j] === Infinity))
    );
    this.#cost.indices.forEach((j, i) => costs[j] += this.#cost.values[i]);
    model.changeColsCost(allOf(lower.length), costs);
    model.changeColsBounds(allOf(lower.length), lower, upper);
    model.raw.run();
    const { modelStatus } = this.highs.constants;
    switch (model.getModelStatus()) {
      case modelStatus.optimal: {
        const { colValue, rowDual } = model.getSolution();
        return { status: "optimal", values: colValue, multipliers: this.#unscale(1, rowDual) };
      }
      case modelStatus.infeasible: {
        const ray = model.getDualRay()?.values;
        if (!ray) return { status: "none" };
        return { status: "infeasible", multipliers: this.#unscale(0, ray) };
      }
      case modelStatus.unbounded:
        return { status: "unbounded" };
      default:
        return { status: "none" };
    }
  }

  #unscale(costWeight: number, duals: Float64Array): Multipliers {
    const top = this.#exponents.reduce((a, b) => Math.max(a, b), this.#cost.exponent);
    const whole = (value: number, exponent: number): bigint => {
      const rounded = Math.round(value * 2 ** MULTIPLIER_BITS);
      return Number.isFinite(rounded) ? BigInt(rounded) << BigInt(top - exponent) : 0n;
    };
    return {
      cost: whole(costWeight, this.#cost.exponent),
      rows: this.#exponents.map((exponent, i) => whole(duals[i], exponent)),
    };
  }
}

function scale(row: IntegerRow, { lower, upper }: Domain): ScaledRow {
  const isFree = (j: number): boolean => lower[j] < upper[j];
  const coefficients = row.coefficients.filter((_, i) => isFree(row.indices[i]));
  const exponent = largestMagnitude(coefficients).toString(2).length;
  return {
    indices: row.indices.filter(isFree),
    values: coefficients.map((coefficient) => Number(coefficient) / 2 ** exponent),
    exponent,
  };
}
