// One seeded model through the tree kernel, HiGHS and enumeration.
import assert from "node:assert/strict";
import { solve } from "../../src-core/mod.ts";
import { sortedKeys, valuesOf } from "./frontier-checks.ts";
import { outOfOrder } from "./oracle-doubles.ts";
import { seededRandom } from "./random-models.ts";
import { enumerateFrontier, structuredModel } from "./structured-models.ts";
import { interrupted } from "./sweep-doubles.ts";

const LARGEST_ENUMERATED = 15;

/** Returns the size of the frontier. Past 15 choices there is no enumeration to compare with. */
export async function assertAgreement(family, seed, [fewest, most]) {
  const random = seededRandom(seed);
  const size = random.integer(fewest, most);
  const objectives = random.pick(size > LARGEST_ENUMERATED ? [1, 2, 2, 2] : [1, 2, 2, 3, 3, 4]);
  const model = structuredModel(
    family,
    seed,
    objectives > 3 ? Math.min(size, 9) : size,
    objectives,
  );
  const ways = {
    "sweeps": { options: { oracle: "tree" } },
    "interrupted sweeps": { createOracle: outOfOrder(interrupted(random), 3, seed) },
    "the tree, point by point": {
      method: "search-region-enumeration",
      options: { oracle: "tree" },
    },
    "HiGHS": { method: "search-region-enumeration", options: { oracle: "highs" } },
  };
  let expected = size <= LARGEST_ENUMERATED ? sortedKeys(enumerateFrontier(model)) : undefined;
  for (const [way, settings] of Object.entries(ways)) {
    const result = await solve(model, settings);
    const label = `${family}, seed ${seed}, size ${size}, by ${way}`;
    expected ??= sortedKeys(valuesOf(result));
    assert.equal(
      result.status,
      expected.length > 0 ? "complete" : "infeasible",
      `${label}: ${result.detail}`,
    );
    assert.deepEqual(sortedKeys(valuesOf(result)), expected, label);
  }
  return expected.length;
}
