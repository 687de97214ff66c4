import assert from "node:assert/strict";
import { chooseMethod } from "../../../../src-core/methods/registry.ts";
import { solve } from "../../../../src-core/mod.ts";
import { assertFrontier, assertHonestPartial } from "../../../support/frontier-checks.ts";
import { randomCase, STYLES, withFreeVariables } from "../../../support/random-models.ts";

Deno.test("twelve goals over a few variables give the frontier of brute force, by default", async () => {
  for (const [seed, style] of Object.keys(STYLES).flatMap((name) => [name, name, name]).entries()) {
    const { model, frontier } = randomCase(seed, { objectives: 12, style, variables: 5 });
    assert.equal(chooseMethod(model).method.name, "plan-enumeration");
    assertFrontier(model, await solve(model), frontier, `seed ${seed}`);
  }
});

Deno.test("with two goals it leaves out the many dominated plans", async () => {
  for (let seed = 0; seed < 10; seed++) {
    const { model, frontier } = randomCase(seed, { objectives: 2, style: "ties", variables: 9 });
    assertFrontier(model, await solve(model, { method: "plan-enumeration" }), frontier);
  }
});

Deno.test("it claims nothing when out of time, and leaves unbounded variables to the zones", async () => {
  const { model, frontier } = randomCase(1, { objectives: 12, style: "whole", variables: 5 });
  assertHonestPartial(model, await solve(model, { timeLimit: 0 }), frontier);
  assert.equal(chooseMethod(withFreeVariables(model)).method.name, "search-region-enumeration");
});
