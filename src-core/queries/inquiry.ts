// The one path from a question to its answer. Whatever ends an inquiry early, only this file decides
// what may be claimed.
import type { Answer, Extent, Findings, Question, Sounding } from "../frontier/answer.ts";
import { extentOf } from "../frontier/extent.ts";
import { InputError, quote } from "../input-error.ts";
import { type OptionSpecs, type OptionValues, resolveOptions } from "../methods/options.ts";
import { COMMON_OPTIONS, refuseExactArithmetic } from "../methods/common-options.ts";
import { classify as classOf, summarize } from "../model/classify.ts";
import { firstNonlinear, isLinear } from "../model/expression.ts";
import { toIntegerProblem } from "../model/integer-problem.ts";
import type { LinearExpression, Model } from "../model/model.ts";
import { CheckedOracle } from "../oracle/checked-oracle.ts";
import { CheckedFloatOracle } from "../oracle/float/checked-oracle.ts";
import { type FloatProblem, toFloatProblem } from "../oracle/float/problem.ts";
import { Halt, Infeasible, Unbounded } from "../oracle/halt.ts";
import { Pacer } from "../oracle/nonlinear/oracle.ts";
import { toNonlinearProblem } from "../oracle/nonlinear/problem.ts";
import type { Solvers } from "../run/engine.ts";
import { toPoint } from "../run/translation.ts";
import { Watch } from "../run/watch.ts";
import { checkQuestion } from "./check-question.ts";
import type { Context, Ending } from "./context.ts";
import { decisionRanges } from "./decision-ranges.ts";
import { nadir, payoffExtent } from "./nadir.ts";
import { optimize } from "./optimize.ts";
import { type OptimiserMethod, type Stored, Unprovable } from "./optimum/optimiser.ts";
import { chooseOptimiser } from "./optimum/registry.ts";
import { FloatSpace } from "./space/float-space.ts";
import { IntegerSpace } from "./space/integer-space.ts";
import type { Space } from "./space/space.ts";
import { alternatives } from "./steering/alternatives.ts";
import { classify } from "./steering/classify.ts";
import { judgePlan } from "./steering/plan.ts";
import { prefer } from "./steering/prefer.ts";

export type InquirySettings = Solvers & {
  readonly method?: string;
  readonly options?: OptionValues;
  readonly timeLimit?: number;
  /** A result for this very model. */
  readonly stored?: Stored;
  /** The ranges to steer by, if they are known. */
  readonly extent?: Extent;
};

export const STEERING_OPTIONS: OptionSpecs = {
  ranges: {
    help: "without a complete frontier: payoff estimates the nadir; exact computes it first",
    default: "payoff",
    choices: ["payoff", "exact"],
  },
};

type Verdict = Pick<Answer, "status" | "reason" | "detail">;

export const isSteering = ({ kind }: Question<unknown>): boolean =>
  kind !== "optimize" && kind !== "nadir" && kind !== "ranges";

export class Inquiry {
  readonly #model: Model;
  /** A nonlinear model has none, and is only steered. */
  readonly #method?: OptimiserMethod;
  readonly #options: OptionValues;
  readonly #watch: Watch;
  readonly #pacer: Pacer;
  readonly #solvers: { close(): void }[] = [];
  readonly #checked: { readonly solves: number; readonly ledger: { consistent: boolean } }[] = [];
  #findings: Findings = {};
  #share?: number;

  /** @throws {InputError} if the question, the method or its options do not fit the model. */
  constructor(
    model: Model,
    private readonly question: Question<LinearExpression>,
    private readonly settings: InquirySettings,
    private readonly onChange: () => void = () => {},
  ) {
    const nonlinear = firstNonlinear(model);
    if (nonlinear && (!isSteering(question) || settings.options?.ranges === "exact")) {
      throw new InputError(
        `a search of the efficient set needs a linear model, but ${
          quote(nonlinear.name)
        } is not linear`,
      );
    }
    if (model.objectives.length === 0) throw new InputError("the model has no objective");
    checkQuestion(this.#model = model, question);
    const { method, options = {}, timeLimit } = settings;
    if (isLinear(model)) this.#method = chooseOptimiser(model, method, Object.keys(options));
    else toNonlinearProblem(model);
    const own = isSteering(question) ? STEERING_OPTIONS : this.#method!.options;
    this.#options = resolveOptions({ ...own, ...COMMON_OPTIONS }, options, model);
    if (classOf(model) !== "integer") refuseExactArithmetic(this.#options);
    this.#watch = new Watch(this.#options, timeLimit);
    this.#pacer = new Pacer(this.#watch);
  }

  /** Ends it at once, as partial. */
  stop(): void {
    this.#watch.halt(new Halt("stopped"));
  }

  /** The same, for a solver that was lost. */
  fail(detail: string): void {
    this.#watch.halt(new Halt("solver-fault", detail));
  }

  sounding(): Sounding {
    const { value, bound, point } = this.#findings;
    const shown = { value: finiteOrNull(value), bound: finiteOrNull(bound) };
    return { ...this.#stats(), ...shown, values: point?.values, share: this.#share };
  }

  /** @throws {InputError} for a fault in the question that only a solve could show. */
  async execute(): Promise<Answer> {
    this.#watch.endBy();
    try {
      const verdict = await this.#answer().then(
        (ending): Verdict => ending ?? { status: "optimal" },
        (ending) => this.#explain(ending),
      );
      const isTrusted = this.#checked.every(({ ledger }) => ledger.consistent);
      const { value, bound, ...rest } = isTrusted ? this.#findings : {} as Findings;
      return {
        ...isTrusted ? verdict : CONTRADICTION,
        value: finiteOrNull(value),
        bound: finiteOrNull(bound),
        ...rest,
        ...!isSteering(this.question) && { method: this.#method!.name },
        objectives: summarize(this.#model).objectives,
        stats: this.#stats(),
      };
    } finally {
      this.stop();
      for (const solver of this.#solvers) solver.close();
    }
  }

  async #answer(): Promise<Ending> {
    const { question } = this, context = this.#contextFor(await this.#openSpace());
    switch (question.kind) {
      case "optimize":
        return await optimize(context, question);
      case "nadir":
        return void await nadir(context);
      case "ranges":
        return await decisionRanges(context);
      case "prefer":
        return await prefer(context, question);
      case "classify":
        return await classify(context, question);
      case "plan":
        return await judgePlan(context, question);
      case "alternatives":
        return await alternatives(context, question);
    }
  }

  #explain(ending: unknown): Verdict {
    if (ending instanceof Infeasible) {
      return { status: "infeasible", detail: "the model has no solution" };
    }
    if (ending instanceof Unbounded) {
      const { name } = this.#model.objectives[ending.objective];
      return { status: "unbounded", detail: `the objective ${quote(name)} improves without end` };
    }
    if (ending instanceof Unprovable) {
      return { status: "partial", reason: "model-class", detail: ending.message };
    }
    if (ending instanceof Halt) {
      return { status: "partial", reason: ending.reason, detail: ending.detail };
    }
    throw ending;
  }

  #contextFor(space: Space): Context {
    const { stored: result, extent } = this.settings, options = this.#options;
    // An enclosure's points are neither all of the frontier nor proven to be on it.
    const stored = result?.enclosure ? undefined : result;
    const openOracle = (problem: FloatProblem): Promise<CheckedFloatOracle> =>
      this.#openFloats(problem);
    const context: Context = {
      space,
      stored,
      optimiser: () => this.#method!.open({ space, options, stored, openOracle }),
      extent: async () =>
        extent ?? storedExtent(this.#model, options.ranges === "exact" ? stored : result) ??
          await (options.ranges === "exact"
            ? nadir({ ...context, report() {} })
            : payoffExtent(space)),
      toPoint: (found) => toPoint(this.#model, space, found, true),
      report: (findings, share) => {
        if (this.#watch.signal.aborted) return;
        this.#findings = { ...this.#findings, ...findings };
        this.#share = share;
        this.onChange();
      },
    };
    return context;
  }

  async #openSpace(): Promise<Space> {
    const model = this.#model;
    if (!isLinear(model)) {
      const { NonlinearSpace } = await import("./space/nonlinear-space.ts");
      return await NonlinearSpace.open(model, toNonlinearProblem(model), this.#pacer);
    }
    if (classOf(model) !== "integer") {
      return new FloatSpace(model, await this.#openFloats(toFloatProblem(model)));
    }
    const problem = toIntegerProblem(model), solver = await this.settings.createOracle(problem);
    return new IntegerSpace(
      model,
      this.#keep(solver, new CheckedOracle(problem, solver, this.#watch)),
    );
  }

  async #openFloats(problem: FloatProblem): Promise<CheckedFloatOracle> {
    const solver = await this.settings.createFloatOracle(problem);
    return this.#keep(solver, new CheckedFloatOracle(problem, solver, this.#watch));
  }

  #keep<Checked extends CheckedOracle | CheckedFloatOracle>(
    solver: { close(): void },
    checked: Checked,
  ): Checked {
    this.#solvers.push(solver);
    this.#checked.push(checked);
    return checked;
  }

  #stats(): Answer["stats"] {
    const solves = this.#checked.reduce((sum, oracle) => sum + oracle.solves, this.#pacer.solves);
    return { solves, seconds: this.#watch.seconds };
  }
}

const CONTRADICTION: Verdict = {
  status: "partial",
  reason: "solver-fault",
  detail: "the solver contradicted itself",
};

const finiteOrNull = (value?: number | null): number | null =>
  Number.isFinite(value) ? value! : null;

function storedExtent({ objectives }: Model, stored?: Stored): Extent | undefined {
  if (stored?.status !== "complete") return undefined;
  const ends = [...stored.points, ...stored.segments.flatMap(({ from, to }) => [from, to])];
  return extentOf(ends.map(({ values }) => values), objectives, stored.enclosure !== undefined);
}
