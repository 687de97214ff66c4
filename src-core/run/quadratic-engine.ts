import { InputError } from "../input-error.ts";
import type { Method } from "../methods/method.ts";
import type { OptionValues } from "../methods/options.ts";
import { type Level, userValue } from "../model/integer-problem.ts";
import type { Model } from "../model/model.ts";
import type { Ledger } from "../oracle/ledger.ts";
import { Pacer } from "../oracle/nonlinear/oracle.ts";
import { QuadraticOracle } from "../oracle/quadratic/oracle.ts";
import { linearPartOf, toQuadraticProblem } from "../oracle/quadratic/problem.ts";
import type { Supervision } from "../oracle/supervision.ts";
import type { Engine, RunReporting, Solvers } from "./engine.ts";
import { nonlinearProbe } from "./explain/nonlinear-probe.ts";
import type { Probe } from "./explain/probe.ts";
import { IntegerEngine } from "./integer-engine.ts";
import type { Keeper } from "./keeper.ts";

/** Pure-integer models with convex quadratic objectives, counted in whole steps. */
export class QuadraticEngine implements Engine {
  readonly #oracle: QuadraticOracle;
  /** Explains a conflict among linear constraints. */
  #linear?: IntegerEngine;

  constructor(
    private readonly model: Model,
    private readonly method: Method,
    private readonly options: OptionValues,
    private readonly solvers: Solvers,
    private readonly supervision: Supervision,
  ) {
    const problem = toQuadraticProblem(model);
    if (typeof problem === "string") throw new InputError(problem);
    this.#oracle = new QuadraticOracle(problem, new Pacer(supervision));
  }

  get solves(): number {
    return this.#oracle.pacer.solves + (this.#linear?.solves ?? 0);
  }

  get ledger(): Ledger {
    return this.#oracle.ledger;
  }

  search(reporting: RunReporting, keeper?: Keeper): Promise<void> {
    const oracle = this.#oracle, memory = keeper?.attach(oracle);
    return this.method.runQuadratic!({ ...reporting, oracle, memory }, this.options);
  }

  async probe(): Promise<Probe> {
    const { model, method, options, solvers, supervision } = this, linear = linearPartOf(model);
    if (linear.constraints.length < model.constraints.length) {
      return nonlinearProbe(model, this.#oracle.pacer);
    }
    this.#linear = new IntegerEngine(linear, method, options, solvers, supervision);
    return await this.#linear.probe();
  }

  userValue(objective: number, level: Level): number {
    return userValue(this.#oracle.problem.objectives[objective], level);
  }

  close(): void {
    this.#linear?.close();
  }
}
