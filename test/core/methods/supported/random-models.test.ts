// Both methods against hulls by brute force, with mixed senses, and in other units.
import assert from "node:assert/strict";
import { solve, weigh } from "../../../../src-core/mod.ts";
import { createLocalFloatOracle } from "../../../../src-core/oracle/float/local-oracle.ts";
import { assertFrontier, assertHonestPartial } from "../../../support/frontier-checks.ts";
import { inOtherUnits } from "../../../support/mixed-models.ts";
import { enumeratingOracle, outOfOrder } from "../../../support/oracle-doubles.ts";
import { randomCase } from "../../../support/random-models.ts";
import { structuredModel } from "../../../support/structured-models.ts";
import {
  assertWeights,
  randomLinearModel,
  upperImageOfModel,
  upperImageOfPoints,
} from "../../../support/upper-images.ts";
import { assertFindsHull, relaxed, weighingsFor } from "../../../support/weight-checks.ts";

const COUNTS = [3, 2, 3, 4, 3, 5];
const EXPONENTS = [[], Array(5).fill(-4), Array(5).fill(6), [6, -4, 0, 6, -4]];

const inTurn = (items, seed) => items[seed % items.length];
const courseFor = (model, seed) => inTurn(weighingsFor(model), Math.floor(seed / 2));

async function compare(count, shape, exponents = EXPONENTS) {
  for (let seed = 0; seed < count; seed++) {
    const model = randomLinearModel(seed, { objectives: inTurn(COUNTS, seed), ...shape(seed) });
    const hull = upperImageOfModel(model);
    const createFloatOracle = outOfOrder(createLocalFloatOracle, inTurn([1, 3], seed), seed);
    const settings = { ...courseFor(model, seed), createFloatOracle };
    for (const powers of exponents) {
      await assertFindsHull(model, hull, settings, `seed ${seed}`, powers);
    }
  }
}

const spread = (seed) => inTurn([1, 9, 2, 100, 9], seed);

Deno.test("linear programs have the vertices, faces and weights of brute force", () =>
  compare(20, (seed) => ({ spread: spread(seed) })));

Deno.test("linear programs without bounds have its directions too", () =>
  compare(18, (seed) => ({ spread: spread(seed), endless: true })));

Deno.test("mixed-integer models have the hull of all their slices", () =>
  compare(8, (seed) => ({ spread: spread(seed), integers: 1, objectives: 2 + seed % 2 }), [
    EXPONENTS[3],
  ]));

Deno.test("the units of rows and variables change nothing", async () => {
  for (let seed = 0; seed < 12; seed++) {
    const model = randomLinearModel(seed, { objectives: inTurn(COUNTS, seed), spread: 9 });
    const [restated, hull] = [inOtherUnits(model, seed, 0), upperImageOfModel(model)];
    await assertFindsHull(restated, hull, courseFor(model, seed), `seed ${seed}`);
  }
});

Deno.test("integer models have the hull of their enumerated frontier, and claim no more", async () => {
  const statuses = new Set();
  for (let seed = 0; seed < 120; seed++) {
    const style = inTurn(["ties", "whole", "prices", "large", "nearlyEqual"], seed);
    const { model, frontier } = randomCase(seed, { objectives: inTurn(COUNTS, seed), style });
    if (frontier.length > 16) continue;
    const hull = frontier.length > 0 ? upperImageOfPoints(model, frontier) : undefined;
    const course = courseFor(model, seed), label = `seed ${seed}`;
    await assertFindsHull(model, hull, course, label, inTurn(EXPONENTS, seed));
    if (!hull) continue;

    // Workers that answer out of turn, and break ties at random.
    const settings = { ...course, createOracle: outOfOrder(enumeratingOracle, 3, seed) };
    await assertFindsHull(model, hull, settings, label);
    const result = await solve(model, settings);
    statuses.add(result.status);
    (result.status === "complete" ? assertFrontier : assertHonestPartial)(
      model,
      result,
      frontier,
      label,
    );
  }
  assert.deepEqual(statuses, new Set(["complete", "partial"]));
});

Deno.test("a degenerate assignment's relaxation has, in floats, the exact map of its integers", async () => {
  for (const [size, objectives] of [[30, 3], [12, 4]]) {
    const model = structuredModel("degenerate", 1, size, objectives);
    assertWeights(model, await weigh(relaxed(model)), await weigh(model), `${objectives}`);
  }
});
