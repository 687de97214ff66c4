import type { EitherMethod, Method } from "../methods/method.ts";
import type { OptionValues } from "../methods/options.ts";
import { withDirections } from "../methods/supported/mod.ts";
import {
  type IntegerProblem,
  type Level,
  toIntegerProblem,
  userValue,
} from "../model/integer-problem.ts";
import type { LinearModel } from "../model/model.ts";
import { CheckedOracle } from "../oracle/checked-oracle.ts";
import { CheckedFloatOracle } from "../oracle/float/checked-oracle.ts";
import { type FloatSubproblem, toFloatProblem } from "../oracle/float/problem.ts";
import { Ledger } from "../oracle/ledger.ts";
import type { Subproblem } from "../oracle/oracle.ts";
import type { Supervision } from "../oracle/supervision.ts";
import type { Engine, RunReporting, Solvers } from "./engine.ts";
import { integerProbe } from "./explain/integer-probe.ts";
import type { Probe } from "./explain/probe.ts";
import type { Keeper } from "./keeper.ts";
import { LazyOracle } from "./lazy-oracle.ts";

/** Pure-integer models, counted in whole steps. */
export class IntegerEngine implements Engine {
  readonly #problem: IntegerProblem;
  readonly #oracle: LazyOracle<Subproblem, CheckedOracle>;
  /** Hints at where a conflict lies, and gives the directions of an unbounded frontier. */
  readonly #relaxation: LazyOracle<FloatSubproblem, CheckedFloatOracle>;

  constructor(
    private readonly model: LinearModel,
    private readonly method: Method | EitherMethod,
    private readonly options: OptionValues,
    { createOracle, createFloatOracle }: Solvers,
    supervision: Supervision,
  ) {
    const problem = this.#problem = toIntegerProblem(model);
    this.#oracle = new LazyOracle(
      () => createOracle(problem),
      (solver) => new CheckedOracle(problem, solver, supervision),
    );
    this.#relaxation = new LazyOracle(
      () => createFloatOracle(toFloatProblem(model)),
      (solver) => new CheckedFloatOracle(toFloatProblem(model), solver, supervision),
    );
  }

  get solves(): number {
    return (this.#oracle.ifOpen?.solves ?? 0) + (this.#relaxation.ifOpen?.solves ?? 0);
  }

  get ledger(): Ledger {
    return this.#oracle.ifOpen?.ledger ?? new Ledger();
  }

  async search(reporting: RunReporting, keeper?: Keeper): Promise<void> {
    const oracle = await this.#oracle.open();
    const relaxation = (): Promise<CheckedFloatOracle> => this.#relaxation.open();
    const search = { ...reporting, oracle, relaxation, memory: keeper?.attach(oracle) };
    await withDirections(search, this.method.run(search, this.options));
  }

  async probe(): Promise<Probe> {
    return {
      ...integerProbe(this.model, await this.#oracle.open()),
      suspects: async (constraints) => (await this.#relaxation.open()).suspects(constraints),
    };
  }

  userValue(objective: number, level: Level): number {
    return userValue(this.#problem.objectives[objective], level);
  }

  close(): void {
    this.#oracle.close();
    this.#relaxation.close();
  }
}
