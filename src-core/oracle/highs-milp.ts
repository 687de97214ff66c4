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
  mip_allow_cut_separation_at_nodes: false,
  mip_pool_soft_limit: 1,
  mip_pscost_minreliable: 0,
};

/** One persistent HiGHS model for a series of programs that share their matrix. */
export class HighsMilp {
  readonly #highs: Highs;
  readonly #model: HighsModel;

  /** The last `continuousCount` variables are whole at any optimum without being made to. */
  constructor(highs: Highs, { rows, lower, upper }: Program, continuousCount: number = 0) {
    const { integer, continuous } = highs.constants.variableType;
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
      integrality: lower.map((_, j) => j < lower.length - continuousCount ? integer : continuous),
      matrix: rowwiseMatrix(floatRows, lower.length),
    });
  }

  solve(program: Program, query: Query): Answer {
    this.#pose(program, query);
    const { callbackType, modelStatus, solutionStatus } = this.#highs.constants;
    const model = this.#model;
    model.run({
      [callbackType.mipInterrupt]: (event) => void (query.isAbandoned?.() && event.interrupt()),
      ...query.onSolution && {
        [callbackType.mipImprovingSolution]: ({ data }) =>
          void (data.mip_solution && query.onSolution?.(data.mip_solution)),
      },
    });
    switch (model.getModelStatus()) {
      case modelStatus.optimal:
        return this.#optimum();
      case modelStatus.infeasible:
        return { status: "infeasible" };
      case modelStatus.unbounded:
      case modelStatus.unboundedOrInfeasible:
        return { status: "infeasible-or-unbounded" };
      case modelStatus.interrupted:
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
      presolve: careful ? "off" : "choose",
    });
    // Otherwise the time limit counts the model's whole life.
    model.zeroAllClocks();
    if (start) model.setSolution({ colValue: start });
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
