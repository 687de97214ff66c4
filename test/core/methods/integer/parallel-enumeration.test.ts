import assert from "node:assert/strict";
import {
  boundOf,
  childrenOf,
  records,
  rootNode,
} from "../../../../src-core/methods/integer/parallel-enumeration/nodes.ts";
import { solve } from "../../../../src-core/mod.ts";
import { sortedKeys } from "../../../support/frontier-checks.ts";
import {
  choiceAmong,
  ENUMERATION_EXAMPLE,
  scatteredPoints,
} from "../../../support/known-models.ts";
import { enumeratingOracle, failing, outOfOrder } from "../../../support/oracle-doubles.ts";
import { trace } from "./trace.ts";

const method = "parallel-enumeration";
const _ = Infinity;
const boundsOf = (steps) =>
  steps.map(({ limits }) => limits.slice(0, -1).map((x) => Number(x) + 1));

/** The plain tree over a list of points, with no solver. */
function walk(points, node = rootNode(points[0].length - 1, points[0].length)) {
  const bound = boundOf(node, points[0].length);
  const [optimum] = points.filter((point) => point.every((x, k) => x < bound[k]))
    .sort((a, b) => a.map((x, k) => x - b[k]).findLast(Boolean));
  const below = optimum ? childrenOf(node, optimum).flatMap((child) => walk(points, child)) : [];
  return [{ bound, optimum, recorded: optimum && records(node, optimum) }, ...below];
}

Deno.test("the paper's four-objective example has its 11 nodes, 7 of them infeasible", async () => {
  const example = choiceAmong([[4, 1, 2, 1], [2, 4, 3, 2], [1, 3, 4, 3]]);
  const { steps, infeasible } = await trace(example, method);
  assert.equal(infeasible, 7);
  assert.deepEqual(
    boundsOf(steps).map((bound) => bound.join("").replaceAll("Infinity", "_")),
    ["___", "4__", "2__", "1__", "2_4", "44_", "43_", "444", "4_3", "_1_", "__2"],
  );
});

Deno.test("with ties, two nodes of the same bounds are both solved", async () => {
  // The dominated point keeps the first objective's step at 1.
  const { steps } = await trace(choiceAmong([[4, 3, 2], [4, 2, 3], [2, 3, 4], [5, 5, 5]]), method);
  assert.deepEqual(boundsOf(steps), [[_, _], [4, _], [2, _], [4, 3], [_, 3], [4, 3], [_, 2]]);
});

Deno.test("a point that is optimal at two nodes is recorded at the one the paper names", () => {
  const nodes = walk([[5, 4, 1], [2, 6, 2], [6, 2, 4], [3, 3, 5]]);
  assert.equal(nodes.length, 9);
  assert.deepEqual(
    nodes.filter(({ optimum }) => optimum?.[0] === 3).map((node) => [node.bound, node.recorded]),
    [[[5, 6, _], false], [[6, 4, _], true]],
  );
});

Deno.test("every point is recorded exactly once, with or without ties", () => {
  for (let seed = 0; seed < 60; seed++) {
    const shape = { dimension: 2 + seed % 4, count: 14, levels: [undefined, 6, 12][seed % 3] };
    const { frontier } = scatteredPoints(seed, shape);
    const recorded = walk(frontier).filter((node) => node.recorded).map((node) => node.optimum);
    assert.deepEqual(sortedKeys(recorded), sortedKeys(frontier));
  }
});

Deno.test("the knapsack has 15 nodes, 4 of them infeasible", async () => {
  assert.equal(walk(ENUMERATION_EXAMPLE.frontier).length, 15);
  assert.equal((await trace(ENUMERATION_EXAMPLE, method)).infeasible, 4);
});

Deno.test("the paper's staged example takes 1 + 3 + 7 solves in place of 13", async () => {
  const example = choiceAmong([[5, 4, 2], [2, 6, 3], [6, 2, 4], [3, 3, 5], [2, 5, 5], [5, 2, 6]]);
  const plain = await trace(example, method);
  assert.deepEqual([plain.steps.length, plain.infeasible], [13, 6]);
  const { steps, infeasible } = await trace(example, method, { variant: "staged" });
  assert.deepEqual([steps.length, infeasible], [11, 0]);
  assert.deepEqual(
    steps.slice(0, 4).map(({ point }) => point),
    [[2, 5, 5], [5, 2, 6], [3, 3, 5], [2, 5, 5]],
  );
});

Deno.test("two objectives take N + 1 subproblems, and three take 2N + 1", async () => {
  for (let seed = 0; seed < 20; seed++) {
    const dimension = 2 + seed % 2;
    const example = scatteredPoints(seed, { dimension, count: 15, levels: seed < 10 ? 9 : 0 });
    const { steps } = await trace(example, method);
    assert.equal(steps.length, (dimension - 1) * example.frontier.length + 1);
  }
});

Deno.test("the staged variant meets no infeasible subproblem, and starts each from a solution", async () => {
  for (let seed = 0; seed < 12; seed++) {
    const example = scatteredPoints(seed, { dimension: 3 + seed % 3, count: 10, levels: 8 });
    const { steps, infeasible } = await trace(example, method, { variant: "staged" });
    assert.equal(infeasible, 0);
    assert.ok(steps.every(({ start }) => start));
  }
});

Deno.test("seven workers are all kept busy, on the same subproblems as one", async () => {
  const { model } = scatteredPoints(0, { dimension: 4, count: 13, levels: 12 });
  const work = async (workers) => {
    const limits = [];
    let running = 0, most = 0;
    const note = ({ truth, query }) => (limits.push(query.subproblem.limits), truth);
    const createOracle = async (problem) => {
      const inner = await outOfOrder(failing(() => true, note, enumeratingOracle), workers, 1)(
        problem,
      );
      const counted = (query) => {
        most = Math.max(most, ++running);
        return inner.solve(query).finally(() => running--);
      };
      return { ...inner, solve: counted };
    };
    await solve(model, { method, createOracle });
    return { subproblems: sortedKeys(limits), most };
  };
  assert.deepEqual(await work(7), { ...await work(1), most: 7 });
});
