import assert from "node:assert/strict";
import {
  conesOf,
  nadirValue,
} from "../../../../../src-core/methods/mixed/branching/mixed-binary/cones.ts";
import { chooseMethod } from "../../../../../src-core/methods/registry.ts";
import { solve } from "../../../../../src-core/mod.ts";
import { assertNear, BINARY_VARIANTS, recordingFloats } from "../../../../support/branching.ts";
import { lp } from "../../../../support/known-models.ts";
import { seededRandom } from "../../../../support/random-models.ts";

const method = "mixed-binary-branch-and-bound";
const sum = (values, name) => values.map((value, j) => `${value} ${name}${j}`).join(" + ");
const binaries = (count) => Array.from({ length: count }, (_, j) => `x${j}`).join(" ");

const knapsack = (first, weights, capacity) =>
  lp(`min multi-objectives f: ${sum(first, "x")}\ng: ${sum(first.map((c) => -10 - c), "x")}
    st ${sum(weights, "x")} <= ${capacity}\nbinaries ${binaries(first.length)}\nend`);

const KNAPSACK = {
  model: knapsack([-9, -7, -6, -4, -2, -1], [7, 3, 8, 2, 6, 4], 15),
  frontier: [[-20, -10], [-17, -13], [-15, -15], [-14, -26]],
};

const SERVICE = [1, 6, 8, 9, 7, 2, 5, 8, 6, 5, 2, 1];
const FACILITIES = {
  model: lp(`min multi-objectives opening: ${sum([2, 3, 6], "x")}\nservice: ${sum(SERVICE, "y")}
    st ${[0, 1, 2, 3].map((j) => `y${j} + y${j + 4} + y${j + 8} >= 1`).join("\n")}
    ${SERVICE.map((_, j) => `y${j} - x${j >> 2} <= 0`).join("\n")}\nbinaries ${binaries(3)}\nend`),
  frontier: [[2, 24], [3, 22], [5, 16], [6, 14], [8, 9], [11, 6]],
};

/** The paper's W for a cone, from points that run from west to east. */
function worstSum(points, cone) {
  const [[left, top], [right, bottom]] = [points[0], points.at(-1)];
  const nadirs = points.slice(1).map(([x], i) => [
    (x - left) / (right - left),
    (points[i][1] - bottom) / (top - bottom),
  ]);
  return Math.max(...nadirs.map((nadir) => nadirValue(cone, nadir)));
}

const valuesOf = ({ points }) => points.map(({ values }) => values);

Deno.test("the worked examples have their fronts, whatever the options", async () => {
  for (const variant of BINARY_VARIANTS) {
    for (const { model, frontier } of [KNAPSACK, FACILITIES]) {
      const result = await solve(model, variant);
      assert.deepEqual([result.status, valuesOf(result), result.segments], [
        "complete",
        frontier,
        [],
      ]);
    }
  }
});

Deno.test("the bound starts at 2, never rises, and ends as in the worked examples", () => {
  const [whole] = conesOf(1);
  assertNear([KNAPSACK, FACILITIES].map(({ frontier }) => worstSum(frontier, whole)), [
    27 / 16,
    11 / 9,
  ]);
  const { frontier } = FACILITIES;
  const bounds = [1, 2, 3, 4, 5].map((n) =>
    worstSum([...frontier.slice(0, n), frontier[5]], whole)
  );
  assert.equal(bounds[0], 2);
  assert.deepEqual(bounds, bounds.toSorted((a, b) => b - a));
});

Deno.test("halving a cone never raises its bound, and a nadir outside it still counts", () => {
  for (const count of [1, 2, 4, 8, 16]) {
    conesOf(2 * count).forEach((half, i) => {
      const [inner, outer] = [half, conesOf(count)[i >> 1]].map((cone) =>
        worstSum(KNAPSACK.frontier, cone)
      );
      assert.ok(inner <= outer + 1e-12, `half ${i} of ${count} cones`);
    });
  }
  assertNear(conesOf(2).map((cone) => nadirValue(cone, [1, 0.25])), [0.5, 1.25]);
});

Deno.test("after the four solves for the ends, the search asks for LPs only", async () => {
  const { log, createFloatOracle } = recordingFloats();
  const options = { "cones": 1, "integer-branching": "plain" };
  await solve(FACILITIES.model, { method, options, createFloatOracle });
  const isSlice = ({ bounds }) => [0, 1, 2].every((j) => bounds.lower[j] === bounds.upper[j]);
  assert.ok(log.slice(4).every((subproblem) => subproblem.relaxed || isSlice(subproblem)));
  const paths = log.map(({ rows = [] }) => rows.map((row) => JSON.stringify(row)));
  assert.ok(paths.some((cuts) => cuts.length > 1));
  assert.ok(paths.every((cuts) => new Set(cuts).size === cuts.length), "a vector recurs on a path");
});

Deno.test("phase 1 of the baseline takes 2k − 3 solves for k supported points", async () => {
  const { log, createFloatOracle } = recordingFloats();
  await solve(FACILITIES.model, { method, options: { algorithm: "two-phase" }, createFloatOracle });
  assert.equal(log.slice(4).filter(({ bounds, rows }) => !bounds && !rows).length, 2 * 4 - 3);
});

Deno.test("Pareto branching saves nodes on the paper's knapsacks, and loses no point", async () => {
  const { integer } = seededRandom(3);
  const draw = (from, to) => Array.from({ length: 12 }, () => integer(from, to));
  const [costs, weights] = [draw(-9, -1), draw(1, 10)];
  const model = knapsack(costs, weights, weights.reduce((a, b) => a + b) >> 1);
  const frontier = valuesOf(await solve(model, { method: "zone-sweep" })), nodes = [];
  for (const rule of ["strengthened", "none"]) {
    const result = await solve(model, {
      method,
      options: { "cones": 1, "pareto-branching": rule },
    });
    assert.deepEqual(valuesOf(result), frontier);
    for (const { values, solution } of result.points) {
      assert.equal(values[0] + values[1], -10 * Object.keys(solution).length);
    }
    nodes.push(result.details.nodes);
  }
  assert.ok(nodes[0] < nodes[1], `${nodes}`);
});

Deno.test("a model outside the class is refused with the reason", () => {
  const refuses = (text, message, options) =>
    assert.throws(
      () => chooseMethod(lp(`min multi-objectives ${text}\nend`), { method, options }),
      { name: "InputError", message },
    );
  refuses("f: a + x g: y - a\nbinaries a", /one objective only, but "f" has "x" and "g" has "y"/);
  refuses("f: n g: x - n\nbounds n <= 2\ngenerals n", /to be 0 or 1, but "n" is not/);
  refuses("f: a g: x h: a\nbinaries a", /two objectives, the model has 3/);
  refuses("f: a g: - a\nbinaries a", /cones: expected a whole number from 1 to 256/, {
    cones: 2.5,
  });
});

Deno.test("fixed variables and zero terms do not put a model outside the class", async () => {
  const model = lp(`min multi-objectives f: a + c + 0 x + n g: x - a
    bounds c = 0.5 n = 4\nbinaries a\ngenerals n\nend`);
  assert.deepEqual(valuesOf(await solve(model, { method })), [[4.5, 0], [5.5, -1]]);
});
