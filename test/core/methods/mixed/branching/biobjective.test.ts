import assert from "node:assert/strict";
import {
  cornersOf,
  fathomByMilps,
  fathomByRelaxation,
} from "../../../../../src-core/methods/mixed/branching/biobjective/fathoming.ts";
import {
  floorIn,
  regionsBetweenGaps,
  shrink,
} from "../../../../../src-core/methods/mixed/branching/biobjective/gap-splitting.ts";
import { probe } from "../../../../../src-core/methods/mixed/branching/biobjective/probing.ts";
import { chooseSplit } from "../../../../../src-core/methods/mixed/branching/biobjective/scores.ts";
import { Subproblem } from "../../../../../src-core/methods/mixed/branching/biobjective/subproblem.ts";
import { hypervolumeGap } from "../../../../../src-core/methods/mixed/branching/gaps.ts";
import { Tree } from "../../../../../src-core/methods/mixed/branching/tree.ts";
import { openFront } from "../../../../../src-core/methods/mixed/opening.ts";
import { solve } from "../../../../../src-core/mod.ts";
import { CheckedFloatOracle } from "../../../../../src-core/oracle/float/checked-oracle.ts";
import { toFloatProblem } from "../../../../../src-core/oracle/float/problem.ts";
import {
  assertNear,
  GENERAL_VARIANTS,
  generalModel,
  recordingFloats,
} from "../../../../support/branching.ts";
import { lp } from "../../../../support/known-models.ts";
import { assertSlicedFrontier, sliceChains } from "../../../../support/sliced-models.ts";

const method = "biobjective-branch-and-bound";

/** The constant is a fixed variable, so that the method's levels are the user's values. */
const STAIRS = lp(`min multi-objectives f: 2 z + 3 t g: six - 2 z - t
  bounds z <= 2 t <= 1 six = 6\ngenerals z\nend`);

/** One binary for each chain, and weights on its vertices that sum to that binary. */
function oneChainOf(chains) {
  const weights = chains.map((chain, c) => chain.map((_, v) => `w${c}_${v}`));
  const goal = (k) =>
    chains.flatMap((chain, c) => chain.map((point, v) => `${point[k]} ${weights[c][v]}`)).join(
      " + ",
    );
  const binaries = chains.map((_, c) => `on${c}`);
  return lp(`min multi-objectives f: ${goal(0)}\ng: ${goal(1)}
    st ${binaries.join(" + ")} = 1
    ${weights.map((names, c) => `${names.join(" + ")} - on${c} = 0`).join("\n")}
    binaries ${binaries.join(" ")}\nend`);
}

const CHAINS = [
  [[6, 16], [7, 10], [10, 5], [11, 4]],
  [[5, 11]],
  [[1, 17], [2, 15], [4, 14], [9, 13]],
  [[8, 7], [14, 3], [17, 2]],
  [[1, 19]],
];

/** The root of a search that has found the frontier's ends, and nothing else. */
async function rootOf(model) {
  const problem = toFloatProblem(model), { log, createFloatOracle } = recordingFloats();
  const supervision = { deadline: Infinity, signal: new AbortController().signal };
  const oracle = new CheckedFloatOracle(problem, await createFloatOracle(problem), supervision);
  const search = { oracle, show() {} };
  const tree = new Tree(search, await openFront(search), {});
  log.length = 0;
  return { tree, log, root: new Subproblem(tree, problem, tree.whole) };
}

const pointsOf = (solutions) => solutions.map(({ point }) => point);
const relaxedIn = (log) => log.filter(({ relaxed }) => relaxed);

Deno.test("the worked examples have their fronts and open ends, whatever the options", async () => {
  for (const variant of GENERAL_VARIANTS) {
    const { points, segments } = await solve(STAIRS, variant);
    assert.deepEqual(points, []);
    assertNear(segments.map(({ from, to }) => [from.values, from.open, to.values, to.open]), [
      [[0, 6], false, [2, 16 / 3], true],
      [[2, 4], false, [4, 10 / 3], true],
      [[4, 2], false, [7, 1], false],
    ]);
    const model = oneChainOf(CHAINS), result = await solve(model, variant);
    assertSlicedFrontier(model, result, CHAINS);
    assert.deepEqual([result.points.length, result.segments.length], [1, 10]);
  }
});

Deno.test("a root whose three vertices are integral is not fathomed, and costs three LPs", async () => {
  const { tree, root, log } = await rootOf(STAIRS);
  const { rule, optima } = await fathomByRelaxation(tree, root);
  assert.equal(rule, undefined);
  assertNear(relaxedIn(log).map(({ weights }) => weights[1]), [0, 1, 7 / 12]);
  assertNear(pointsOf(optima), [[0, 6], [4, 2], [7, 1]]);
  assertNear(cornersOf(root.floor, optima[1]), [[0, 2], [4, 1]]);
  assert.deepEqual(chooseSplit(tree, root, []), { variable: 0, below: 1 });
});

Deno.test("the five chains have their root front, weight and area", async () => {
  const { tree, root, log } = await rootOf(oneChainOf(CHAINS));
  const { optima } = await fathomByRelaxation(tree, root);
  assertNear([relaxedIn(log)[2].weights[1], optima[1].point], [16 / 31, [11, 4]]);
  for (let step = 1; step < 40; step++) await root.relaxedOptimum([1 - step / 40, step / 40]);
  const vertices = [[1, 17], [2, 15], [8, 7], [11, 4], [17, 2]];
  assertNear(pointsOf(root.hull), vertices);
  for (const [a, b] of vertices.slice(1).map((to, i) => [vertices[i], to])) {
    await root.relaxedOptimum([a[1] - b[1], b[0] - a[0]]);
  }
  for (const chain of CHAINS) tree.front.addChain(chain.map((point) => ({ point })));
  assertNear(
    hypervolumeGap(tree.front, [root.floor], [17, 19]),
    100 - 100 * (16049 / 90) / (375 / 2),
  );
});

Deno.test("a part reuses the optima that stay feasible", async () => {
  const { tree, root, log } = await rootOf(STAIRS);
  await fathomByRelaxation(tree, root);
  log.length = 0;
  const part = root.part({ lower: [1, 0, 6], upper: [2, 1, 6] });
  assertNear((await part.relaxedOptimum([0, 1])).point, [7, 1]);
  assertNear((await part.relaxedOptimum([5 / 12, 7 / 12])).point, [4, 2]);
  assert.deepEqual(log, []);
});

Deno.test("each rule fathoms the node that the weaker rules leave open", async () => {
  // The LP front is (0, 8), (1, 4), (4, 1), (8, 0), and with n at 0.5 none of it is integral.
  const model = lp(`min multi-objectives f: x g: y
    st 4 x + y >= 8\nx + y >= 5\nx + 4 y >= 8\nn <= 1\ngenerals n\nend`);
  const ruleWith = async (archived) => {
    const { tree, root } = await rootOf(model);
    for (const chain of archived) tree.front.addChain(chain.map((point) => ({ point })));
    const half = root.part({ lower: [0, 0, 0.5], upper: [Infinity, Infinity, 0.5] });
    return (await fathomByRelaxation(tree, half)).rule;
  };
  assert.equal(await ruleWith([[[0, 1]], [[1, 0]]]), "1a");
  assert.equal(await ruleWith([[[0, 5], [5, 0]]]), "2a");
  assert.equal(await ruleWith([[[0, 8], [1, 4], [4, 1], [8, 0]]]), "3");
  assert.equal(await ruleWith([[[0, 8], [1, 4], [4, 1.01], [8, 0]]]), undefined);
  const { tree, root } = await rootOf(model);
  const slice = root.part({ lower: [0, 0, 0], upper: [Infinity, Infinity, 0] });
  assert.equal((await fathomByRelaxation(tree, slice)).rule, "0");
});

Deno.test("MILPs fathom a node whose relaxation promises more than its solutions keep", async () => {
  const { tree, root } = await rootOf(lp(`min multi-objectives f: t - 10 n g: - t - 10 n
    st 2 n <= 3\nbounds t <= 1\ngenerals n\nend`));
  const { rule, optima } = await fathomByRelaxation(tree, root);
  assert.equal(rule, undefined);
  assert.equal((await fathomByMilps(tree, root, optima)).rule, "2b");
});

Deno.test("probing moves the bounds past the values whose fronts are covered", async () => {
  const { tree, root } = await rootOf(lp(`min multi-objectives f: t + z + 3 n g: - t - z + 3 n
    st 2 z - t = 0\nbounds t <= 3 n <= 5\ngenerals z n\nend`));
  const { bounds } = await probe(tree, root, 2);
  assert.deepEqual([bounds.lower[2], bounds.upper[2]], [0, 0]);
});

Deno.test("gap splitting divides at a wide gap, and shrinks each side to its solutions", async () => {
  const chains = [[[0, 10], [1, 8]], [[9, 2], [10, 0]]];
  const { tree, root } = await rootOf(oneChainOf(chains));
  for (const { values } of [tree.opening.west, tree.opening.east]) {
    await tree.slices.archive(values);
  }
  assert.equal(regionsBetweenGaps(tree, 0.9).length, 1);
  const floors = [];
  for (const region of regionsBetweenGaps(tree, 0.5)) {
    floors.push(await shrink(tree, root.bounds, region, floorIn(root.floor, region)));
  }
  assertNear(floors.map(({ ideal }) => ideal), [[0, 8], [9, 0]]);
});

Deno.test("the warm starts take the steps and the weights of their algorithms", async () => {
  const milpsOf = async (options) => {
    const { log, createFloatOracle } = recordingFloats();
    await solve(STAIRS, { method, options, createFloatOracle });
    return log.filter(({ bounds }) => !bounds).slice(4);
  };
  // From (4, 2) to the north, the step of 0.5 triples, and falls back once (2, 4) is found.
  const swept = await milpsOf({ "warm-steps": 8 });
  assertNear(swept.map(({ limits }) => limits[1]).filter(Number.isFinite), [2.5, 4, 4.5]);
  const weighted = await milpsOf({ "warm-start": "weighted-sum", "warm-effort": 1 });
  assertNear(weighted.map(({ weights }) => weights[1]), [7 / 12, 7 / 24, 19 / 24]);
});

Deno.test("opposite objectives, which make every solution efficient, have their frontier", async () => {
  for (let seed = 0; seed < 10; seed++) {
    const { objectives: [goal], ...rest } = generalModel(seed);
    const opposite = { ...goal, name: "back", sense: goal.sense === "min" ? "max" : "min" };
    const model = { ...rest, objectives: [goal, opposite] };
    const result = await solve(model, GENERAL_VARIANTS[seed]);
    assertSlicedFrontier(model, result, sliceChains(model), { label: `seed ${seed}` });
  }
});

Deno.test("linear programs, and integers without bounds, have their known frontiers", async () => {
  const chain = await solve(
    lp(`min multi-objectives f: 2 x + y + 1 g: x + 3 y
    st x + y >= 1\n0.5 x + y >= 0.75\nbounds y >= 0.25\nend`),
    { method },
  );
  assertNear(chain.segments.map(({ from, to }) => [from.values, to.values]), [
    [[2, 3], [2.5, 2]],
    [[2.5, 2], [3.25, 1.75]],
  ]);
  const whole = await solve(
    lp(`max multi-objectives f: 3 a + 2 b - 4 c g: a + b + 2 c
    st a + b + c = 2\na + 0.4 b <= 1.5\ngenerals a b c\nend`),
    { method },
  );
  assert.deepEqual(whole.points.map(({ values }) => values), [[5, 2], [-1, 3], [-8, 4]]);
  assert.deepEqual([chain.status, whole.status], ["complete", "complete"]);
});

Deno.test("a search that unbounded integers would keep going ends as partial, and says why", async () => {
  const model = lp(`min multi-objectives f: m - n + t g: n - m + t
    st m - n >= 0\nm - n <= 1\ngenerals m n\nend`);
  const options = { "node-milps": "false" };
  const { status, detail, points } = await solve(model, { method, options });
  assert.deepEqual([status, points.length], ["partial", 2]);
  assert.match(detail, /needs finite bounds on the integer variables/);
});
