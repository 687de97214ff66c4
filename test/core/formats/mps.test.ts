import assert from "node:assert/strict";
import { readMps } from "../../../src-core/formats/mps/read.ts";
import { readModel, solve } from "../../../src-core/mod.ts";
import { assertFrontier } from "../../support/frontier-checks.ts";
import { assertRefused, SAMPLE, SAMPLE_MPS, spelledOut, valueAt } from "../../support/readings.ts";

const read = (text) => spelledOut(readModel(text, "a.mop").model);
const withBounds = (bounds) => `ROWS\n N z\nCOLUMNS\n x z 1\nBOUNDS\n${bounds}\nENDATA`;

Deno.test("a column may come back after another, but not to the same row", () => {
  const file = (last) => `ROWS\n N z\n L r\nCOLUMNS\n x z 1\n y z 2 r 3\n x r 4\n${last}ENDATA`;
  const { indices, coefficients } = readMps(file("")).model.constraints[0].expression;
  assert.deepEqual([indices, coefficients], [[1, 0], [3, 4]]);
  assert.throws(() => readMps(file(" y r 5\n")), /line 8: "y" has two values in row "r"/);
});

Deno.test("every N row is an objective, with its weight's sign and minus its right-hand side", () => {
  assert.deepEqual(read(SAMPLE_MPS), SAMPLE);
});

Deno.test("OBJSENSE stands on one line or two, and without it objectives are minimised", () => {
  const senses = {
    max: ["OBJSENSE MAX", "OBJSENSE\nMAX", "objsense\n  maximize", "NAME\nOBJSENSE\n MAX"],
    min: ["", "OBJSENSE MIN"],
  };
  for (const [sense, headers] of Object.entries(senses)) {
    for (const header of headers) {
      assert.deepEqual(read(`${header}\n${withBounds("")}`).objectives, [`${sense} z: 1 x`]);
    }
  }
});

Deno.test("the fixed form allows spaces in names and a blank set name", () => {
  const text = [
    "NAME          my plan",
    "ROWS",
    " N  net cost",
    " G  at least",
    "COLUMNS",
    "    van 1     net cost           1.5   at least          2D+1",
    "RHS",
    "              at least            40",
    "BOUNDS",
    " UI           van 1                9",
    "ENDATA",
  ].join("\n");
  assert.equal(readModel(text, "a.mps").model.name, "my plan");
  assert.deepEqual(read(text), {
    objectives: ["min net cost: 1.5 van 1"],
    constraints: ["at least: 20 van 1 in [40, inf]"],
    variables: ["integer van 1 in [0, 9]"],
  });
});

Deno.test("a range widens a row by its type and, for an equation, by its sign", () => {
  const ranges = [
    ["L", 0.1, "[0.2, 0.3]"],
    ["L", -0.1, "[0.2, 0.3]"],
    ["G", 0.1, "[0.3, 0.4]"],
    ["G", -0.1, "[0.3, 0.4]"],
    ["E", 0.1, "[0.3, 0.4]"],
    ["E", -0.1, "[0.2, 0.3]"],
    ["E", 0, "[0.3, 0.3]"],
  ];
  for (const [type, range, expected] of ranges) {
    const text =
      `ROWS\n N z\n ${type} c\nCOLUMNS\n x c 1\nRHS\n c 0.3\nRANGES\n r c ${range}\nENDATA`;
    assert.deepEqual(read(text).constraints, [`c: 1 x in ${expected}`]);
  }
});

Deno.test("every bound type is understood, with or without its set", () => {
  const bounds = {
    "LO b x -2": "x in [-2, inf]",
    "UP x 4": "x in [0, 4]",
    "UP b x 1e30": "x in [0, inf]",
    "FX b x 2.5": "x in [2.5, 2.5]",
    "FR b x": "x in [-inf, inf]",
    "MI x": "x in [-inf, inf]",
    "PL b x": "x in [0, inf]",
    "BV b x": "integer x in [0, 1]",
    "BV b x 1": "integer x in [0, 1]",
    "bv x 1": "integer x in [0, 1]",
    "LI b x 2": "integer x in [2, inf]",
    "UI b x 7": "integer x in [0, 7]",
  };
  for (const [line, expected] of Object.entries(bounds)) {
    assert.deepEqual(read(withBounds(` ${line}`)).variables, [expected], line);
  }
});

Deno.test("bounds on which solvers disagree come with a notice", () => {
  const text = `ROWS\n N z\nCOLUMNS\n m 'MARKER' 'INTORG'\n n z 1\n m 'MARKER' 'INTEND'\n x z 1
BOUNDS\n UP b x -3\nENDATA`;
  const { model, notices } = readModel(text, "a.mps");
  assert.deepEqual(spelledOut(model).variables, ["integer n in [0, inf]", "x in [-inf, -3]"]);
  assert.equal(notices.length, 2);
  assert.match(notices[0], /not as 0\/1: "n"/);
  assert.match(notices[1], /no lower bound: "x"/);
});

Deno.test("integers declared by bounds alone are solved as integers", async () => {
  const text = `OBJSENSE MAX
ROWS
 N p
 N q
 E total
 L cap
COLUMNS
 a p 3 q 1
 a total 1 cap 1
 b p 2 q 1
 b total 1 cap 0.4
 c p -4 q 2
 c total 1
RHS
 r total 2 cap 1.5
BOUNDS
 LI b a 0
 LI b b 0
 LI b c 0
ENDATA`;
  const { model } = readModel(text, "a.mop");
  assertFrontier(model, await solve(model), [[5, 2], [-1, 3], [-8, 4]]);
});

Deno.test("PuLP's comment gives the sense, unless OBJSENSE does", () => {
  const { model, notices } = readModel(`*SENSE:Maximize\n${withBounds("")}`, "a.mps");
  assert.equal(model.objectives[0].sense, "max");
  assert.match(notices.join(), /is maximised/);
  assert.deepEqual(read(`*SENSE:Maximize\nOBJSENSE MIN\n${withBounds("")}`).objectives, [
    "min z: 1 x",
  ]);
});

const withSection = (section) =>
  `ROWS\n N z\n L c\nCOLUMNS\n x z 1 c 1\n y z 1\nRHS\n r z -5\n${section}\nENDATA`;

Deno.test("QUADOBJ and QMATRIX are halved, and QCMATRIX is not", () => {
  const [x, y] = [3, 5];
  const form = x * x + 4 * x * y + 7 * y * y;
  const whole = " x x 1\n x y 2\n y x 2\n y y 7";
  const valueOf = (section, kind) =>
    valueAt(readModel(withSection(section), "a.mps").model[kind][0].expression, [x, y]);
  assert.equal(valueOf("QUADOBJ\n x x 1 y 2\n y y 7", "objectives"), 5 + x + y + form / 2);
  assert.equal(valueOf(`QMATRIX\n${whole}`, "objectives"), 5 + x + y + form / 2);
  assert.equal(valueOf(`QCMATRIX c\n${whole}`, "constraints"), x + form);
});

Deno.test("a quadratic section that could mean two things is refused", () => {
  const faults = [
    ["QUADOBJ\n x y 1\n y x 1", 11, /second value for "y" and "x"/],
    ["QMATRIX\n x y 1", 10, /symmetric.*"y" and "x"/],
    ["QCMATRIX c\n x y 1\n y x 2", 10, /symmetric/],
    ["QCMATRIX z\n x x 1", 9, /a constraint's name, found "z"/],
    ["QUADOBJ\n x x 1\nQMATRIX\n y y 1", 11, /second quadratic section/],
    ["QUADOBJ\n x w 1", 10, /column "w" is not declared/],
    ["QSECTION z\n x x 1", 9, /not supported/],
  ];
  for (const [text, line, cause] of faults) assertRefused(withSection(text), "a.mps", line, cause);
});

Deno.test("an error names its line and its cause", () => {
  const faults = [
    ["    MAX", "    BIG", 4, /expected MAX or MIN/],
    [" L budget", " X budget", 8, /row type N, L, G or E, found "X"/],
    [" G mix", " G budget", 9, /"budget" is declared twice/],
    ["'INTORG'", "'SOSORG'", 11, /'INTORG' or 'INTEND'/],
    ["café budget 2", "café budgte 2", 13, /row "budgte" is not declared/],
    ["café budget 2", "café gain 2", 13, /two values in row "gain"/],
    ["gain 2.5", "gain 2,5", 14, /"2,5".*decimal point/],
    ["gain 2.5", "gain inf", 14, /expected a number/],
    ["1.5 mix -1", "1.5 mix", 15, /pairs of a row and a value/],
    ["rhs mix", "rhs budget", 19, /second right-hand side/],
    ["rhs mix", "other mix", 19, /one right-hand side set/],
    ["RANGES", "SOS", 20, /"SOS" is not supported/],
    ["RANGES", "RANGERS", 20, /not an MPS section/],
    ["rng mix", "rng gain", 21, /cannot have a range/],
    ["LO bnd tea", "SC bnd tea", 24, /bound type.*found "SC"/],
    ["LO bnd tea", "LO bnd tee", 24, /column "tee" is not declared/],
    ["ENDATA", "", 25, /without ENDATA/],
    ["ENDATA", "ENDATA\nNAME plan\nQUADOBJ\n tea tea 2\nENDATA", 27, /nothing after ENDATA/],
  ];
  for (const [right, wrong, line, cause] of faults) {
    assertRefused(SAMPLE_MPS.replace(right, wrong), "a.mop", line, cause);
  }
  assertRefused("ROWS\n L c\nCOLUMNS\n x c 1\nENDATA", "a.mop", 5, /no objective/);
  assertRefused("ROWS\n N z\nENDATA", "a.mop", 3, /no columns/);
});
