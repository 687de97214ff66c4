import assert from "node:assert/strict";
import { readModel } from "../../../src-core/mod.ts";
import { lp } from "../../support/known-models.ts";
import { assertRefused, SAMPLE, SAMPLE_LP, spelledOut, valueAt } from "../../support/readings.ts";

const read = (text) => spelledOut(lp(text));
const rows = (text) => read(`Minimize x\nSubject To\n${text}\nEnd`).constraints;

Deno.test("objectives take optional attributes, and a negative weight reverses the sense", () => {
  assert.deepEqual(read(SAMPLE_LP), SAMPLE);
});

Deno.test("expressions wrap, hold zero terms and indexed names, and may be empty", () => {
  const { objectives, variables } = read(`Minimize multi-objectives
  empty: Priority=1
  long: RelTol=1e-06
   2 x[0,1,0] + 0 y
   - 3
   x[0,1,1] +
   x[0,1,0]
  last:
End`);
  assert.deepEqual(objectives, ["min empty: ", "min long: 3 x[0,1,0] + -3 x[0,1,1]", "min last: "]);
  assert.equal(variables.length, 3);
});

Deno.test("terms are read however they are spaced, and repeated ones add as decimals", () => {
  assert.deepEqual(rows("3x-2e1y+.5*z- -w>=-1\n0.1 x + 0.2 x + 1 - 3 <= 1E+2"), [
    "R1: 3 x + -20 y + 0.5 z + 1 w in [-1, inf]",
    "R2: 0.3 x + -2 in [-inf, 100]",
  ]);
});

Deno.test("every spelling of a relation and of a range is understood", () => {
  const spellings = {
    "[-inf, 2]": ["x <= 2", "x < 2", "x =< 2", "x ≤ 2", "2 >= x", "-1e30 <= x <= 2"],
    "[2, inf]": ["x >= 2", "x > 2", "x => 2", "x ≥ 2", "2 <= x"],
    "[2, 2]": ["x = 2", "x == 2"],
    "[-1, 2]": ["-1 <= x <= 2", "2 >= x >= -1"],
  };
  for (const [range, texts] of Object.entries(spellings)) {
    for (const text of texts) assert.deepEqual(rows(text), [`R1: 1 x in ${range}`], text);
  }
});

Deno.test("variables are continuous and nonnegative until bounds or types say otherwise", () => {
  const { variables } = read(`min a + b + c + d + e + f + g
Bounds
 b free
 -inf <= c <= 4
 d = 2.5
 e >= -3
 e <= 1e30
 g >= 1
General
 e
Binary
 f g
End`);
  assert.deepEqual(variables, [
    "a in [0, inf]",
    "b in [-inf, inf]",
    "c in [-inf, 4]",
    "d in [2.5, 2.5]",
    "integer e in [-3, inf]",
    "integer f in [0, 1]",
    "integer g in [1, 1]",
  ]);
});

Deno.test("a section may start on its header's line, even with a minus sign", () => {
  const { objectives, constraints, variables } = read(
    "MAXIMISE -x\ns.t. -x >= -4\nBOUNDS -2 <= x\nINT x\nEND",
  );
  assert.deepEqual([...objectives, ...constraints, ...variables], [
    "max obj1: -1 x",
    "R1: -1 x in [-4, inf]",
    "integer x in [-2, inf]",
  ]);
});

Deno.test("keywords may name variables and constraints", () => {
  assert.deepEqual(rows("st - x >= 1\nbounds - 2 x <= 3\n max: bin + end <= 1\ngen >= 2"), [
    "R1: 1 st + -1 x in [1, inf]",
    "R2: 1 bounds + -2 x in [-inf, 3]",
    "max: 1 bin + 1 end in [-inf, 1]",
    "R4: 1 gen in [2, inf]",
  ]);
});

Deno.test("a constraint may share its name with an objective", () => {
  assert.deepEqual(read("min cost: x\nst cost: x <= 5\nend").constraints, [
    "cost: 1 x in [-inf, 5]",
  ]);
});

Deno.test("comments are skipped, and lines keep their numbers", () => {
  assert.deepEqual(rows("x \\* a note *\\ + y <= 1 \\ + z"), ["R1: 1 x + 1 y in [-inf, 1]"]);
  assertRefused("\\* one\ntwo *\\\nmin x\nst x <= y\nend", "a.lp", 4, /expected a number/);
});

Deno.test("a variable that only a type mentions is pointed out", () => {
  const { notices } = readModel("min total\ngenerals totl\nend", "a.lp");
  assert.deepEqual(notices, ['Declared but in no objective or constraint: "totl".']);
});

Deno.test("in the moip_aira dialect the last rows are objectives, and the user is told", () => {
  const text = "maximize 0\nst\nx + y <= 4\n2 x + y > 1\nx + 3 y > 2\nintegers x y\nend";
  const { model, notices } = readModel(text, "a.lp");
  assert.deepEqual(spelledOut(model), {
    objectives: ["max obj1: 2 x + 1 y", "max obj2: 1 x + 3 y"],
    constraints: ["R1: 1 x + 1 y in [-inf, 4]"],
    variables: ["integer x in [0, inf]", "integer y in [0, inf]"],
  });
  assert.match(notices.join(), /moip_aira.*last 2 rows/);
  assert.deepEqual(readModel(text.replace("maximize 0", "maximize x"), "a.lp").notices, []);
});

Deno.test("a quadratic part is halved in an objective, and taken whole in a row", () => {
  const { objectives, constraints } = lp(`min 1 + x - [ 2 x ^ 2 + 4 x * y - y^2 ]/2 + y
st
 disc: [x^2+3 y * x] - x <= 9
 plain: x + [ x * y - y * x ] >= 1
end`);
  const [x, y] = [3, 7];
  const expected = 1 + x - x * x - 2 * x * y + y * y / 2 + y;
  assert.equal(valueAt(objectives[0].expression, [x, y]), expected);
  assert.equal(valueAt(constraints[0].expression, [x, y]), x * x + 3 * x * y - x);
  assert.equal(constraints[1].expression.kind, "linear");
});

Deno.test("a purely quadratic objective is not moip_aira's dummy", () => {
  const { constraints } = read("min [ x ^ 2 ] / 2\nst\nx >= 1\nx <= 2\nend");
  assert.equal(constraints.length, 2);
});

Deno.test("lazy constraints are constraints, and their level is no coefficient", () => {
  assert.deepEqual(rows("Lazy Constraints 2\n x <= 1"), ["R1: 1 x in [-inf, 1]"]);
});

Deno.test("a negative upper bound alone leaves the lower bound at 0, and the user is told", () => {
  const { model, notices } = readModel("min x\nbounds x <= -1\nend", "a.lp");
  assert.deepEqual(spelledOut(model).variables, ["x in [0, -1]"]);
  assert.match(notices.join(), /lower bound of 0: "x"/);
});

Deno.test("an error names its line and its cause", () => {
  const faults = [
    ["st x >= 1\nend", 1, /expected Maximize or Minimize, found "st"/],
    ["min x\nst x >= 1", 2, /without End/],
    ["min x\nend\nx >= 1", 3, /nothing after End/],
    ["min 0\nend", 2, /no variables/],
    ["min\n a: x\n b: y\nend", 3, /several objectives need "multi-objectives"/],
    ["min x y\nend", 1, /found "y"/],
    ["min x +\nend", 2, /a number or a variable/],
    ["min 1,5 x\nend", 1, /"1,5".*decimal point/],
    ["min 1e999 x\nend", 1, /outside the range/],
    ["min NaN x\nend", 1, /finite number/],
    ["min x + [ x ^ 2 ]\nend", 1, /expected "\/ 2" after/],
    ["min [ x ^ 2 ] / 4\nend", 1, /2 as the divisor/],
    ["min [ x ^ 3 ] / 2\nend", 1, /2 as the exponent/],
    ["min [ x * y * z ] / 2\nend", 1, /higher degree/],
    ["min [ x ^ 2 + y ] / 2\nend", 1, /only quadratic terms/],
    ["min [ x ^ 2\nend", 2, /\+, - or \]/],
    ["min x\nst x * y <= 1\nend", 2, /quadratic terms go in/],
    ["min 3 –x\nend", 1, /a dash is neither/],
    ["max: 3 x + 2 y ;\nend", 1, /lp_solve/],
    ["min x + y\ngenerals\n x\ns.c.\n y\nend", 4, /section "s.c." is not supported/],
    ["min x\nst\nb = 1 -> x <= 2\nend", 3, /indicator constraints are not supported/],
    ["min x\nsos\ns1: x:1\nend", 2, /section "sos" is not supported/],
    ["min x\nsemi-continuous\n x\nend", 2, /not supported/],
    ["min x\nst\nx + y\nend", 4, /<=, >= or =/],
    ["min x\nst\nx >= 2 y\nend", 3, /move variables to the left/],
    ["min x\nst\n2 <= x + y\n-x + z >= 1\nend", 4, /range.*found <= and >=/],
    ["min x\nst\nc: x >= 1\nc: x <= 2\nend", 4, /constraint "c" is named twice/],
    ["min x\nbounds\nx >= inf\nend", 3, /required to be infinite/],
    ["min x\nbounds\n1 <= x >= 2\nend", 3, /range/],
  ];
  for (const [text, line, cause] of faults) assertRefused(text, "a.lp", line, cause);
});
