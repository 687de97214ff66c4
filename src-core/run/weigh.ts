// The map of weights: which point is best under which priorities.
import type { Outcome, Weights } from "../frontier/result.ts";
import { InputError, quote } from "../input-error.ts";
import { SUPPORTED_METHODS } from "../methods/supported/mod.ts";
import { classify, summarize } from "../model/classify.ts";
import type { Model } from "../model/model.ts";
import { LOCAL_SOLVERS } from "./local-solvers.ts";
import { Run, type RunSettings } from "./run.ts";

/** Computes the map in one call; by default on the calling thread. */
export async function weigh(model: Model, settings: Partial<RunSettings> = {}): Promise<Weights> {
  const run = new Run(
    model,
    { ...LOCAL_SOLVERS, ...settings, method: weighingMethod(settings) },
    () => {},
  );
  return weightsOf(model, run, await run.execute());
}

/**
 * The method asked for, or else the first that has the options.
 * @throws {InputError} if it gives no weights.
 */
export function weighingMethod({ method, options = {} }: Partial<RunSettings>): string {
  const names = SUPPORTED_METHODS.map(({ name }) => name);
  if (method === undefined) {
    const known = SUPPORTED_METHODS.map((candidate) =>
      Object.keys(options).filter((key) => Object.hasOwn(candidate.options, key)).length
    );
    return names[known.indexOf(Math.max(...known))];
  }
  if (names.includes(method)) return method;
  throw new InputError(
    `for weights, expected the method ${names.join(" or ")}, found ${quote(method)}`,
  );
}

export function weightsOf(model: Model, run: Run, outcome: Outcome): Weights {
  const { status, reason, detail, conflict, unbounded, stats } = outcome;
  // What leaves a frontier with integers partial takes nothing from its map.
  const ending = reason === "supported-only"
    ? { status: "complete" as const }
    : { status, reason, detail };
  return {
    ...ending,
    method: run.method.name,
    objectives: summarize(model).objectives,
    points: run.weightedPoints(),
    supportedOnly: classify(model) !== "linear",
    conflict,
    unbounded,
    stats,
  };
}
