import assert from "node:assert/strict";
import { solve } from "../../../../../src-core/mod.ts";
import { createLocalFloatOracle } from "../../../../../src-core/oracle/float/local-oracle.ts";
import {
  assertHonestStop,
  BINARY_VARIANTS,
  binaryModel,
  GENERAL_VARIANTS,
  generalModel,
} from "../../../../support/branching.ts";
import { lp } from "../../../../support/known-models.ts";
import { nameOf } from "../../../../support/method-variants.ts";
import { failing, outOfOrder } from "../../../../support/oracle-doubles.ts";
import { assertSlicedFrontier, rescaled, sliceChains } from "../../../../support/sliced-models.ts";

/** Set BRANCHING_SEEDS for a longer run. */
const SEEDS = Number(Deno.env.get("BRANCHING_SEEDS") ?? 30);

/** `rich` has a frontier of many pieces. */
const FAMILIES = [
  { variants: GENERAL_VARIANTS, modelOf: generalModel, rich: generalModel(9) },
  { variants: BINARY_VARIANTS, modelOf: binaryModel, rich: binaryModel(13) },
];

const FAULTS = [
  () => ({ status: "time-limit" }),
  () => Promise.reject(new Error("lost")),
];

for (const { variants, modelOf, rich } of FAMILIES) {
  const [{ method }] = variants, chains = sliceChains(rich);

  Deno.test(`${method} matches enumeration, in any units and with several workers`, async () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const variant = variants[seed % variants.length], original = modelOf(seed);
      const createFloatOracle = outOfOrder(createLocalFloatOracle, 1 + seed % 4, seed);
      for (const unit of [1, seed % 2 ? 1e-4 : 1e6]) {
        const model = rescaled(original, unit);
        const result = await solve(model, { ...variant, createFloatOracle });
        const label = `${nameOf(variant)}, seed ${seed}, unit ${unit}`;
        assertSlicedFrontier(model, result, sliceChains(original), { unit, label });
        const { hypervolumeGap = 0, hausdorffGap = 0 } = result.details ?? {};
        assert.deepEqual([hypervolumeGap, hausdorffGap], [0, 0], label);
      }
    }
  });

  Deno.test(`${method} is honest when the solver fails on call n`, async () => {
    for (const [place, variant] of variants.entries()) {
      const workers = outOfOrder(createLocalFloatOracle, 1 + place % 2, place);
      const complete = await solve(rich, { ...variant, createFloatOracle: workers });
      assertSlicedFrontier(rich, complete, chains);
      const calls = complete.stats.solves;
      for (const [i, call] of [place + 1, calls >> 2, calls >> 1, calls - 2 - place].entries()) {
        const createFloatOracle = failing((n) => n >= call, FAULTS[i % 2], workers);
        const result = await solve(rich, { ...variant, createFloatOracle });
        assertHonestStop(rich, result, complete, chains, `${nameOf(variant)}, call ${call}`);
      }
    }
  });

  Deno.test(`${method} stops sooner, as partial, at an epsilon or a hypervolume gap`, async () => {
    const variant = variants[1], complete = await solve(rich, variant);
    const stopped = async (settings) => {
      const result = await solve(rich, { ...variant, ...settings });
      assertHonestStop(rich, result, complete, chains, JSON.stringify(settings));
      assert.equal(result.reason, "epsilon");
      assert.ok(result.stats.solves < complete.stats.solves);
      return result;
    };
    const relative = await stopped({ epsilon: { amount: 0.15, relative: true } });
    assert.ok(relative.guarantee.share <= 0.15 + 1e-12);
    assert.ok(Math.abs(relative.details.hausdorffGap - 100 * relative.guarantee.share) < 1e-4);
    const absolute = await stopped({ epsilon: { amount: 6, relative: false } });
    assert.ok(absolute.guarantee.margins.every((margin) => margin <= 6));
    const { details } = await stopped({ options: { ...variant.options, "hypervolume-gap": 40 } });
    assert.ok(details.hypervolumeGap > 0 && details.hypervolumeGap <= 40);
  });

  Deno.test(`${method} keeps all workers busy`, async () => {
    let [running, most] = [0, 0];
    const createFloatOracle = async (problem) => {
      const inner = await outOfOrder(createLocalFloatOracle, 4, 0)(problem);
      const counted = (query) => {
        most = Math.max(most, ++running);
        return inner.solve(query).finally(() => running--);
      };
      return { ...inner, solve: counted };
    };
    assertSlicedFrontier(rich, await solve(rich, { ...variants[1], createFloatOracle }), chains);
    assert.ok(most >= 4, `only ${most} at once`);
  });

  Deno.test(`${method} tells one point, no solution and no end apart`, async () => {
    const solved = (text) =>
      solve(lp(`min multi-objectives ${text}\nbinaries a b\nend`), { method });
    for (const goals of ["f: a + b g: a + x", "f: 0 a + 0 b g: x"]) {
      const { status, points } = await solved(`${goals}\nst x + b >= 0`);
      assert.deepEqual([status, points.map(({ values }) => values)], ["complete", [[0, 0]]]);
    }
    const none = await solved("f: a g: x - b\nst half: 2 a + 2 b = 1");
    assert.deepEqual([none.status, none.conflict.constraints], ["infeasible", ["half"]]);
    const endless = await solved("f: a + b g: - a - x");
    assert.deepEqual([endless.status, endless.unbounded.objective], ["unbounded", "g"]);
  });
}
