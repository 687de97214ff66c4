import type { Conflict } from "../frontier/result.ts";
import type { Model } from "../model/model.ts";
import type { CheckedOracle } from "../oracle/checked-oracle.ts";
import { Halt } from "../oracle/halt.ts";

/**
 * Narrows an infeasible model to constraints that conflict, by dropping blocks of falling size.
 * It solves with integrality, so it also explains a model whose relaxation is feasible. When
 * halted it returns what it has, which is still a conflict.
 */
export async function findConflict(model: Model, oracle: CheckedOracle): Promise<Conflict> {
  const { lower, upper } = oracle.problem;
  const variables = model.variables.filter((_, j) => lower[j] > upper[j]).map(({ name }) => name);
  if (variables.length > 0) return { constraints: [], variables, minimal: true };

  let kept = [...model.constraints.keys()];
  let minimal = true;
  try {
    for (let size = kept.length; size > 1;) {
      size = Math.ceil(Math.min(size, kept.length) / 2);
      for (let from = 0; from < kept.length;) {
        const constraints = kept.toSpliced(from, size);
        if (await oracle.minimize({ ...oracle.anySolution(), constraints })) from += size;
        else kept = constraints;
      }
    }
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    minimal = false;
  }
  return { constraints: kept.map((i) => model.constraints[i].name), variables, minimal };
}
