import assert from "node:assert/strict";
import { chooseMethod } from "../../../src-core/methods/registry.ts";
import { lp, oneOf } from "../../support/known-models.ts";

const [one, two, three] = [[1], [1, 2], [1, 2, 3]].map((point) => oneOf([point]));
const refuses = (model, request, message) =>
  assert.throws(() => chooseMethod(model, request), { name: "InputError", message });

Deno.test("the default method is the first that fits the model and has the options", () => {
  for (const model of [one, two, three]) {
    assert.equal(chooseMethod(model).method.name, "zone-sweep");
  }
  const withVariant = (model, variant) => chooseMethod(model, { options: { variant } }).method.name;
  assert.deepEqual([
    withVariant(one, "direct"),
    withVariant(two, "fpa"),
    withVariant(three, "direct"),
  ], [
    "search-region-enumeration",
    "frontier-partitioner",
    "search-region-enumeration",
  ]);
});

Deno.test("a method that does not fit refuses with the reason", () => {
  refuses(three, { method: "frontier-partitioner" }, /needs two objectives, the model has 3/);
  const mixed = lp("min multi-objectives a: x + n b: y c: n\ngenerals n\nend");
  refuses(mixed, { method: "search-region-enumeration" }, /"x" and 1 more are continuous/);
});

Deno.test("one objective with continuous variables has a method of its own", () => {
  const mixed = lp("min x + n\ngenerals n\nend");
  assert.equal(chooseMethod(mixed).method.name, "single-objective");
  refuses(mixed, { options: { arithmetic: "exact" } }, /exact needs every variable to be integer/);
  refuses(two, { method: "single-objective" }, /needs one objective, the model has 2/);
  refuses(one, { method: "single-objective" }, /every variable is integer/);
});

Deno.test("a search by weights is the default only where it finds the whole frontier", () => {
  const linear = "min multi-objectives a: x b: y c: n\n";
  assert.equal(chooseMethod(lp(`${linear}end`)).method.name, "dichotomic-search");
  const mixed = lp(`${linear}generals n\nend`);
  refuses(mixed, {}, /the variable "x" needs an upper bound/);
  const bounded = lp(`${linear}bounds x <= 1\ny <= 1\nn <= 3\ngenerals n\nend`);
  assert.equal(chooseMethod(bounded).method.name, "hybrid-patch-decomposition");
  refuses(three, { options: { distance: 10 } }, /unknown option "distance"/);
  const exact = { method: "dichotomic-search", options: { arithmetic: "exact" } };
  assert.equal(chooseMethod(three, exact).options.arithmetic, "exact");
  refuses(mixed, exact, /exact needs every variable to be integer/);
  refuses(two, { method: "weight-set-decomposition" }, /needs three objectives, the model has 2/);
});

Deno.test("a model without an objective is refused", () => {
  refuses({ ...one, objectives: [] }, {}, /no objective/);
});

Deno.test("a variable fixed at a whole number does not count as continuous", () => {
  const model = lp("min x + 5 Constant\nbounds Constant = 1\ngenerals x\nend");
  assert.equal(chooseMethod(model).method.name, "zone-sweep");
});

Deno.test("an unknown method or option is refused with the known ones", () => {
  refuses(two, { method: "guess" }, /"guess": expected one of zone-sweep, frontier-partitioner/);
  refuses(two, { options: { speed: 1 } }, /"speed": expected one of oracle, arithmetic/);
  refuses(two, { options: { constructor: 1 } }, /unknown option "constructor"/);
});

Deno.test("an option's value must be one of its choices or within its range", () => {
  refuses(two, { options: { variant: "direct" } }, /expected fpa-star \| fpa \| sfpa/);
  for (const weight of [0, 1, "", "half", "0,5", NaN]) {
    refuses(two, { options: { weight } }, /weight: expected a number from 0.001 to 0.999/);
  }
});

Deno.test("options are read however they are typed, and the rest keep their defaults", () => {
  const { options } = chooseMethod(two, { options: { variant: " FPA* ", sweep: 2, delta: "0.5" } });
  const { variant, sweep, delta, arithmetic } = options;
  assert.deepEqual([variant, sweep, delta, arithmetic], ["fpa-star", "2", 0.5, "auto"]);
});

Deno.test("an option that is a list or an interval says what it expects", () => {
  for (const step of ["", "-1", "5,", "%", "1e999", "wide"]) {
    refuses(two, { options: { step } }, /step: expected an amount or a percentage/);
  }
  for (const interval of ["5", "9:1", "1:2:3", "a:b"]) {
    refuses(two, { options: { interval } }, /interval: expected all \| LOW:HIGH/);
  }
  refuses(two, { options: { points: 2.5 } }, /points: expected all \| a whole number from 2/);
  refuses(two, { options: { weights: "1,0" } }, /weights: expected equal \| a positive number/);
});

Deno.test("an option that does not fit the model is refused with the reason", () => {
  refuses(three, { options: { step: "1,2" } }, /each of the 3 objectives, found 2/);
  refuses(two, { options: { weights: "1" } }, /each of the 2 objectives, found 1/);
  const request = { method: "tricriteria-box-splitting", options: { variant: "v-split" } };
  refuses(two, request, /v-split needs three objectives, the model has 2/);
});
