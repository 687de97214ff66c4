import assert from "node:assert/strict";
import { InputError, readModel, summarize } from "../../../src-core/mod.ts";
import { seededRandom } from "../../support/random-models.ts";
import { SAMPLE_LP, SAMPLE_MPS } from "../../support/readings.ts";
import { toFixedMps, toMof, toVlp } from "./support/writers.ts";

const { model: sample } = readModel(SAMPLE_LP, "plan.lp");
const spaced = sample.variables.map((variable) => ({ ...variable, name: `a ${variable.name}` }));
const graph = JSON.stringify(
  {
    type: "ScalarNonlinearFunction",
    root: { type: "-", args: [{ type: "node", index: 1 }, { type: "/", args: ["tea", 2] }] },
    node_list: [{ type: "*", args: [3, { type: "node", index: 2 }] }, {
      type: "exp",
      args: ["tea"],
    }],
  },
  null,
  1,
);
const nonlinear =
  `"constraints": [ { "function": ${graph}, "set": { "type": "EqualTo", "value": 1 } },`;

const SAMPLES = {
  "linear.lp": SAMPLE_LP,
  "quadratic.lp": SAMPLE_LP.replace("+ 10", "+ [ tea ^ 2 - 2 tea * café ] / 2"),
  "free.mps": SAMPLE_MPS,
  "fixed.mps": toFixedMps({ ...sample, variables: spaced }),
  "quadratic.mps": SAMPLE_MPS.replace(
    "ENDATA",
    "QUADOBJ\n tea café 2\nQCMATRIX mix\n tea tea 1\n$&",
  ),
  "plan.vlp": toVlp(sample),
  "plan.mof.json": toMof(sample).replace('"constraints": [', nonlinear),
};

const SPLINTERS = [
  ...'+ - <= >= = : [ ] { } , * ^ / \\ $ " inf -1e30 1e400 1e-320 NaN 0 1 2 -1 0.5 .'.split(" "),
  ..."End st N RHS FR QMATRIX a e k null true [] {} __proto__".split(" "),
  ...['"node"', '"__proto__"', '"Integer"', "", "\n", "\ud800"],
];

function mutate(text, random) {
  const pieces = text.split(random.pick([/(?<=\s)/, /(?<=\n)/, /(?<=\s)|(?=,)/, ""]));
  const at = random.integer(0, pieces.length - 1);
  const inserted = random.pick([`${random.pick(SPLINTERS)} `, random.pick(pieces), ""]);
  return pieces.toSpliced(at, random.integer(0, 2), inserted).join("");
}

function assertSound(model, text) {
  for (const { lower, upper } of [...model.variables, ...model.constraints]) {
    assert.ok(lower < Infinity && upper > -Infinity, text);
  }
  for (const { expression } of [...model.objectives, ...model.constraints]) {
    const { constant, indices, coefficients } = expression.linear ?? expression;
    assert.ok([constant, ...coefficients].every(Number.isFinite), text);
    assert.ok(indices.every((index) => model.variables[index]), text);
    assert.equal(new Set(indices).size, coefficients.length, text);
  }
  assert.ok(summarize(model).objectives.length > 0, text);
}

for (const [name, original] of Object.entries(SAMPLES)) {
  Deno.test(`a damaged ${name} gives a sound model or an error with its place, never a crash`, () => {
    const random = seededRandom(7);
    const outcomes = { read: 0, refused: 0 };
    for (let i = 0; i < 1500; i++) {
      let text = original;
      for (let changes = random.integer(1, 3); changes > 0; changes--) text = mutate(text, random);
      let model;
      try {
        model = readModel(text, name).model;
      } catch (error) {
        assert.ok(error instanceof InputError, `${error.stack}\n${text}`);
        assert.match(error.message, /^(line \d+|at [^:]+): /);
        outcomes.refused++;
        continue;
      }
      assertSound(model, text);
      outcomes.read++;
    }
    assert.ok(outcomes.read > 100 && outcomes.refused > 100, JSON.stringify(outcomes));
  });
}
