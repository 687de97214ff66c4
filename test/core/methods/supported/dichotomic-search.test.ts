import assert from "node:assert/strict";
import { searchWithDummies } from "../../../../src-core/methods/supported/dichotomic-search.ts";
import { pointAt } from "../../../../src-core/methods/supported/image.ts";
import { UpperImage } from "../../../../src-core/methods/supported/upper-image.ts";
import { WeightedSums } from "../../../../src-core/methods/supported/weighted-sums.ts";
import { solve, weigh } from "../../../../src-core/mod.ts";
import { toIntegerProblem } from "../../../../src-core/model/integer-problem.ts";
import { CheckedOracle } from "../../../../src-core/oracle/checked-oracle.ts";
import { createLocalOracle } from "../../../../src-core/oracle/local-oracle.ts";
import { assertHonestPartial, valuesOf } from "../../../support/frontier-checks.ts";
import { lp, oneOf } from "../../../support/known-models.ts";
import { nameOf } from "../../../support/method-variants.ts";
import { recording } from "../../../support/oracle-doubles.ts";
import { structuredModel } from "../../../support/structured-models.ts";
import { assertSameVectors } from "../../../support/upper-images.ts";
import { assignment, dichotomic, relaxed, weighingsFor } from "../../../support/weight-checks.ts";

/** The paper's Examples 1 to 3. */
const EXAMPLE = assignment([
  [[3, 6, 4, 5], [2, 3, 5, 4], [3, 5, 4, 2], [4, 5, 3, 6]],
  [[2, 3, 5, 4], [5, 3, 4, 3], [5, 2, 6, 4], [4, 5, 2, 5]],
  [[4, 2, 4, 2], [4, 2, 4, 6], [4, 2, 6, 3], [2, 4, 5, 3]],
]);
const EXTREME = [[11, 11, 14], [13, 16, 11], [15, 9, 17], [19, 14, 10]];
const UNSUPPORTED = [[14, 14, 13], [15, 13, 13], [17, 15, 11]];
const NORMALS = "1 0 0, 0 1 0, 0 0 1, 1 2 0, 3 0 2, 1 0 6, 0 3 2, 0 4 3, 11 16 34".split(", ")
  .map((normal) => normal.split(" ").map(Number));

const cornersOf = ({ points }) => [
  ...new Map(points.flatMap(({ weights }) => weights).map((x) => [x.join(), x])).values(),
];
const weightsIn = (log) => log.map(({ query }) => query.subproblem.weights);

Deno.test("every variant finds the example's four points and nine facets", async () => {
  const shares = NORMALS.map((normal) => normal.map((x) => x / normal.reduce((a, b) => a + b)));
  for (const settings of weighingsFor(EXAMPLE)) {
    const map = await weigh(EXAMPLE, settings);
    assert.deepEqual([map.status, valuesOf(map)], ["complete", EXTREME], nameOf(settings));
    assertSameVectors(cornersOf(map), shares, nameOf(settings));
  }
});

Deno.test("with integers the frontier is partial, and its regions hold the unsupported points", async () => {
  const frontier = await solve(EXAMPLE, dichotomic());
  assert.deepEqual([frontier.reason, frontier.faces], ["supported-only", undefined]);
  assertHonestPartial(EXAMPLE, frontier, [...EXTREME, ...UNSUPPORTED]);
});

Deno.test("the example's linear program has a triangle and an edge, by default", async () => {
  const frontier = await solve(relaxed(EXAMPLE));
  assert.deepEqual(
    [frontier.status, frontier.method, valuesOf(frontier), frontier.faces],
    ["complete", "dichotomic-search", EXTREME, [[0, 1, 3], [0, 2]]],
  );
});

Deno.test("the boundary finds all of the example's points, and one more solve confirms them", async () => {
  const { log, createOracle } = recording();
  await weigh(EXAMPLE, { ...dichotomic(), createOracle });
  const weights = weightsIn(log);
  assert.deepEqual(weights.at(-1), [11n, 16n, 34n]);
  assert.ok(weights.slice(0, -1).every((weighting) => weighting.includes(0n)));
});

/** Algorithm 2 as printed: dummies on the axes, and nothing to repair it afterwards. */
async function withDummiesAt(model, distance) {
  const problem = toIntegerProblem(model), { log, createOracle } = recording();
  const supervision = {
    deadline: Infinity,
    signal: new AbortController().signal,
    firstRigour: "standard",
  };
  const solver = await createOracle(problem);
  const upper = new UpperImage(new WeightedSums(new CheckedOracle(problem, solver, supervision)));
  await searchWithDummies(upper, [0, 1, 2].map((k) => pointAt([0, 0, 0].with(k, distance))));
  solver.close();
  const found = upper.vertices().map(({ levels }) => levels).sort((a, b) => a[0] - b[0]);
  return { found, weights: weightsIn(log) };
}

Deno.test("far dummies take 13 positive weightings on the example, and near ones lose points", async () => {
  for (const distance of [80, 100, 1000, 1e6]) {
    const { found, weights } = await withDummiesAt(EXAMPLE, distance);
    assert.deepEqual([found, weights.length], [EXTREME, 13], `${distance}`);
    assert.ok(weights.flat().every((weight) => weight > 0n));
  }
  assert.deepEqual((await withDummiesAt(EXAMPLE, 70)).found, EXTREME.slice(0, 3));
  assert.deepEqual((await withDummiesAt(EXAMPLE, 50)).found, EXTREME.slice(0, 1));
});

Deno.test("without ties, E points take 2E − 1 solves for two objectives and at most 3E + 1 for three", async () => {
  for (let seed = 0; seed < 4; seed++) {
    const two = await weigh(structuredModel("knapsack", seed, 25, 2), dichotomic());
    assert.equal(two.stats.solves, 2 * two.points.length - 1);

    const model = structuredModel("knapsack", seed, 20, 3);
    const { points, stats } = await weigh(model, dichotomic());
    assert.ok(points.length > 3 && stats.solves <= 3 * points.length + 1, `${stats.solves}`);
  }
});

Deno.test("a supported point that is no vertex is left out, whichever the solver finds", async () => {
  const model = oneOf([[2, 2, 2], [3, 3, 0], [6, 0, 0], [0, 6, 0], [0, 0, 6], [0, 0, 7]]);
  for (const settings of weighingsFor(model)) {
    const map = await weigh(model, settings);
    assert.deepEqual(valuesOf(map), [[0, 0, 6], [0, 6, 0], [6, 0, 0]], nameOf(settings));
  }
});

Deno.test("a point that stands out by one step in a billion is found", async () => {
  const [far, third] = [3e9, 1e9];
  const points = [[0, 0, far], [0, far, 0], [third, third, third - 1], [far, 0, 0]];
  const settings = { ...dichotomic(), createOracle: createLocalOracle };
  assert.deepEqual(valuesOf(await weigh(oneOf(points), settings)), points);
});

Deno.test("the balloon refuses a variable without bounds, by name", async () => {
  const model = lp("min multi-objectives a: x b: y\nst x + y >= 1\nbounds x <= 1\nend");
  await assert.rejects(weigh(model, dichotomic({ variant: "balloon" })), /"y" needs two finite/);
});
