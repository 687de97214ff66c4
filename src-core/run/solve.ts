import type { Frontier } from "../frontier/result.ts";
import type { Model } from "../model/model.ts";
import { Collection } from "./collection.ts";
import { LOCAL_SOLVERS } from "./local-solvers.ts";
import { Run, type RunSettings } from "./run.ts";

/** Computes a frontier in one call; by default on the calling thread. `Run` streams instead. */
export async function solve(model: Model, settings: Partial<RunSettings> = {}): Promise<Frontier> {
  const collection = new Collection();
  const run = new Run(model, { ...LOCAL_SOLVERS, ...settings }, collection.take);
  return collection.frontier(model, run.method.name, await run.execute());
}
