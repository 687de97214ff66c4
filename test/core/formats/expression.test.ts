import assert from "node:assert/strict";
import { readExpression } from "../../../src-core/formats/expression.ts";
import { linear } from "../../support/efficient-sets.ts";

const NAMES = ["x", "x2", "open[a]", "open[b-1]", "Solar roof (east)", "2030", "e5"];
const MODEL = {
  variables: NAMES.map((name) => ({ name })),
  objectives: [{ name: "cost", label: "Cost (k€)", expression: linear([2, 3], 10) }],
};

function read(text) {
  const { constant, indices, coefficients } = readExpression(text, MODEL);
  return {
    ...Object.fromEntries(indices.map((j, i) => [NAMES[j], coefficients[i]])),
    ...constant && { constant },
  };
}

Deno.test("an expression may use variables, objectives, labels and whole families", () => {
  assert.deepEqual(read("3*x2 - x/4 + 1"), { x2: 3, x: -0.25, constant: 1 });
  assert.deepEqual(read("-(cost - 2x) * 0.1"), { x2: -0.3, constant: -1 });
  assert.deepEqual(read("Cost (k€) − 3·x2"), { x: 2, constant: 10 });
  assert.deepEqual(read("2 open[*] - open[b-1]"), { "open[a]": 2, "open[b-1]": 1 });
  assert.deepEqual(read("Solar roof (east) + 2030 * '2030' + 1e5 e5"), {
    "Solar roof (east)": 1,
    "2030": 2030,
    e5: 1e5,
  });
  assert.deepEqual(read("x - x"), {});
});

Deno.test("a faulty expression is refused with its place and cause", () => {
  const faults = {
    "": /character 1: expected a number or a name, found the end/,
    "x * x2": /character 3: this is not linear/,
    "1 / x": /not linear/,
    "x / (2 - 2)": /division by zero/,
    "x + x3": /character 5: no variable or objective is called "x3"/,
    "COST": /did you mean "cost"/,
    "open": /did you mean "open\[\*\]"/,
    "(x + 1": /expected "\)", found the end/,
    "x x2": /expected "\+", "-" or "\*", found "x2"/,
    "x)": /found "\)"/,
    "1e999 x": /too large/,
    "1e300 * 1e300 * x": /too large/,
    ["(".repeat(5000)]: /more than 100 brackets/,
  };
  for (const [text, message] of Object.entries(faults)) assert.throws(() => read(text), message);
});
