import assert from "node:assert/strict";
import { solve } from "../../../src-core/mod.ts";
import { lp } from "../../support/known-models.ts";
import {
  assertOptimum,
  exactOptimum,
  fixedChargeModel,
  inOtherUnits,
  MIXED_STYLES,
  randomMixedModel,
} from "../../support/mixed-models.ts";

/** Set MIXED_SEEDS for a longer run. */
const SEEDS = [...Array(Number(Deno.env.get("MIXED_SEEDS") ?? 25)).keys()];

const KNOWN = {
  "a vertex": ["max 3 x + 5 y\nst x <= 4\n2 y <= 12\n3 x + 2 y <= 18", 36, { x: 2, y: 6 }],
  "decimals and a constant": [
    "min 0.1 x + 0.2 y - 0.3\nst 0.1 x + 0.7 y = 1\n0.3 x - 0.9 y = 0",
    0.2,
    { x: 3, y: 1 },
  ],
  "terms that cancel": ["min 1000.1 x - 1000 y\nst x - y = 0\nx >= 1", 0.1, { x: 1, y: 1 }],
  "an optimum of zero": ["min 0.3 x - 0.1 y\nst y - 3 x <= 0\nx >= 0.7\nbounds x <= 0.7", 0, {
    x: 0.7,
    y: 2.1,
  }],
  "no constraints": ["max x - y\nbounds x <= 2.5", 2.5, { x: 2.5 }],
  "no costs": ["min 0 x + 7\nst x = 0.5", 7, { x: 0.5 }],
  "only fixed variables": ["min x + y\nst x + y <= 1\nbounds x = 0.1 y = 0.2", 0.3, {
    x: 0.1,
    y: 0.2,
  }],
  "a whole number and a rest": ["max 5 n + x\nst 2 n + x <= 7.5\ngenerals n", 16.5, {
    n: 3,
    x: 1.5,
  }],
  "a coefficient that HiGHS would drop": ["max x\nst 1e-13 x + y <= 1", 1e13, { x: 1e13 }],
  "a cost below HiGHS's tolerance": ["max 1e-12 x\nst x <= 3", 3e-12, { x: 3 }],
  "a bound that HiGHS takes as infinite": ["max x\nst 2 x <= 5e22", 2.5e22, { x: 2.5e22 }],
  "a switch that a tolerance would leave off": [
    "min 100 open + x\nst x - 1e12 open <= 0\nx >= 0.5\nbinaries open",
    100.5,
    { open: 1, x: 0.5 },
  ],
  "a small limit behind a large switch": [
    "max x\nst x + 1e9 on <= 1000000005.1\non >= 1\nbinaries on",
    5.1,
    { x: 5.1, on: 1 },
  ],
  "a large whole number": ["min n + 3 x\nst 7 n + 7 x >= 70000001.4\ngenerals n", 10000000.6, {
    n: 1e7,
    x: 0.2,
  }],
};

Deno.test("known optima come out as their author would write them", async () => {
  for (const [name, [text, value, solution]] of Object.entries(KNOWN)) {
    const { status, method, points, openRegions } = await solve(lp(`${text}\nend`));
    assert.deepEqual({ name, status, method, points, openRegions }, {
      name,
      status: "complete",
      method: "single-objective",
      points: [{ values: [value], solution, proven: true }],
      openRegions: [],
    });
  }
});

for (const style of Object.keys(MIXED_STYLES)) {
  Deno.test(`random models with ${style} agree with exact elimination, in any units`, async () => {
    for (const seed of SEEDS) {
      const model = randomMixedModel(seed, style);
      assertOptimum(model, await solve(model), exactOptimum(model), `seed ${seed}`);
      const other = inOtherUnits(model, seed, seed % 2 ? 8 : -8);
      assertOptimum(other, await solve(other), exactOptimum(other), `seed ${seed}, other units`);
    }
  });
}

Deno.test("big-M models agree with exact elimination", async () => {
  for (const large of [1e3, 1e5, 1e6, 1e7, 1e9, 1e12]) {
    for (const seed of SEEDS.filter((seed) => seed % 3 === 0)) {
      const model = fixedChargeModel(seed, large);
      assertOptimum(model, await solve(model), exactOptimum(model), `${large}, seed ${seed}`);
    }
  }
});

Deno.test("an unbounded model names its objective and the variables that run away", async () => {
  const cases = [
    ["max gain: x + z\nst x - 2 y <= 1\nz <= 4", ["x", "y"]],
    ["min gain: x + y\nst y >= 1\nbounds x free", ["x"]],
    ["max gain: 1e-12 x + z\nst z <= 4", ["x"]],
    ["max gain: x + b\nst x - 0.5 n = 0.25\ngenerals n\nbinaries b", ["x", "n"]],
  ];
  for (const [text, variables] of cases) {
    const { status, unbounded, points } = await solve(lp(`${text}\nend`));
    assert.deepEqual([status, unbounded, points], [
      "unbounded",
      { objective: "gain", variables },
      [],
    ]);
  }
});

Deno.test("a model without a whole solution is infeasible, though its relaxation is unbounded", async () => {
  const model = lp("max x\nst half: a + b = 1\nsame: a - b = 0\nx + a >= 1\ngenerals a b\nend");
  const { status, conflict } = await solve(model);
  assert.deepEqual([status, conflict.constraints], ["infeasible", ["half", "same"]]);
});

Deno.test("a model that is infeasible by less than HiGHS's tolerance is infeasible", async () => {
  for (const text of ["x + y >= 1.00000005\nx + y <= 1", "x + y >= 2e-12\nx + y <= 1e-12"]) {
    assert.equal((await solve(lp(`min x\nst ${text}\nend`))).status, "infeasible");
  }
});
