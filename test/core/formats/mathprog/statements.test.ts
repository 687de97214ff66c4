import assert from "node:assert/strict";
import { readMathProg } from "../../../../src-core/formats/mathprog/mod.ts";
import { solve, summarize } from "../../../../src-core/mod.ts";
import { seededRandom } from "../../../support/random-models.ts";
import { read, valueOf } from "./support.ts";

Deno.test("a model expands to named variables, constraints and several objectives", () => {
  const text = `set SITES := {'New York', 'Zürich'};
    param größe{s in SITES} := length(s);
    var open{SITES} binary;
    var level{i in 1..2} integer, >= -i, <= 10 * i;
    var free; var fixed = 2.5;
    maximize reach "People reached": sum{s in SITES} größe[s] * open[s] + 7;
    minimize cost 'Cost (k€)' {i in 1..2}: level[3 - i] / 4 - free;
    s.t. both: 2 * (free - 1) + fixed >= level[1] - free + 3;
    ranged{i in 1..2: i > 1}: 9 >= level[i] + 1 >= i;
    subject to equal: 4, = -free;`;
  assert.deepEqual(read(text), {
    objectives: [
      "max reach: 8 open[New York] + 6 open[Zürich] + 7",
      "min cost[1]: 0.25 level[2] + -1 free",
      "min cost[2]: 0.25 level[1] + -1 free",
    ],
    constraints: [
      "both: 3 free + 1 fixed + -1 level[1] in [5, inf]",
      "ranged[2]: 1 level[2] in [1, 8]",
      "equal: 1 free in [-4, -4]",
    ],
    variables: [
      "integer open[New York] in [0, 1]",
      "integer open[Zürich] in [0, 1]",
      "integer level[1] in [-1, 10]",
      "integer level[2] in [-2, 20]",
      "free in [-inf, inf]",
      "fixed in [2.5, 2.5]",
    ],
  });
  assert.deepEqual(
    readMathProg(text).model.objectives.map(({ label }) => label),
    ["People reached", "Cost (k€) [1]", "Cost (k€) [2]"],
  );
});

Deno.test("two members never share a name", () => {
  const { model } = readMathProg(`
    set S := {1, '1', "'1'", 'a', ' a', 'a,a', 'a]', '', 0.1, 0.10000000000000002, 'Infinity', Infinity};
    var x{S, S}; c: sum{i in S, j in S} x[i,j] >= 0;`);
  assert.equal(new Set(model.variables.map(({ name }) => name)).size, 144);
});

Deno.test("variables in no row change neither the class nor the feasibility", () => {
  const { model, notices } = readMathProg(`
    var spare; var impossible >= 2, <= 1; var cancelled; var x{1..3} binary;
    maximize z: x[3] + x[1] + 0 * spare + 0.3 * cancelled - (0.1 + 0.2) * cancelled;`);
  assert.equal(summarize(model).class, "integer");
  assert.deepEqual(model.variables.map(({ name }) => name), ["x[1]", "x[3]"]);
  assert.match(notices[0], /left out: "spare", "impossible", "cancelled"/);
});

Deno.test("a row without variables is kept, since it can make a model infeasible", () => {
  assert.deepEqual(read("var x; c: sum{i in {}} x >= 1;").constraints, ["c:  in [1, inf]"]);
});

Deno.test("infinite and huge bounds mean no bound", () => {
  const { constraints, variables } = read(`param big default Infinity;
    var x >= -1e20, <= big; var y binary >= 1; a: x + y + 1 <= big; b: -big <= x <= 1e30;
    c: x <= y.lb;`);
  assert.deepEqual(variables, ["x in [-inf, inf]", "integer y in [1, 1]"]);
  assert.deepEqual(constraints.map((row) => row.split(" in ")[1]), [
    "[-inf, inf]",
    "[-inf, inf]",
    "[-inf, 1]",
  ]);
});

Deno.test("output and all that follows solve are skipped with one notice", () => {
  const { model, notices } = readMathProg(`var x >= 0; param now := gmtime();
    printf "%d\\n", now > "file"; display{i in 1..2} i; c: x <= 1;
    solve;
    param late; param share := x.val / c.dual + late; check x > 5;
    for{i in 1..2} { printf{j in 1..2}: "%s", x >> "file"; for{k in 1..2} display k; }
    table t{i in 1..2} OUT "CSV" "out.csv": i ~ key, x;
    data; param late := 3; end;`);
  assert.equal(model.constraints.length, 1);
  assert.deepEqual(model.objectives, []);
  assert.equal(notices.length, 1);
  assert.match(notices[0], /printf, display, solve, all that follows solve, for and table … OUT/);
});

Deno.test("text after the end is ignored with a notice, unless it is a comment", () => {
  for (const start of ["", "data;"]) {
    assert.match(readMathProg(`${start} end;\nvar 'x`).notices[0], /is ignored, from line 2/);
    assert.deepEqual(readMathProg(`${start} end; /* eof */\n# bye\n`).notices, []);
  }
});

Deno.test("parameters are evaluated only when they are needed", () => {
  assert.equal(valueOf("p[2]", "param missing; param p{i in 0..1e12} := 1 / i;"), 0.5);
});

Deno.test("noise in computed coefficients does not change a frontier", async () => {
  const { model } = readMathProg(`var a binary; var b binary; var c binary;
    maximize gain: (0.1 + 0.2) * a + 0.3 * b + 1.1 * 1.1 * c;
    minimize risk: 2 * a + b + 5 * c;
    budget: 19.99 * 3 * c + a + b <= 59.97 + (1.21 - 1.1 * 1.1);`);
  const { status, points } = await solve(model);
  assert.equal(status, "complete");
  assert.deepEqual(points.map(({ values }) => values), [[1.21, 5], [0.6, 3], [0.3, 1], [0, 0]]);
});

Deno.test("whatever turns out to be linear stays linear", () => {
  const cases = {
    "x^1 + y^0": "1 x + 1",
    "(if 0 then y else 2) * x": "2 x",
    "(y - y + 3) * (x + 1) / (y - y + 2)": "1.5 x + 1.5",
    "prod{i in 1..3} (if i = 2 then x else i + 1)": "8 x",
    "max{i in 1..1} x + sqrt(4 + 0 * y)": "1 x + 2",
    "x + 0 * x * y + sum{i in {}} exp(y)": "1 x",
  };
  for (const [text, terms] of Object.entries(cases)) {
    assert.deepEqual(read(`var x; var y; minimize z: ${text};`).objectives, [`min z: ${terms}`]);
  }
});

function evaluate(formula, at) {
  if (formula.op === "number") return formula.value;
  if (formula.op === "variable") return at[formula.index];
  const values = formula.operands.map((operand) => evaluate(operand, at));
  if (formula.op === "sum") return values.reduce((a, b) => a + b);
  if (formula.op === "product") return values.reduce((a, b) => a * b);
  if (formula.op === "divide") return values[0] / values[1];
  return Math[formula.op === "power" ? "pow" : formula.op](...values);
}

/** A random expression's text, and its value at a point. */
function randomExpression(random, point, depth) {
  if (depth === 0) {
    const number = random.integer(1, 40) / 8;
    return random.pick([...Object.entries(point), [String(number), number]]);
  }
  const [[a, u], [b, v]] = [0, 1].map(() =>
    randomExpression(random, point, random.integer(0, depth - 1))
  );
  const [text, value] = random.pick([
    [`${a} + 2 * ${b}`, u + 2 * v],
    [`-${a} - ${b}`, -u - v],
    [`${a} * 3 * ${b}`, u * 3 * v],
    [`${a} / (1 + ${b}^2) / 2 * ${a}`, u / (1 + v ** 2) / 2 * u],
    [`(1 + abs(${a}))^sin(${b})`, (1 + Math.abs(u)) ** Math.sin(v)],
    [
      `sqrt(1 + abs(${a})) - log(2 + cos(${b}))`,
      Math.sqrt(1 + Math.abs(u)) - Math.log(2 + Math.cos(v)),
    ],
    [`exp(min(${a}, 1, ${b}))`, Math.exp(Math.min(u, 1, v))],
    [`max{i${depth} in 1..2} (${a} + i${depth} * ${b})`, Math.max(u + v, u + 2 * v)],
    [`prod{i${depth} in 1..2} (${a} - i${depth})`, (u - 1) * (u - 2)],
  ]);
  return [`(${text})`, value];
}

Deno.test("random nonlinear expressions have the value that their text has", () => {
  const random = seededRandom(5);
  let nonlinear = 0;
  for (let round = 0; round < 400; round++) {
    const point = { x: 4 * random.next() - 2, y: random.next(), w: -random.next() };
    const [text, expected] = randomExpression(random, point, 4);
    const { model } = readMathProg(`var x; var y; var w; minimize z: ${text};`);
    const at = model.variables.map(({ name }) => point[name]);
    const [{ expression }] = model.objectives;
    const { constant, indices, coefficients } = expression.linear ?? expression;
    const found = indices.reduce((sum, j, k) => sum + coefficients[k] * at[j], constant) +
      (expression.formula ? evaluate(expression.formula, at) : 0);
    nonlinear += Number(expression.kind === "nonlinear");
    assert.ok(Math.abs(found - expected) <= 1e-9 * (1 + Math.abs(expected)), text);
  }
  assert.ok(nonlinear > 200);
});
