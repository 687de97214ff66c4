// How a plan that was picked from one model fares in a changed copy of it.
import type { Answer, Breach, Question } from "../../src-core/frontier/answer.ts";
import type { PlanVerdict } from "../../src-core/frontier/scenario.ts";
import { isContinuous } from "../../src-core/model/classify.ts";
import { isLinear, variablesOf } from "../../src-core/model/expression.ts";
import type { Model, Variable } from "../../src-core/model/model.ts";
import {
  rowBreaches,
  valueOf,
  variableBreaches,
} from "../../src-core/queries/steering/breaches.ts";
import { valuesByIndex } from "../../src-core/run/translation.ts";
import { NONLINEAR_STEERING } from "../../src-core/tolerances.ts";

/** Puts a question to the changed model. */
export type Ask = (question: Extract<Question, { kind: "plan" }>) => Promise<Answer>;

const MOST_BREACHES = 20;

const REASONS: Partial<Record<string, string>> = {
  "stopped": "the check was stopped",
  "time-limit": "time ran out",
};

/** `plan` has no auxiliary decisions. Those that it does not name are zero. */
export async function judge(
  model: Model,
  plan: Record<string, number>,
  ask: Ask,
): Promise<PlanVerdict> {
  const { variables, constraints, objectives } = model;
  const names = new Set(variables.map(({ name }) => name));
  const lacking = Object.keys(plan).find((name) => !names.has(name));
  if (lacking !== undefined) return { kind: "foreign", detail: lacking };

  const levels = valuesByIndex(model)(plan);
  const isGiven = ({ expression }: Pick<Model["objectives"][0], "expression">): boolean =>
    !variablesOf(expression).some((j) => variables[j].auxiliary);
  const computed = objectives.map(({ expression }) => valueOf(expression, variables, levels));
  const values = objectives.every(isGiven) && computed.every(Number.isFinite)
    ? computed
    : undefined;
  const broken = async (breaches: Breach[], own?: number[]): Promise<PlanVerdict> => ({
    kind: "broken",
    values: own,
    breaches: breaches.slice(0, MOST_BREACHES),
    breachCount: breaches.length,
    mendable: await isMendable(variables, levels, ask),
  });

  // Without auxiliary decisions, arithmetic alone tells whether it keeps the rules.
  const isWhole = !variables.some(({ auxiliary }) => auxiliary);
  const breaches = [
    ...variables.flatMap((own, j) => own.auxiliary ? [] : variableBreaches(own, levels[j])),
    ...constraints.filter(isGiven).flatMap((rule) => rowBreaches(rule, variables, levels)),
  ];
  if (isWhole && breaches.length > 0) return await broken(breaches, values);

  const answer = await ask({ kind: "plan", plan, rest: "zero" });
  const { status, plan: found, start, point, reason = "", detail = "the solver failed" } = answer;
  const named = found?.breaches.length ? found.breaches : breaches;
  // A plan that arithmetic accepts and the solver does not lies within rounding of a limit.
  const isRefused = found?.verdict === "broken" || status === "infeasible";
  if (named.length > 0 || (status === "infeasible" && !isWhole)) return await broken(named, values);
  if (isRefused) return { kind: "unknown", values, detail: "it lies too close to a limit to tell" };
  if (!found || status !== "optimal") {
    return { kind: isWhole ? "feasible" : "unknown", values, detail: REASONS[reason] ?? detail };
  }
  if (found.verdict === "beaten") return { kind: "beaten", values: start, better: point?.values };
  // A solve is accepted that rounding has stopped at up to ten times its gap.
  const precision = isLinear(model) ? undefined : 10 * NONLINEAR_STEERING;
  return { kind: "efficient", values: start, precision };
}

/** Undefined unless the model has both kinds of decision, and the answer is proven. */
async function isMendable(
  variables: readonly Variable[],
  levels: Float64Array,
  ask: Ask,
): Promise<boolean | undefined> {
  const whole = variables.flatMap(({ name, integer, auxiliary }, j) =>
    integer && !auxiliary ? [[name, levels[j]] as const] : []
  );
  if (whole.length === 0 || !variables.some(isContinuous)) return undefined;
  const { status, plan } = await ask({
    kind: "plan",
    plan: Object.fromEntries(whole),
    rest: "best",
  });
  return plan ? plan.verdict !== "broken" : status === "infeasible" ? false : undefined;
}
