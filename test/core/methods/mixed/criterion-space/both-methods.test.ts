import assert from "node:assert/strict";
import { solve } from "../../../../../src-core/mod.ts";
import { createLocalFloatOracle } from "../../../../../src-core/oracle/float/local-oracle.ts";
import { Collection } from "../../../../../src-core/run/collection.ts";
import { Run } from "../../../../../src-core/run/run.ts";
import { assertHonestStop, assertNear, generalModel } from "../../../../support/branching.ts";
import {
  chainsModel,
  conesModel,
  conesOutline,
  EXACT_VARIANTS,
  fixedWidthCones,
  outline,
  randomChains,
  randomWidthCones,
} from "../../../../support/criterion-space.ts";
import { lp } from "../../../../support/known-models.ts";
import { nameOf } from "../../../../support/method-variants.ts";
import { failing, outOfOrder } from "../../../../support/oracle-doubles.ts";
import { assertSlicedFrontier, rescaled, sliceChains } from "../../../../support/sliced-models.ts";

/** Set CRITERION_SEEDS for a longer run. */
const SEEDS = Number(Deno.env.get("CRITERION_SEEDS") ?? 14);

/** Shifts by one each round, since the models' shapes have the same period. */
const variantFor = (seed) => EXACT_VARIANTS[(seed + Math.floor(seed / 7)) % EXACT_VARIANTS.length];

async function assertMatches(seed, original, chains, units) {
  const variant = variantFor(seed);
  const createFloatOracle = outOfOrder(createLocalFloatOracle, 1 + seed % 3, seed);
  for (const unit of units) {
    const model = rescaled(original, unit);
    const result = await solve(model, { ...variant, createFloatOracle });
    const label = `${nameOf(variant)}, seed ${seed}, unit ${unit}`;
    assertSlicedFrontier(model, result, chains, { unit, label });
  }
}

Deno.test("models with general integers match enumeration, in any units", async () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const model = generalModel(seed);
    await assertMatches(seed, model, sliceChains(model), [1, 1e-4, 1e6]);
  }
});

Deno.test("slices that cross, touch and overlap match enumeration", async () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const chains = randomChains(seed);
    await assertMatches(seed, chainsModel(chains), chains, [[1, 1e-4, 1e6][seed % 3]]);
  }
});

Deno.test("both cone generators have their closed forms, with 3n + 2 end points", async () => {
  for (const [seed, variant] of EXACT_VARIANTS.entries()) {
    for (const cones of [randomWidthCones(seed, 4, 0.25), fixedWidthCones(seed, 3)]) {
      const result = await solve(conesModel(cones), variant), found = outline(result);
      assert.equal(result.status, "complete");
      assertNear(found, conesOutline(cones));
      const ends = new Set(found.flat().map(([x, y]) => `${x.toFixed(5)} ${y.toFixed(5)}`));
      assert.equal(ends.size, 3 * cones.cones.length + 2);
    }
  }
});

Deno.test("a point that a strict limit would pass over is found", async () => {
  const chains = [[[0, 10], [10, 0]], [[5, 2]], [[4.999998, 3.5]], [[6.5, 1.999998]]];
  for (const variant of EXACT_VARIANTS) {
    const { points } = await solve(chainsModel(chains), variant);
    assert.deepEqual(points.map(({ values }) => values), [chains[2], chains[1], chains[3]].flat());
  }
});

const RICH = [[[0, 20], [8, 10], [20, 2]], [[4, 18], [16, 0]], [[6, 11]], [[1, 17], [3, 16]]];

const FAULTS = [
  () => ({ status: "time-limit" }),
  () => Promise.reject(new Error("lost")),
  () => ({ status: "doubt", detail: "unsure" }),
];

Deno.test("a solver that fails from call n on leaves an honest partial result", async () => {
  const model = chainsModel(RICH);
  for (const [place, variant] of EXACT_VARIANTS.entries()) {
    const workers = outOfOrder(createLocalFloatOracle, 1 + place % 2, place);
    const complete = await solve(model, { ...variant, createFloatOracle: workers });
    assertSlicedFrontier(model, complete, RICH);
    const calls = complete.stats.solves;
    for (const [i, call] of [place + 1, calls >> 1, calls - place].entries()) {
      const createFloatOracle = failing((n) => n >= call, FAULTS[(place + i) % 3], workers);
      const result = await solve(model, { ...variant, createFloatOracle });
      assertHonestStop(model, result, complete, RICH, `${nameOf(variant)}, call ${call}`);
    }
  }
});

Deno.test("a run that is stopped or out of time is partial, and shows what is open", async () => {
  const model = chainsModel(RICH);
  for (const variant of [EXACT_VARIANTS[0], EXACT_VARIANTS[5]]) {
    const complete = await solve(model, variant), collection = new Collection();
    const stop = ({ truth }) => (run.stop(), truth);
    const isLate = (call) => call === Math.floor(0.8 * complete.stats.solves);
    const createFloatOracle = failing(isLate, stop, createLocalFloatOracle);
    const run = new Run(model, { ...variant, createFloatOracle }, collection.take);
    const stopped = collection.frontier(model, variant.method, await run.execute());
    assertHonestStop(model, stopped, complete, RICH, variant.method);
    assert.ok(stopped.segments.length > 0 && stopped.openRegions.length > 0);
    const late = await solve(model, { ...variant, timeLimit: 1e-9 });
    assertHonestStop(model, late, complete, RICH, variant.method);
    assert.deepEqual([stopped.reason, late.reason], ["stopped", "time-limit"]);
  }
});

Deno.test("one point, no solution and no end are told apart", async () => {
  for (const method of ["boxed-line", "milp-lp-alternation"]) {
    const solved = (text) =>
      solve(lp(`min multi-objectives ${text}\nbinaries a b\nend`), { method });
    for (const goals of ["f: a + b g: a + x", "f: 0 a + 0 b g: x"]) {
      const { status, points } = await solved(`${goals}\nst x + b >= 0`);
      assert.deepEqual([status, points.map(({ values }) => values)], ["complete", [[0, 0]]]);
    }
    assert.equal((await solved("f: a g: x - b\nst half: 2 a + 2 b = 1")).status, "infeasible");
    assert.equal((await solved("f: a + b g: - a - x")).status, "unbounded");
    await assert.rejects(async () => await solved("f: a g: b h: x"), /needs two objectives/);
  }
});
