import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { checkModelSize, LARGEST_MODEL_BYTES } from "../../../src-core/formats/read-model.ts";
import { decodeText, InputError, readModel } from "../../../src-core/mod.ts";
import { toIntegerProblem } from "../../../src-core/model/integer-problem.ts";
import { seededRandom } from "../../support/random-models.ts";
import { SAMPLE, SAMPLE_LP, SAMPLE_MPS, spelledOut } from "../../support/readings.ts";

const SAMPLES = [[SAMPLE_LP, "plan.lp"], [SAMPLE_MPS, "plan.mop"]];
const refuses = (action, message) => assert.throws(action, { name: "InputError", message });

const SAVED = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "a Western code page": (text) => Buffer.from(text, "latin1"),
  "an accent stored in two ways": (text) => Buffer.from(text.replace("é", "e\u0301")),
  "Windows line ends": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "old Mac line ends": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "a DOS end mark": (text) => Buffer.from(`${text}\x1a`),
  "no last line end": (text) => Buffer.from(text.trimEnd()),
  "blank lines and trailing spaces": (text) => Buffer.from(text.replaceAll("\n", " \n\n")),
  "tabs": (text) => Buffer.from(text.replace(/ +/g, "\t")),
  "no indentation": (text) => Buffer.from(text.replace(/^ +/gm, "")),
  "extra indentation": (text) => Buffer.from(text.replace(/^/gm, "    ")),
  "typographic spaces and minus signs": (text) =>
    Buffer.from(text.replaceAll(" -", " \u2212").replaceAll(" ", "\u00a0")),
};

for (const [how, save] of Object.entries(SAVED)) {
  Deno.test(`a file with ${how} reads like a clean one`, () => {
    for (const [text, name] of SAMPLES) {
      assert.deepEqual(spelledOut(readModel(decodeText(save(text)), name).model), SAMPLE);
    }
  });
}

Deno.test("the text decides the format, and the file names a model that has no name", () => {
  assert.equal(readModel(SAMPLE_LP, "week.12.mps").model.name, "week.12");
  assert.equal(readModel(SAMPLE_MPS, "week.txt").model.name, "plan");
});

Deno.test("what is not a model is refused with the reason", () => {
  refuses(() => readModel(" \n", "a.lp"), /empty/);
  refuses(() => readModel("dear reader", "a.txt"), /expected a model file \(.mop, .mps, .lp\)/);
  refuses(() => readModel("dear reader", "a.LP"), /line 1: expected Maximize or Minimize/);
  refuses(() => decodeText(Uint8Array.of(80, 75, 3, 4, 0, 0)), /binary data/);
});

Deno.test("input past a limit is refused with the limit", () => {
  checkModelSize(LARGEST_MODEL_BYTES);
  refuses(() => checkModelSize(LARGEST_MODEL_BYTES + 1), /limit of 64 MB/);
  const goals = Array.from({ length: 33 }, (_, k) => `z${k}: x`).join("\n");
  refuses(() => readModel(`min multi-objectives\n${goals}\nend`, "a.lp"), /33 .* limit is 32/);
});

const SPLINTERS =
  "+ - <= >= = : [ ] * \\ $ inf -1e30 1e400 1e-320 NaN 0 . End st N RHS FR __proto__"
    .split(" ").concat("", "\n", "\ud800");

function mutate(text, random) {
  const pieces = text.split(random.pick([/(?<=\s)/, /(?<=\n)/, ""]));
  const at = random.integer(0, pieces.length - 1);
  const inserted = random.pick([`${random.pick(SPLINTERS)} `, random.pick(pieces), ""]);
  return pieces.toSpliced(at, random.integer(0, 2), inserted).join("");
}

Deno.test("damaged text gives a sound model or an input error, never a crash", () => {
  const random = seededRandom(7);
  const outcomes = { read: 0, refused: 0 };
  for (let i = 0; i < 4000; i++) {
    let [text, name] = random.pick(SAMPLES);
    for (let changes = random.integer(1, 3); changes > 0; changes--) text = mutate(text, random);
    let model;
    try {
      model = readModel(text, name).model;
    } catch (error) {
      assert.ok(error instanceof InputError, `${error.stack}\n${text}`);
      assert.match(error.message, /^line \d+: /);
      outcomes.refused++;
      continue;
    }
    for (const { lower, upper } of [...model.variables, ...model.constraints]) {
      assert.ok(lower < Infinity && upper > -Infinity, text);
    }
    for (const { expression } of [...model.objectives, ...model.constraints]) {
      assert.ok([expression.constant, ...expression.coefficients].every(Number.isFinite), text);
      assert.equal(new Set(expression.indices).size, expression.coefficients.length, text);
    }
    assert.equal(toIntegerProblem(model).objectives.length, model.objectives.length);
    outcomes.read++;
  }
  assert.ok(outcomes.read > 200 && outcomes.refused > 200);
});
