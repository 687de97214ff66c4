import assert from "node:assert/strict";
import { readModel } from "../../../src-core/mod.ts";
import { assertRefused, spelledOut, valueAt } from "../../support/readings.ts";

const variable = (name) => ({ type: "Variable", name });
const both = { type: "VectorOfVariables", variables: ["x", "y"] };
const term = (coefficient, variable) => ({ coefficient, variable });
const output = (output_index, scalar_term) => ({ output_index, scalar_term });
const affine = { type: "ScalarAffineFunction", constant: 0, terms: [term(1, "x")] };
const op = (type, ...args) => ({ type, args });
const node = (index) => ({ type: "node", index });
const graph = (root, node_list = []) => ({ type: "ScalarNonlinearFunction", root, node_list });

function file(objective, constraints = [], changes = {}) {
  return JSON.stringify(
    {
      name: "MathOptFormat Model",
      version: { major: 1, minor: 7 },
      variables: [{ name: "x" }, { name: "y" }],
      objective: { sense: "max", function: objective },
      constraints: constraints.map(([f, set, name]) => ({ name, function: f, set })),
      ...changes,
    },
    null,
    1,
  );
}
const read = (...parts) => readModel(file(...parts), "plan.mof.json").model;
const objectiveValues = (f, x) => read(f).objectives.map((row) => valueAt(row.expression, x));
const refuses = (message, ...parts) =>
  assert.throws(() => read(...parts), { name: "InputError", message });

Deno.test("variables start free, and as objectives they lend their names", () => {
  assert.equal(read(both).name, "plan");
  assert.deepEqual(spelledOut(read(both)), {
    objectives: ["max x: 1 x", "max y: 1 y"],
    constraints: [],
    variables: ["x in [-inf, inf]", "y in [-inf, inf]"],
  });
  assert.deepEqual(spelledOut(read(variable("y"))).objectives, ["max y: 1 y"]);
});

Deno.test("constraints on bare variables narrow their bounds, in any order", () => {
  const constraints = [
    [variable("x"), { type: "GreaterThan", lower: 0.5 }],
    [variable("x"), { type: "ZeroOne" }],
    [both, { type: "HyperRectangle", lower: [-5, -5], upper: [5, 1e20] }],
    [both, { type: "Nonnegatives", dimension: 2 }],
  ];
  for (const ordered of [constraints, constraints.toReversed()]) {
    const { variables } = spelledOut(read(both, ordered));
    assert.deepEqual(variables, ["integer x in [0.5, 1]", "y in [0, inf]"]);
  }
});

Deno.test("a vector constraint is a row for each output, and duplicate terms add", () => {
  const f = {
    type: "VectorAffineFunction",
    constants: [-4, 0],
    terms: [output(2, term(0.1, "y")), output(1, term(1, "x")), output(2, term(0.2, "y"))],
  };
  const ranges = { Zeros: "[0, 0]", Nonpositives: "[-inf, 0]", Nonnegatives: "[0, inf]" };
  for (const [type, range] of Object.entries(ranges)) {
    assert.deepEqual(spelledOut(read(both, [[f, { type, dimension: 2 }, "c"]])).constraints, [
      `c[1]: 1 x + -4 in ${range}`,
      `c[2]: 0.3 y in ${range}`,
    ]);
  }
});

Deno.test("a quadratic is half of x'Qx, and mirrored terms are duplicates", () => {
  const product = (coefficient, variable_1, variable_2) => ({
    coefficient,
    variable_1,
    variable_2,
  });
  const products = [product(2, "x", "x"), product(3, "x", "y"), product(1, "y", "x")];
  const scalar = {
    type: "ScalarQuadraticFunction",
    constant: 1,
    affine_terms: [term(2, "y")],
    quadratic_terms: products,
  };
  const vector = {
    type: "VectorQuadraticFunction",
    constants: [0, 1],
    affine_terms: [output(1, term(2, "y"))],
    quadratic_terms: products.map((scalar) => output(2, scalar)),
  };
  assert.deepEqual(objectiveValues(scalar, [3, 5]), [1 + 10 + 9 + 4 * 15]);
  assert.deepEqual(objectiveValues(vector, [3, 5]), [10, 1 + 9 + 4 * 15]);
});

Deno.test("an expression graph has the value of its formula", () => {
  const [x, y] = [2, 5];
  const longHand = [{ type: "variable", name: "x" }, { type: "real", value: 3 }];
  const cases = [
    [op("-", "x"), -x],
    [op("-", 1, "x", op("*", 2, "x", "y")), 1 - x - 2 * x * y],
    [op("^", ...longHand), x ** 3],
    [op("/", op("+", node(1), node(1), 4), 4), Math.sin(y) / 2 + 1],
    [op("/", 4, "x"), 4 / x],
    [op("*", -3, op("min", "x", "y", 4), op("max", "x", "y")), -3 * x * y],
    ...["sqrt", "exp", "log", "cos", "abs"].map((name) => [op(name, "y"), Math[name](y)]),
  ];
  const node_list = [op("sin", "y")];
  const f = { type: "VectorNonlinearFunction", rows: cases.map(([root]) => root), node_list };
  assert.deepEqual(objectiveValues(f, [x, y]), cases.map(([, value]) => value));
});

Deno.test("the linear terms of a graph are linear in the model, as decimals", () => {
  const root = op("-", op("*", 0.1, op("+", op("*", "x", 3), 2)), op("/", "y", 4));
  assert.deepEqual(spelledOut(read(graph(root))).objectives, ["max obj1: 0.3 x + -0.25 y + 0.2"]);
  assert.equal(read(graph(op("*", 0, op("log", "x")))).objectives[0].expression.kind, "nonlinear");
});

Deno.test("what cannot be represented is refused by name, with its path", () => {
  for (const type of ["SOS1", "Semicontinuous", "Indicator", "SecondOrderCone", "constructor"]) {
    refuses(`at constraints[0].set: the set "${type}" is not supported`, both, [[both, { type }]]);
  }
  refuses(/^at objective.function.root: the operator "tan"/, graph(op("tan", "x")));
  refuses(/"Integer" is for a variable only/, both, [[affine, { type: "Integer" }]]);
  refuses(/the function "Odd" is not supported/, { type: "Odd" });
  refuses(/no objective/, both, [], { objective: { sense: "feasibility" } });
  refuses(/at version.major: expected version 1, found 2/, both, [], { version: { major: 2 } });
  refuses(/expected a MathOptFormat model/, both, [], { version: undefined });
});

Deno.test("a fault in the model names its path", () => {
  const vector = { type: "VectorAffineFunction", constants: [0], terms: [output(0, term(1, "x"))] };
  refuses(/terms\[0\].output_index: expected a whole number from 1 to 1, found 0/, vector);
  refuses(/^at objective.function.name: the variable "z" is not declared/, variable("z"));
  refuses(/constant: expected a number, found "1"/, { ...affine, constant: "1" });
  refuses(/outside the range/, { ...affine, constant: 1e200 });
  refuses(/dimension 1000000000000, but/, both, [[both, { type: "Zeros", dimension: 1e12 }]]);
  refuses(/dimension 1, but its function has 2/, both, [[both, { type: "ZeroOne" }]]);
  refuses(/variables\[1\].*declared twice/, both, [], {
    variables: [{ name: "x" }, { name: "x" }],
  });
  refuses(/at constraints: expected a list, found nothing/, both, [], { constraints: undefined });
  refuses(/expected 2 arguments for "\^", found 1/, graph(op("^", "x")));
});

Deno.test("a graph that loops, or is too deep or too large as a tree, is refused", () => {
  const chain = (length, link) => [...Array.from({ length }, (_, i) => link(node(i + 2))), "x"];
  refuses(/refers to itself/, graph(node(1), [op("exp", node(2)), op("exp", node(1))]));
  refuses(/deeper than the limit/, graph(node(1), chain(20_000, (next) => op("exp", next))));
  refuses(/deeper than the limit/, graph(node(1), chain(20_000, (next) => next)));
  refuses(/expand to more than/, graph(node(1), chain(60, (next) => op("+", next, next))));
  const innermostFirst = Array.from({ length: 400 }, (_, i) => node(400 - i));
  const reused = graph(op("+", ...innermostFirst), chain(400, (next) => op("exp", next)));
  refuses(/deeper than the limit/, reused);
});

Deno.test("a fault in the JSON names its line", () => {
  const faults = [
    ['{\n"a": 1,\n}', 3, /a key in double quotes, found "}"/],
    ['{\n"a": Infinity}', 2, /a JSON value, found "Infinity"/],
    ['{"a": [1\n2]}', 2, /a comma or \]/],
    ['{"a": 1,\n"a": 2}', 2, /the key "a" is given twice/],
    ['{\n"a": "C:\\models"}', 2, /bad escape/],
    ['{\n"a": [\n', 2, /the end of the file/],
    ['{\n"a": "b\\",\n"c": 1}', 2, /no closing quote/],
    ["{}\n{}", 2, /expected the end of the file/],
    [`{"a": ${"[".repeat(100_000)}`, 1, /deeper than the limit of 600/],
  ];
  for (const [text, line, cause] of faults) assertRefused(text, "a.json", line, cause);
});
