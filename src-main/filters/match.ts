import { type DecisionLimit, partWithin, rangeOf } from "../../src-core/frontier/limits.ts";
import { unpack } from "../project/packing.ts";
import type { Runs } from "../project/runs.ts";

export type Matches = {
  /** The keys of the points that pass. */
  points: number[];
  segments: [key: number, from: number, to: number][];
  /** The names that the run's model lacks. Their limits are left out. */
  unknown: string[];
};

/** The pieces of a run, or those of `keys`, whose stored solutions keep all the limits. */
export function matchDecisions(
  runs: Runs,
  runId: number,
  limits: readonly DecisionLimit[],
  keys?: readonly number[],
): Matches {
  const { variables } = runs.model(runId);
  const isInteger = new Map(variables.map(({ name, integer }) => [name, integer]));
  const known = limits.filter(({ name }) => isInteger.has(name));
  const names = known.map(({ name }) => name);
  const ranges = known.map((limit) => rangeOf(limit, isInteger.get(limit.name)!));
  const unknown = limits.map(({ name }) => name).filter((name) => !isInteger.has(name));
  const matches: Matches = { points: [], segments: [], unknown };

  for (const [key, amounts] of runs.amounts(runId, names, keys)) {
    if (partWithin(amounts, amounts, ranges)) matches.points.push(key);
  }
  for (const packed of runs.segments.all(runId, keys)) {
    const { from, to } = unpack(packed, variables);
    const [starts, ends] = [from, to].map(({ solution }) =>
      names.map((name) => Object.hasOwn(solution, name) ? solution[name] : 0)
    );
    const part = partWithin(starts, ends, ranges);
    if (part) matches.segments.push([packed.key, ...part]);
  }
  return matches;
}
