import type { Highs, Model as HighsModel, OptionValue } from "highs";
import { loadHighs, rowwiseMatrix } from "../highs-runtime.ts";
import type { Query } from "../oracle.ts";
import type { FloatProgram } from "./program.ts";
import type { Scaled } from "./scaling.ts";
import { withoutDust } from "./sum.ts";

export type HighsEnding = "optimal" | "infeasible" | "no-optimum" | "time-limit" | "failed";

export type HighsRequest = {
  readonly integrality: boolean;
  readonly options: Readonly<Record<string, OptionValue>>;
  readonly start?: Float64Array;
  readonly onSolution?: (values: Float64Array) => void;
};

const OPTIONS = {
  output_flag: false,
  // The widest range that HiGHS allows: by default it drops coefficients below 1e-9.
  small_matrix_value: 1e-12,
  large_matrix_value: 1e30,
  mip_rel_gap: 0,
  mip_abs_gap: 0,
};

/** Does some work with HiGHS, which is loaded only then: that takes longer than many answers. */
export type InSession = <Result>(work: (session: HighsSession) => Result) => Promise<Result>;

/** Its sessions share the time that the query has from now on. */
export function sessionsFor(query: Query<unknown>): InSession {
  const deadline = performance.now() + 1000 * query.seconds;
  return async (work) => {
    const session = new HighsSession(await loadHighs(), query, deadline);
    try {
      return work(session);
    } finally {
      session.model.dispose();
    }
  };
}

/** One HiGHS model, for solves that share a deadline. */
export class HighsSession {
  readonly model: HighsModel;

  constructor(
    private readonly highs: Highs,
    private readonly query: Query<unknown>,
    private readonly deadline: number,
  ) {
    this.model = highs.createModel();
  }

  get isOver(): boolean {
    return performance.now() > this.deadline || this.query.isAbandoned?.() === true;
  }

  solve(program: FloatProgram, request: HighsRequest): HighsEnding {
    if (this.isOver) return "time-limit";
    const { callbackType, modelStatus } = this.highs.constants;
    const interrupt = (event: { interrupt(): void }): undefined =>
      void (this.query.isAbandoned?.() && event.interrupt());
    const status = this.#attempt(() => {
      this.#pose(program, request);
      return this.model.run({
        [request.integrality ? callbackType.mipInterrupt : callbackType.simplexInterrupt]:
          interrupt,
        [callbackType.mipImprovingSolution]: ({ data }) =>
          void (data.mip_solution && request.onSolution?.(data.mip_solution)),
      }).modelStatus;
    });
    switch (status) {
      case modelStatus.optimal:
        return "optimal";
      case modelStatus.infeasible:
        return "infeasible";
      case modelStatus.unbounded:
      case modelStatus.unboundedOrInfeasible:
        return "no-optimum";
      case modelStatus.interrupted:
      case modelStatus.timeLimit:
        return "time-limit";
      default:
        return "failed";
    }
  }

  /** Undefined if HiGHS refuses the call, which leaves it usable; a WebAssembly trap does not. */
  #attempt<Result>(call: () => Result): Result | undefined {
    try {
      return call();
    } catch (error) {
      if (error instanceof this.highs.errors.HighsError) return undefined;
      throw error;
    }
  }

  #pose({ lower, upper, integer, cost, rows }: FloatProgram, request: HighsRequest): void {
    const { model } = this;
    const colCost = new Float64Array(lower.length);
    cost.indices.forEach((j, i) => colCost[j] = cost.values[i]);
    const seconds = Math.max(0, this.deadline - performance.now()) / 1000;
    model.options.set({
      ...OPTIONS,
      ...request.options,
      time_limit: Math.min(seconds, Number.MAX_SAFE_INTEGER),
    });
    model.passModel({
      numCols: lower.length,
      numRows: rows.length,
      colCost,
      colLower: lower,
      colUpper: upper,
      rowLower: rows.map((row) => row.lower),
      rowUpper: rows.map((row) => row.upper),
      matrix: rowwiseMatrix(rows, lower.length),
      ...request.integrality && { integrality: Int32Array.from(integer, Number) },
    });
    // Otherwise the time limit counts the model's whole life.
    model.zeroAllClocks();
    if (request.start) model.setSolution({ colValue: request.start });
  }
}

/** HiGHS's values in the program's own units and within its bounds, with `dust` taken for zero. */
export function readValues(
  { lower, upper, integer }: FloatProgram,
  { units }: Scaled,
  raw: Float64Array,
  dust: number,
): Float64Array {
  return raw.map((scaled, j) => {
    const value = Math.abs(scaled) <= dust ? 0 : scaled * units[j];
    const tidy = integer[j] ? Math.round(value) : withoutDust(value);
    return Math.min(upper[j], Math.max(lower[j], tidy)) + 0;
  });
}
