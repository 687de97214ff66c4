import assert from "node:assert/strict";
import { writeModel } from "../../../src-core/formats/write-model.ts";
import { decodeText, readModel } from "../../../src-core/mod.ts";
import { seededRandom } from "../../support/random-models.ts";
import { numbersOf, randomModel } from "./support/models.ts";
import { toFixedMps, toMof, toVlp } from "./support/writers.ts";

const CASES = 300;
const PIECES = [
  ..."x y é e\u0301 漢 😀 1 .5 e1 _ _2 [ ] [a,1] + - \u2212 * ^ < = : \\ $ / ; ' \\* *\\".split(
    " ",
  ),
  ..."End st free inf NaN Weight max Bounds 'MARKER' RHS ENDATA QCMATRIX __proto__".split(" "),
  ...["", " ", "\t", "\n", "\u00a0", "\ufeff", "\0", "\ud800", "long".repeat(70), "é".repeat(130)],
];

const readBack = (text, name) => readModel(decodeText(new TextEncoder().encode(text)), name);
const withSense = (model, sense) => ({
  ...model,
  objectives: model.objectives.map((objective) => ({ ...objective, sense })),
});

function eachCase(check) {
  for (let seed = 0; seed < CASES; seed++) check(seededRandom(seed));
}

for (const extension of ["lp", "mps"]) {
  Deno.test(`a model written as .${extension} reads back exactly, and without a notice`, () => {
    eachCase((random) => {
      const model = randomModel(random);
      const { text, notices } = writeModel(model, extension);
      const reading = readBack(text, "random.txt");
      assert.deepEqual(reading.notices, [], text);
      assert.deepEqual(numbersOf(reading.model), numbersOf(model), text);
      if (!/two rows/.test(notices.join())) assert.deepEqual(reading.model, model, text);
    });
  });

  Deno.test(`no name changes what a .${extension} file means`, () => {
    eachCase((random) => {
      const name = () =>
        Array.from({ length: random.integer(1, 3) }, () => random.pick(PIECES)).join("");
      const model = { ...randomModel(random, { name }), name: name() };
      const [first] = model.objectives;
      const sole = { ...first, sense: "min", expression: { ...first.expression, constant: 0 } };
      if (random.next() < 0.5) model.objectives = [sole];
      const { text, notices } = writeModel(model, extension);
      const found = readBack(text, "a").model;
      // A lone objective without rows is given an empty one in LP.
      if (numbersOf(model).limits.length === 0) found.constraints = [];
      assert.deepEqual(numbersOf(found), numbersOf(model), text);
      const names = found.variables.map(({ name }) => name);
      assert.ok(names.every((name) => new TextEncoder().encode(name).length <= 255));
      const isRenamed = names.some((name, j) => name !== model.variables[j].name);
      assert.ok(!isRenamed || /were changed/.test(notices.join()), text);
    });
  });
}

Deno.test("a model in fixed MPS, with spaces in its names, reads back exactly", () => {
  eachCase((random) => {
    const name = (prefix, i) => `${prefix} ${i}`;
    const model = withSense(randomModel(random, { short: true, name }), "min");
    assert.deepEqual(readBack(toFixedMps(model), "a").model, model);
  });
});

Deno.test("a model in MathOptFormat reads back exactly", () => {
  eachCase((random) => {
    const model = withSense(randomModel(random), random.pick(["min", "max"]));
    assert.deepEqual(readBack(toMof(model), "a").model, model);
  });
});

Deno.test("a model in Bensolve's format reads back exactly", () => {
  eachCase((random) => {
    const model = withSense(randomModel(random), random.pick(["min", "max"]));
    for (const variable of model.variables) variable.integer = false;
    for (const { expression } of model.objectives) expression.constant = 0;
    assert.deepEqual(readBack(toVlp(model), "random").model, model);
  });
});
