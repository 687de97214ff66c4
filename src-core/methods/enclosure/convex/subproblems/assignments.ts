// The list of the integers' assignments, and the convex problem that each of them leaves.
import { InputError } from "../../../../input-error.ts";
import { isLinear, variablesOf } from "../../../../model/expression.ts";
import type { Model } from "../../../../model/model.ts";
import { type Box, Ranges } from "../../../../model/nonlinear/ranges.ts";
import { tighten } from "../../../../model/nonlinear/tightening.ts";
import { analyse, type NonlinearProblem } from "../../../../oracle/nonlinear/problem.ts";
import { unlessConvex } from "../../search.ts";

export const MOST_ASSIGNMENTS = 1000;
/** Refusals are asked whenever a model is opened, so the listing has a budget: steps times terms. */
const LISTING = { work: 2_000_000, terms: 10_000, rounds: 3 };
/** A refusal proves the convexity of this many assignments. The run proves the rest. */
const SAMPLE = 4;
/** An error names this many of an assignment's values. */
const MOST_NAMED = 6;

const TOO_MANY =
  `it takes up to ${MOST_ASSIGNMENTS} assignments of the integers, and the model may have more`;

export function unlessListable(model: Model): string | undefined {
  const hasFew = countByBounds(model) <= MOST_ASSIGNMENTS;
  if (hasFew && isLinear(model)) return undefined;
  if (!hasFew && termCount(model) > LISTING.terms) return TOO_MANY;
  const problem = analyse(model);
  if (problem instanceof InputError) return problem.message;
  const isConvex = !unlessConvex(problem), sample: Box[] = [];
  try {
    for (const box of assignmentsOf(model, problem)) {
      if (!isConvex && sample.length < SAMPLE) sample.push(box);
      else if (hasFew) break;
    }
    for (const box of sample) subproblemAt(model, box);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return undefined;
}

/**
 * A box of the variables for each assignment that intervals cannot rule out.
 * @throws {InputError} if there are too many.
 */
export function* assignmentsOf(model: Model, problem: NonlinearProblem): Generator<Box> {
  const { graph, tape } = problem, integers = tape.variables.filter((j) => graph.nodes[j].isWhole);
  const pending = problem.isEmpty ? [] : [new Ranges(graph, problem.ranges)];
  let stepsLeft = countByBounds(model) <= MOST_ASSIGNMENTS
    ? Infinity
    : LISTING.work / termCount(model);
  for (let ranges, count = 0; (ranges = pending.pop());) {
    if (--stepsLeft < 0) throw new InputError(TOO_MANY);
    if (!tighten(ranges, tape, LISTING.rounds)) continue;
    const { lower, upper } = ranges, j = integers.find((j) => lower[j] < upper[j]);
    if (j === undefined) {
      if (++count > MOST_ASSIGNMENTS) throw new InputError(TOO_MANY);
      const length = graph.variableCount;
      yield { lower: lower.slice(0, length), upper: upper.slice(0, length) };
      continue;
    }
    const above = new Ranges(graph, ranges);
    upper[j] = Math.floor(lower[j] / 2 + upper[j] / 2);
    above.lower[j] = upper[j] + 1;
    pending.push(above, ranges);
  }
}

/**
 * The model with an assignment's integers folded in as numbers.
 * @throws {InputError} unless that is proven convex.
 */
export function subproblemAt(model: Model, { lower, upper }: Box): NonlinearProblem {
  const variables = model.variables.map((variable, j) => (
    { ...variable, lower: lower[j], upper: upper[j] }
  ));
  const problem = analyse({ ...model, variables });
  const fault = problem instanceof InputError ? problem.message : unlessConvex(problem);
  if (!fault) return problem as NonlinearProblem;
  const integers = variables.filter(({ integer }) => integer);
  const nonzeros = integers.filter(({ lower }) => lower !== 0);
  const values = (integers.length > MOST_NAMED ? nonzeros : integers)
    .map(({ name, lower }) => `${name} = ${lower}`);
  const shown = values.length > MOST_NAMED ? [...values.slice(0, MOST_NAMED), "…"] : values;
  const place = shown.join(", ") || "every integer is 0";
  throw new InputError(integers.length > 0 ? `where ${place}, ${fault}` : fault);
}

function countByBounds({ variables }: Model): number {
  return variables.reduce(
    (count, { integer, lower, upper }) =>
      integer ? count * Math.max(1, Math.round(upper) - Math.round(lower) + 1) : count,
    1,
  );
}

function termCount({ variables, objectives, constraints }: Model): number {
  return [...objectives, ...constraints].reduce(
    (count, { expression }) => count + variablesOf(expression).length,
    variables.length,
  );
}
