import type { Conflict } from "../../frontier/result.ts";
import type { Model } from "../../model/model.ts";
import { Halt } from "../../oracle/halt.ts";
import type { Probe } from "./probe.ts";
import { findRemedies } from "./remedies.ts";
import { conflictsWithin } from "./subsets.ts";

/**
 * Narrows an infeasible model to constraints that conflict, and finds how far to relax them. It
 * solves with integrality, so it also explains a model whose relaxation is feasible. When halted it
 * returns what it has, which is still a conflict.
 * @param narrowUntil when narrowing must leave the remaining time to the remedies
 * @throws {Refuted}
 */
export async function explainInfeasibility(
  model: Model,
  probe: Probe,
  narrowUntil: number,
): Promise<Conflict> {
  const variables = probe.crossedVariables.map((j) => model.variables[j].name);
  if (variables.length > 0) return { constraints: [], variables, minimal: true, remedies: [] };

  let kept = [...model.constraints.keys()];
  let minimal = false;
  let remedies: Conflict["remedies"] = [];
  await untilHalted(async () => {
    for await (kept of conflictsWithin(probe, kept)) {
      if (performance.now() > narrowUntil) return;
    }
    minimal = true;
  });
  await untilHalted(async () => {
    for await (const better of findRemedies(model, probe, kept)) remedies = better;
  });
  return { constraints: kept.map((i) => model.constraints[i].name), variables, minimal, remedies };
}

async function untilHalted(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
  }
}
