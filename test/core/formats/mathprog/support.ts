import assert from "node:assert/strict";
import { readMathProg, SourceError } from "../../../../src-core/formats/mathprog/mod.ts";
import { spelledOut } from "../../../support/readings.ts";

export const read = (text, data = undefined) => spelledOut(readMathProg(text, data).model);

/** The number that an expression gives, after some declarations. */
export function valueOf(expression, before = "", after = "", data = undefined) {
  const text = `${before}\nminimize value_: ${expression};\n${after}`;
  return readMathProg(text, data).model.objectives[0].expression.constant;
}

/** The members of a set, in order. */
export function membersOf(set, before = "", after = "", data = undefined) {
  const { constraints } = readMathProg(`${before}\nm_{${set}}: 0 <= 0;\n${after}`, data).model;
  return constraints.map(({ name }) => name.slice(3, -1)).join(" ");
}

/** Every value of a parameter over a domain, as `subscripts=value`. */
export function valuesOf(domain, reference, before, after = "", data = undefined) {
  const { model } = readMathProg(`${before}\nv_{${domain}}: 0 <= ${reference};\n${after}`, data);
  return model.constraints.map(({ name, upper }) => `${name.slice(3, -1)}=${upper}`).join(" ");
}

export function faultIn(text, data = undefined) {
  try {
    readMathProg(text, data);
  } catch (error) {
    assert.ok(error instanceof SourceError, error.stack);
    return error;
  }
  assert.fail(`accepted: ${text}`);
}

export function assertFaults(cases, data = undefined) {
  for (const [text, message] of cases) assert.match(faultIn(text, data).message, message, text);
}

/** A sheet from lines of comma-separated cells. */
export const sheet = (name, text) => ({
  name,
  rows: text.split("\n").map((line) => line.split(",").map((cell) => cell.trim() || null)),
  notices: [],
});
