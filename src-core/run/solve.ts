import type { Frontier } from "../frontier/result.ts";
import type { Model } from "../model/model.ts";
import { createLocalFloatOracle } from "../oracle/float/local-oracle.ts";
import { createLocalOracle } from "../oracle/local-oracle.ts";
import { Collection } from "./collection.ts";
import { Run, type RunSettings } from "./run.ts";

/** Computes a frontier in one call; by default on the calling thread. `Run` streams instead. */
export async function solve(model: Model, settings: Partial<RunSettings> = {}): Promise<Frontier> {
  const collection = new Collection();
  const solvers = { createOracle: createLocalOracle, createFloatOracle: createLocalFloatOracle };
  const run = new Run(model, { ...solvers, ...settings }, collection.take);
  return collection.frontier(model, run.method.name, await run.execute());
}
