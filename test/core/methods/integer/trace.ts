import { solve } from "../../../../src-core/mod.ts";
import { activity } from "../../../../src-core/model/integer-problem.ts";
import { createLocalOracle } from "../../../../src-core/oracle/local-oracle.ts";
import { assertFrontier } from "../../../support/frontier-checks.ts";
import { failing } from "../../../support/oracle-doubles.ts";

/** A run on the real solver, with its subproblems after the ideal point and their optimal levels. */
export async function traceRun(model, settings) {
  const log = [];
  const createOracle = (problem) =>
    failing(() => true, ({ truth, query }) => {
      const values = truth.values?.map(Math.round);
      const point = values && problem.objectives.map((row) => Number(activity(row, values)));
      log.push({ ...query.subproblem, start: query.start, point });
      return truth;
    }, createLocalOracle)(problem);
  const result = await solve(model, { ...settings, createOracle });
  const steps = log.slice(model.objectives.length);
  return { result, steps, infeasible: steps.filter(({ point }) => !point).length };
}

/** As `traceRun`, for a run that must give the example's whole frontier. */
export async function trace({ model, frontier }, method, options = {}) {
  const traced = await traceRun(model, { method, options });
  assertFrontier(model, traced.result, frontier, JSON.stringify(options));
  return traced;
}

/** The corner of the box that a Tchebychev subproblem searches. */
export const cornerOf = ({ pieces }) =>
  pieces.map(({ weights, offset }, k) => Number(-offset / weights[k]));

/** Whether every efficient point is matched, to within the margins, by one that was found. */
export function isCovered({ model, frontier }, { points }, margins) {
  const signs = model.objectives.map(({ sense }) => sense === "min" ? 1 : -1);
  return frontier.every((missing) =>
    points.some(({ values }) =>
      values.every((value, k) => signs[k] * (value - missing[k]) <= margins[k] + 1e-9)
    )
  );
}
