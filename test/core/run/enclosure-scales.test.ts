// Models whose bounds are missing, vast or far from where the frontier lies.
import assert from "node:assert/strict";
import { readModel, solve } from "../../../src-core/mod.ts";
import { toNonlinearProblem } from "../../../src-core/oracle/nonlinear/problem.ts";
import { checkContains, checkEnclosure } from "../../support/enclosure-checks.ts";

const modelOf = (text) => readModel(text, "model.mod").model;
const steps = (count) => Array.from({ length: count + 1 }, (_, i) => i / count);
const DIAMOND = "var x; var y; s.t. both: -1 <= x + y <= 1; s.t. gap: -1 <= x - y <= 1;";

/** `curve` traces the frontier as its argument goes from 0 to 1. */
async function checkComplete(text, curve) {
  const model = modelOf(text), result = await solve(model, { timeLimit: 60 });
  assert.equal(result.status, "complete", text);
  const front = curve && ((count) => steps(count).map(curve));
  checkEnclosure({ name: text, model, front }, result, { share: 0.01 });
  return result;
}

Deno.test("bounds that the linear rows give only together are found", async () => {
  await checkComplete(`${DIAMOND} minimize a: x; maximize b: y^3;`, (t) => [t - 1, t ** 3]);
  const { ranges } = toNonlinearProblem(modelOf(`
    var x >= 0; var y <= 0; var z binary; s.t. c: 2 * x + y <= 1; s.t. d: -2 * y - x <= 1 + 3 * z;
    maximize a: x; minimize b: y; minimize e: z;`));
  // The farthest solution is x = 2, y = −3.
  assert.ok(ranges.upper[0] >= 2 && ranges.upper[0] < 6);
  assert.ok(ranges.lower[1] <= -3 && ranges.lower[1] > -6);
});

Deno.test("such bounds pass on through a nonlinear row", async () => {
  await checkComplete(
    `${DIAMOND} var t; var u; s.t. v: t = y^3; s.t. w: u = t + 1; minimize a: x; maximize b: u;`,
    (t) => [t - 1, t ** 3 + 1],
  );
});

Deno.test("the variable that is named is one that the rows leave unbounded", () => {
  const model = modelOf(`${DIAMOND} var t; s.t. cap: t <= x; minimize a: x^2; minimize b: y + t;`);
  assert.throws(() => toNonlinearProblem(model), /"t" needs a lower bound/);
});

Deno.test("a fixed cost does not make an objective count as constant", async () => {
  const { enclosure } = await checkComplete(
    "var x >= 0, <= 1; maximize a: 1e8 + x; minimize b: 1e8 + x^2;",
    (t) => [1e8 + t, 1e8 + t * t],
  );
  assert.ok(enclosure.width <= 0.01);
});

Deno.test("a range that the ends understate grows with the points", async () => {
  const { enclosure } = await checkComplete(
    "var x >= 1e8, <= 1e8 + 1; minimize a: (x - 1e8)^2; maximize b: x;",
  );
  assert.ok(enclosure.ranges.every((range) => range > 0.4 && range <= 1));
});

Deno.test("an objective that the rows hold at zero is solved", async () => {
  const { points } = await checkComplete(`
    var x >= 1, <= 2; var z >= 0, <= 2; minimize a: 1e6 * sin(z) * x; s.t. c: z / (x + 5) <= 0;`);
  assert.deepEqual(points.map(({ values }) => values), [[0]]);
});

Deno.test("vast bounds on the variables do not keep an enclosure from closing", async () => {
  for (const size of [1e4, 1e6, 1e9]) {
    const within = `>= -${size}, <= ${size}`, far = "minimize b: (x - 3)^2 + (y - 3)^2;";
    const both = `var x ${within}; var y ${within}; ${far}`;
    const curve = (factor) => (t) => [factor * 9 * t * t, 18 * (1 - t) ** 2].toReversed();
    await checkComplete(`${both} minimize a: x^2 + y^2;`, curve(2));
    await checkComplete(`${both} minimize a: x^2 + y^2 + x * y;`, curve(3));
    await checkComplete(`var x ${within}; var y integer ${within};
      minimize a: x^2 + y^2 + x * y; ${far}`);
  }
});

Deno.test("a concave function of a vast argument is split where its tangents fail", async () => {
  await checkComplete(
    "var y >= 0, <= 4; var z >= 0, <= 4; maximize a: log(exp(y * z^2) + 5); minimize b: z;",
    (t) => [Math.log(Math.exp(64 * t * t) + 5), 4 * t],
  );
});

Deno.test("an epsilon below rounding ends the run instead of trying every assignment", async () => {
  const model = modelOf(`var x{1..30} binary; var y >= 0, <= 1;
    minimize a: sum{i in 1..30} i * x[i] + (y - 0.3)^2;
    s.t. c: sum{i in 1..30} (i * i mod 7) * x[i] + y >= 20.5;`);
  const epsilon = { amount: 1e-16, relative: false };
  const { status, detail } = await solve(model, { epsilon, timeLimit: 60 });
  assert.equal(status, "partial");
  assert.match(detail, /wider epsilon/);
});

Deno.test("a node whose bound is far off is split even if no term is to blame", async () => {
  const model = modelOf(`var x >= -1, <= 2; var y >= 0, <= 4; var z >= 0, <= 2;
    minimize a: abs(z)^0.3 * (y / (z - 7)); maximize b: z * (-2 * x - 0.3 * y);
    s.t. c: abs(-2.5 * x - 1.5 * y)^1.5 <= 0;`);
  const result = await solve(model, { timeLimit: 60 });
  assert.equal(result.status, "complete");
  // Both are best at x = −1, y = 5/3, z = 2.
  checkContains({ name: "flat row", model, front: () => [[-(2 ** 0.3) / 3, 3]] }, result);
});
