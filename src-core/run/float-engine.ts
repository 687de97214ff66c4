import type { EitherMethod, FloatMethod } from "../methods/method.ts";
import type { OptionValues } from "../methods/options.ts";
import { withDirections } from "../methods/supported/mod.ts";
import type { Level } from "../model/integer-problem.ts";
import type { LinearModel } from "../model/model.ts";
import { CheckedFloatOracle } from "../oracle/float/checked-oracle.ts";
import { FloatLedger } from "../oracle/float/ledger.ts";
import {
  type FloatProblem,
  type FloatSubproblem,
  toFloatProblem,
  userValue,
} from "../oracle/float/problem.ts";
import type { Supervision } from "../oracle/supervision.ts";
import type { Engine, RunReporting, Solvers } from "./engine.ts";
import { floatProbe } from "./explain/float-probe.ts";
import type { Probe } from "./explain/probe.ts";
import type { Keeper } from "./keeper.ts";
import { LazyOracle } from "./lazy-oracle.ts";

/** Linear models with continuous variables, in floats and within the named tolerances. */
export class FloatEngine implements Engine {
  readonly #problem: FloatProblem;
  readonly #oracle: LazyOracle<FloatSubproblem, CheckedFloatOracle>;

  constructor(
    private readonly model: LinearModel,
    private readonly method: FloatMethod | EitherMethod,
    private readonly options: OptionValues,
    { createFloatOracle }: Solvers,
    supervision: Supervision,
  ) {
    const problem = this.#problem = toFloatProblem(model);
    this.#oracle = new LazyOracle(
      () => createFloatOracle(problem),
      (solver) => new CheckedFloatOracle(problem, solver, supervision),
    );
  }

  get solves(): number {
    return this.#oracle.ifOpen?.solves ?? 0;
  }

  get ledger(): FloatLedger {
    return this.#oracle.ifOpen?.ledger ?? new FloatLedger();
  }

  async search(reporting: RunReporting, keeper?: Keeper): Promise<void> {
    const oracle = await this.#oracle.open();
    const search = { ...reporting, oracle, memory: keeper?.attach(oracle) };
    await withDirections(search, this.method.run(search, this.options));
  }

  async probe(): Promise<Probe> {
    return floatProbe(this.model, await this.#oracle.open());
  }

  userValue(objective: number, level: Level): number {
    return userValue(this.#problem.objectives[objective], Number(level));
  }

  close(): void {
    this.#oracle.close();
  }
}
