import assert from "node:assert/strict";
import { WRITABLE_EXTENSIONS, writeModel } from "../../../src-core/formats/write-model.ts";
import { readModel } from "../../../src-core/mod.ts";
import { lp } from "../../support/known-models.ts";
import { SAMPLE, SAMPLE_LP, spelledOut } from "../../support/readings.ts";

function rewritten(model, extension) {
  const { text, notices } = writeModel(model, extension);
  return { ...spelledOut(readModel(text, "a").model), notices: notices.join("\n") };
}

function withNames(names, objectiveCount) {
  const goals = ["p: 0", "q: 0"].slice(0, objectiveCount).join("\n");
  const model = lp(`min multi-objectives ${goals}\nbounds x free\nend`);
  return { ...model, variables: names.map((name) => ({ ...model.variables[0], name })) };
}
const namesIn = ({ variables }) => variables.map((line) => line.split(" ")[0]);

Deno.test("mixed senses, constants and ranges survive in MPS", () => {
  const { notices, ...model } = rewritten(lp(SAMPLE_LP), "mop");
  assert.deepEqual(model, SAMPLE);
  assert.match(notices, /weight of -1/);
});

Deno.test("a range is two rows in LP, and a row's constant moves to its bounds", () => {
  const { constraints, notices } = rewritten(lp("min x\nst c: 0.3 <= x + 0.1 <= 2\nend"), "lp");
  assert.deepEqual(constraints, ["c_lower: 1 x in [0.2, inf]", "c_upper: 1 x in [-inf, 1.9]"]);
  assert.equal(notices, 'Ranges were written as two rows each: "c".');
});

Deno.test("bounds that leave no value still leave none", () => {
  const model = lp("min x\nst c: 3 <= x <= 2\nbounds 0 <= x <= -1\nend");
  for (const extension of WRITABLE_EXTENSIONS) {
    const { constraints, variables } = rewritten(model, extension);
    assert.deepEqual(constraints, ["c_lower: 1 x in [3, inf]", "c_upper: 1 x in [-inf, 2]"]);
    assert.deepEqual(variables, ["x in [0, -1]"]);
  }
});

Deno.test("a lone objective is written without the extensions that solvers disagree on", () => {
  const model = lp("max gain: 2 x + 7\nst x <= 1\nnote: x >= -inf\nend");
  const [asLp, asMps] = [rewritten(model, "lp"), rewritten(model, "mps")];
  assert.deepEqual(asLp.objectives, ["max gain: 2 x + 7 Constant"]);
  assert.deepEqual(asMps.objectives, ["min minus_gain: -2 x + -7 Constant"]);
  for (const { variables, constraints, notices } of [asLp, asMps]) {
    assert.deepEqual(constraints, ["R1: 1 x in [-inf, 1]"]);
    assert.equal(variables[1], "Constant in [1, 1]");
    assert.match(notices, /fixed at 1.*left out: "note"/s);
  }
  assert.match(asMps.notices, /"gain" is negated/);
});

Deno.test("a repaired name never takes the place of one that needed no repair", () => {
  const names = ["a b", "a_b", "a_b_2", "end", "2nd", "café[1,a]"];
  const result = rewritten(withNames(names, 2), "lp");
  assert.deepEqual(namesIn(result), ["a_b_3", "a_b", "a_b_2", "_end", "_2nd", "café[1,a]"]);
  assert.match(result.notices, /"a b" to "a_b_3", "end" to "_end", "2nd" to "_2nd"\./);
  assert.equal(namesIn(rewritten(withNames(names, 1), "lp"))[5], "cafe(1,a)");
  assert.deepEqual(namesIn(rewritten(withNames(names, 1), "mps")), ["a_b_3", ...names.slice(1)]);
});

Deno.test("a number that cannot be kept gets a notice", () => {
  const model = lp("min x\nst c: x + 0.25 <= 1e17\nend");
  assert.match(rewritten(model, "lp").notices, /rounded.*"c"/);
  model.variables[0].upper = 1e25;
  assert.match(rewritten(model, "mps").notices, /read as infinite: "x"/);
});

Deno.test("what cannot be written is refused with the reason", () => {
  const model = lp("min x\nst disc: [ x ^ 2 ] <= 1\nend");
  const refuses = (action, message) => assert.throws(action, { name: "InputError", message });
  refuses(() => writeModel(model, "mps"), /"disc" is not linear/);
  refuses(() => writeModel(model, "vlp"), /as .lp, .mps, .mop, not as ".vlp"/);
});
