// Holds the enclosure of a random nonlinear model against points sampled from its box.
import assert from "node:assert/strict";
import { solve } from "../../src-core/mod.ts";
import { checkEnclosure, valuesAt } from "./enclosure-checks.ts";
import { randomNonlinearModel, sampledSolutions } from "./random-formulas.ts";
import { seededRandom } from "./random-models.ts";

/** Returns the result, or undefined if `settings.method` refuses the model. */
export async function checkAgainstSamples(seed, { share = 0.05, ...settings } = {}, shape = {}) {
  const random = seededRandom(seed);
  const model = randomNonlinearModel(random, {
    objectives: random.pick([1, 2, 2, 2, 3]),
    ...shape,
  });
  const name = `seed ${seed}`, samples = sampledSolutions(random, model, 400);
  const epsilon = { amount: model.objectives.length > 2 ? 3 * share : share, relative: true };
  const result = await solve(model, { epsilon, ...settings }).catch((error) => {
    if (!settings.method || !error.message.includes("cannot solve this model")) throw error;
  });
  if (!result) return undefined;
  if (result.status === "infeasible") assert.deepEqual(samples, [], `${name} has solutions`);
  if (!result.enclosure) return result;
  checkEnclosure({ name, model }, result, { share: epsilon.amount });
  for (const sample of samples) {
    const values = valuesAt(model, sample);
    const isBehind = (corner) =>
      corner.every((bound, k) =>
        (model.objectives[k].sense === "min" ? 1 : -1) * (values[k] - bound) >=
          -1e-12 * (1 + Math.abs(bound))
      );
    assert.ok(
      result.enclosure.optimistic.some(isBehind),
      `${name}: ${values} beats every optimistic corner`,
    );
  }
  return result;
}
