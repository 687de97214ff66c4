// A task as two goals over a box, without constraints: its aim, and the largest breach of a row or limit.
import { magnitude } from "../../../../model/nonlinear/interval.ts";
import { type Box, Ranges } from "../../../../model/nonlinear/ranges.ts";
import type { Task } from "../../../../oracle/nonlinear/task.ts";
import type { Calculus } from "../calculus.ts";
import { breachesOf, Goals, type Term } from "../goals.ts";

export const [AIM, BREACH] = [0, 1];

/** A range below this share of its values is only outward rounding. */
const ROUNDING = 1e-12;

export type Recast = {
  readonly goals: Goals;
  /** About how much the aim varies over the box. */
  readonly spread: number;
  /** How much of a row counts as one unit of the aim. The two goals share ε, so they need one scale. */
  unitOf(node: number): number;
};

export function recast(calculus: Calculus, task: Task, box: Box): Recast {
  const { graph, tape, rows, objectives, ranges } = calculus.problem;
  const natural = new Ranges(graph, box).extend(tape);
  const spreadOf = (node: number): number =>
    [natural.width(node), ranges.width(node)].find((width) =>
      width > ROUNDING * magnitude(ranges.at(node)) && width < Infinity
    ) ?? 1;
  const aims = termsOf(task, objectives);
  const spreads = aims.map(({ combination, unit }) =>
    combination.reduce((sum, { node, factor }) => sum + Math.abs(factor) * spreadOf(node), 0) / unit
  );
  const spread = Math.max(0, ...spreads) || 1,
    unitOf = (node: number): number => spreadOf(node) / spread;
  const limits = task.limits?.map((upper, k) => ({ node: objectives[k], lower: -Infinity, upper }));
  const breaches = breachesOf([...rows, ...limits ?? []], unitOf);
  return { goals: new Goals(calculus, [aims, breaches], [], new Ranges(graph)), spread, unitOf };
}

function termsOf(task: Task, objectives: readonly number[]): Term[] {
  if ("weights" in task) {
    const combination = objectives.map((node, k) => ({ node, factor: task.weights[k] }));
    return [{ combination: combination.filter(({ factor }) => factor !== 0), origin: 0, unit: 1 }];
  }
  return objectives.map((node, k) => (
    { combination: [{ node, factor: 1 }], origin: task.origin[k], unit: task.direction[k] }
  )).filter(({ origin }) => origin < Infinity);
}
