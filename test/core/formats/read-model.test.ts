import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { checkModelSize, formatOf, LARGEST_MODEL_BYTES } from "../../../src-core/formats/format.ts";
import { decodeText, readModel } from "../../../src-core/mod.ts";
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

Deno.test("every format is recognised by its text, but a .mod file is always MathProg", () => {
  const cases = [
    ["c made up\n\np vlp min 0 1 0 1 0", "a.txt", "vlp"],
    [' {"version": {}}', "a", "mof"],
    ["maximize gain: x;", "a.MOD", "mathprog"],
    ["maximize gain: x", "a.txt", "lp"],
    ["var x;", "a.txt", "mathprog"],
    ["# a plan\nminimize cost: x;", "a", "mathprog"],
    ["/* a plan */", "a.txt", "mathprog"],
    ["# a plan", "a.lp", "lp"],
    ["[]", "a.mof.json", "mof"],
    ["settlement,cost", "a.csv", undefined],
  ];
  for (const [text, name, format] of cases) assert.equal(formatOf(text, name), format, text);
});

Deno.test("data files reach a MathProg model, and are refused for any other", () => {
  const data = { files: [{ name: "week.dat", text: "param price := 4;" }] };
  const { model } = readModel("param price; var x >= 0; minimize cost: price * x;", "a.mod", data);
  assert.deepEqual(spelledOut(model).objectives, ["min cost: 4 x"]);
  refuses(() => readModel(SAMPLE_LP, "a.lp", data), /only a MathProg model.*"week.dat"/);
  assert.deepEqual(spelledOut(readModel(SAMPLE_LP, "a.lp", { files: [] }).model), SAMPLE);
});

Deno.test("what is not a model is refused with the reason", () => {
  refuses(() => readModel(" \n", "a.lp"), /empty/);
  refuses(
    () => readModel("dear reader", "a.txt"),
    /expected a model file \(.mop, .mps, .lp, .mod, .vlp, .json\)/,
  );
  refuses(() => readModel("dear reader", "a.LP"), /line 1: expected Maximize or Minimize/);
  refuses(() => decodeText(Uint8Array.of(80, 75, 3, 4, 0, 0)), /binary data/);
});

Deno.test("input past a limit is refused with the limit", () => {
  checkModelSize(LARGEST_MODEL_BYTES);
  refuses(() => checkModelSize(LARGEST_MODEL_BYTES + 1), /limit of 64 MB/);
  const goals = Array.from({ length: 33 }, (_, k) => `z${k}: x`).join("\n");
  refuses(() => readModel(`min multi-objectives\n${goals}\nend`, "a.lp"), /33 .* limit is 32/);
});
