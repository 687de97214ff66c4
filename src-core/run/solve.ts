import { bestFirst } from "../frontier/ordering.ts";
import type { Frontier, Point } from "../frontier/result.ts";
import { summarize } from "../model/classify.ts";
import type { Model } from "../model/model.ts";
import { createLocalFloatOracle } from "../oracle/float/local-oracle.ts";
import { createLocalOracle } from "../oracle/local-oracle.ts";
import { Run, type RunSettings } from "./run.ts";

/** Computes a frontier in one call; by default on the calling thread. `Run` streams instead. */
export async function solve(model: Model, settings: Partial<RunSettings> = {}): Promise<Frontier> {
  const points = new Map<number, Point>();
  const run = new Run(
    model,
    { createOracle: createLocalOracle, createFloatOracle: createLocalFloatOracle, ...settings },
    ({ key, point }) => point ? points.set(key, point) : points.delete(key),
  );
  const outcome = await run.execute();
  const { objectives } = summarize(model);
  return {
    ...outcome,
    method: run.method.name,
    objectives,
    points: bestFirst(points.values(), objectives),
    segments: [],
  };
}
