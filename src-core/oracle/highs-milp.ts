import type { Highs, Model as HighsModel } from "highs";
import { MILP_FEASIBILITY, MILP_GAP_STEPS, TRUSTED_ACTIVITY } from "../tolerances.ts";
import { allOf, rowwiseMatrix } from "./highs-runtime.ts";
import type { Answer, Query } from "./oracle.ts";
import type { Program } from "./program.ts";

const OPTIONS = {
  output_flag: false,
  // The default relative gap loses nondominated points.
  mip_rel_gap: 0,
  mip_abs_gap: MILP_GAP_STEPS,
  // On a frontier's many small subproblems these cost more than they save.
  mip_allow_restart: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  ...JSON.parse(process.env.HOPT ?? "{}"),
};

/** One persistent HiGHS model for a series of programs that share their matrix. */
export class HighsMilp {
  readonly #highs: Highs;
  readonly #model: HighsModel;

  constructor(highs: Highs, { rows, lower, upper }: Program) {
    const floatRows = rows.map(({ indices, coefficients }) => ({
      indices,
      values: coefficients.map(Number),
    }));
    this.#highs = highs;
    this.#model = highs.createModel();
    this.#model.options.set(OPTIONS);
    this.#model.passModel({
      numCols: lower.length,
      numRows: rows.length,
      colCost: new Float64Array(lower.length),
      colLower: lower,
      colUpper: upper,
      rowLower: rows.map(() => -Infinity),
      rowUpper: rows.map(() => Infinity),
      integrality: lower.map(() => highs.constants.variableType.integer),
      matrix: rowwiseMatrix(floatRows, lower.length),
    });
  }

  solve(program: Program, query: Query): Answer {
    this.#pose(program, query);
    const { modelStatus, solutionStatus } = this.#highs.constants;
    const model = this.#model;
    model.raw.run();
    switch (model.getModelStatus()) {
      case modelStatus.optimal:
        return this.#optimum();
      case modelStatus.infeasible:
        return { status: "infeasible" };
      case modelStatus.unbounded:
      case modelStatus.unboundedOrInfeasible:
        return { status: "infeasible-or-unbounded" };
      case modelStatus.timeLimit: {
        const found = model.info.get("primal_solution_status") === solutionStatus.feasible;
        return { status: "time-limit", values: found ? model.getSolution().colValue : undefined };
      }
      default:
        return { status: "doubt", detail: `HiGHS ended with status ${model.getModelStatus()}` };
    }
  }

  dispose(): void {
    this.#model.dispose();
  }

  #pose({ cost, rows, lower, upper }: Program, { rigour, start, seconds }: Query): void {
    const model = this.#model;
    const careful = rigour !== "standard";
    const costs = new Float64Array(lower.length);
    cost.indices.forEach((j, i) => costs[j] = Number(cost.coefficients[i]));
    model.clearSolver();
    model.changeColsCost(allOf(lower.length), costs);
    model.changeColsBounds(allOf(lower.length), lower, upper);
    model.changeRowsBounds(
      allOf(rows.length),
      rows.map((row) => Number(row.lower)),
      rows.map((row) => Number(row.upper)),
    );
    model.options.set({
      time_limit: Math.min(seconds, Number.MAX_SAFE_INTEGER),
      mip_feasibility_tolerance: MILP_FEASIBILITY[careful ? "careful" : "standard"],
      presolve: careful || process.env.NOPRE ? "off" : "choose",
    });
    // Otherwise the time limit counts the model's whole life.
    model.zeroAllClocks();
    if (start && !process.env.NOSTART) model.setSolution({ colValue: start });
  }

  #optimum(): Answer {
    const { colValue, rowValue } = this.#model.getSolution();
    const isHuge = (value: number): boolean => Math.abs(value) > TRUSTED_ACTIVITY;
    if (colValue.some(isHuge) || rowValue.some(isHuge)) {
      return { status: "doubt", detail: "the values are too large for floating point" };
    }
    const dualBound = Number(this.#model.info.get("mip_dual_bound"));
    return { status: "optimal", values: colValue, dualBound };
  }
}
