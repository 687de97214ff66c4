import assert from "node:assert/strict";
import { summarize } from "../../../src-core/mod.ts";
import { toIntegerProblem, userValue } from "../../../src-core/model/integer-problem.ts";
import { lp } from "../../support/known-models.ts";

Deno.test("a row is restated in its largest step, with its bounds rounded inwards", () => {
  const model = lp("min x\nst -0.2 <= 0.25 x - 0.75 y + 0.1 <= 1.3\ngenerals x y\nend");
  assert.deepEqual(toIntegerProblem(model).constraints, [
    { indices: [0, 1], coefficients: [1n, -3n], lower: -1n, upper: 4n },
  ]);
});

Deno.test("a maximised objective is minimised in steps, and translates back", () => {
  const [goal] = toIntegerProblem(lp("max 0.4 x + 0.6 y + 0.1\ngenerals x y\nend")).objectives;
  assert.deepEqual(goal.coefficients, [-2n, -3n]);
  assert.deepEqual([userValue(goal, -1n), userValue(goal, -Infinity)], [0.3, Infinity]);
});

Deno.test("a model is classed by its variables", () => {
  const summary = (types) => summarize(lp(`min x + y + z\nst x + y >= 1\n${types}\nend`));
  assert.equal(summary("").class, "linear");
  assert.equal(summary("generals x y z").class, "integer");
  const { class: kind, variables, constraints, nonzeros } = summary("generals x\nbinaries y");
  assert.deepEqual([kind, constraints, nonzeros], ["mixed-integer", 1, 2]);
  assert.deepEqual(variables, { binary: 1, integer: 1, continuous: 1 });
});
