import assert from "node:assert/strict";
import {
  breakpoints,
  globalTradeOff,
} from "../../../../src-core/methods/integer/weighted-chebyshev/trade-offs.ts";
import { solve } from "../../../../src-core/mod.ts";
import {
  assertFrontier,
  assertHonestPartial,
  sortedKeys,
  valuesOf,
} from "../../../support/frontier-checks.ts";
import { lp, oneOf, scatteredPoints } from "../../../support/known-models.ts";
import { enumeratingOracle, outOfOrder } from "../../../support/oracle-doubles.ts";
import { feasibleCases } from "../../../support/random-models.ts";
import { isCovered, trace } from "./trace.ts";

const method = "weighted-chebyshev";

/** (2, 1) is dominated, and ties with (3, 1) in the first probe. */
const EXAMPLE = {
  model: lp("max multi-objectives a: x b: y\nst 2 x + 3 y <= 9\ngenerals x y\nend"),
  frontier: [[0, 3], [1, 2], [3, 1], [4, 0]],
};

/** 33 evenly spaced points, in units that are not steps. */
const LINE = {
  model: lp("max gain: 2.5 x + 100\nmin cost: 0.5 x\nbounds x <= 32\ngenerals x\nend"),
  frontier: Array.from({ length: 33 }, (_, x) => [2.5 * x + 100, 0.5 * x]),
};

const PRICES = feasibleCases(6, { objectives: 2, style: "prices", variables: 6 }, 8);

Deno.test("the worked example is probed at its five weights, and two probes find a point", async () => {
  for (const oracle of ["tree", "highs"]) {
    const probes = (await trace(EXAMPLE, method, { oracle })).steps.slice(2);
    const share = ({ pieces: [first, second] }) =>
      Number(first.weights[0]) / Number(first.weights[0] + second.weights[1]);
    assert.deepEqual(probes.map(share), [3 / 7, 1 / 3, 3 / 4, 1 / 5, 2 / 5]);
    assert.deepEqual(probes.flatMap(({ point }) => point ? [point] : []), [[-3, -1], [-1, -2]]);
  }
});

Deno.test("the worked example has its breakpoints and global trade-offs", () => {
  const [points, ideal] = [EXAMPLE.frontier, [4, 3]];
  assert.deepEqual(breakpoints(points.toReversed(), ideal), [1 / 5, 2 / 5, 3 / 4]);
  assert.deepEqual(
    points.map((point) => [0, 1].map((gained) => globalTradeOff(points, ideal, point, gained))),
    [[3 / 2, undefined], [2, 1], [1, 2 / 3], [undefined, 1]],
  );
});

Deno.test("N points take 2N − 1 subproblems, and the solves that break ties", async () => {
  for (let seed = 0; seed < 6; seed++) {
    const example = scatteredPoints(seed, { dimension: 2, count: 25, levels: 20 });
    const n = example.frontier.length;
    for (const [variant, tieBreaks] of [["acn", 2], ["wcn", n], ["hybrid", n]]) {
      for (const cutoff of ["true", "false"]) {
        const { result, infeasible } = await trace(example, method, { variant, cutoff });
        assert.equal(result.stats.solves, 2 * n - 1 + tieBreaks);
        assert.equal(infeasible, cutoff === "true" ? n - 1 : 0);
      }
    }
  }
});

Deno.test("stopped at nine points, FIFO leaves shorter runs of missed points than LIFO", async () => {
  const longestRun = async (order) => {
    const result = await solve(LINE.model, { method, options: { points: 9, order } });
    assertHonestPartial(LINE.model, result, LINE.frontier);
    assert.equal(result.reason, "epsilon");
    assert.ok(isCovered(LINE, result, result.guarantee.margins));
    const places = valuesOf(result).map(([, cost]) => 2 * cost).sort((a, b) => a - b);
    return Math.max(...places.slice(1).map((place, i) => place - places[i] - 1));
  };
  assert.deepEqual([await longestRun("fifo"), await longestRun("lifo")], [7, 15]);
});

Deno.test("several workers stop at the number of points that was asked for", async () => {
  for (let points = 2; points < 12; points++) {
    const createOracle = outOfOrder(enumeratingOracle, 5, points);
    const result = await solve(LINE.model, { method, options: { points }, createOracle });
    assertHonestPartial(LINE.model, result, LINE.frontier);
    assert.equal(result.points.length, points);
  }
});

Deno.test("a limit that leaves nothing open gives a complete result", async () => {
  for (const options of [{ points: 33 }, { points: 99 }, { interval: "100:180" }]) {
    assertFrontier(LINE.model, await solve(LINE.model, { method, options }), LINE.frontier);
  }
});

Deno.test("an interval is refined in the user's units, and the rest stays open", async () => {
  const result = await solve(LINE.model, { method, options: { interval: "121:130" } });
  assertHonestPartial(LINE.model, result, LINE.frontier);
  assert.equal(result.reason, "epsilon");
  const gains = valuesOf(result).map(([gain]) => gain).sort((a, b) => a - b);
  assert.deepEqual(gains.filter((gain) => gain >= 121 && gain <= 130), [122.5, 125, 127.5, 130]);
  // Which points are met on the way there depends on how the solver breaks ties.
  assert.ok(gains.length < LINE.frontier.length / 2);
});

Deno.test("every point within a chosen interval is found", async () => {
  for (const { model, frontier } of PRICES) {
    const firsts = frontier.map(([first]) => first).sort((a, b) => a - b);
    for (const [low, high] of [[firsts[2], firsts[4]], [firsts[5], undefined]]) {
      const result = await solve(model, { method, options: { interval: `${low}:${high ?? ""}` } });
      assertHonestPartial(model, result, frontier);
      const within = (points) => sortedKeys(points.filter(([x]) => x >= low && !(x > high)));
      assert.deepEqual(within(valuesOf(result)), within(frontier));
    }
  }
});

Deno.test("an epsilon, as a share or an amount, is kept by the guarantee", async () => {
  for (const example of [LINE, ...PRICES]) {
    for (const epsilon of [{ amount: 0.2, relative: true }, { amount: 90, relative: false }]) {
      const result = await solve(example.model, { method, epsilon });
      if (result.status === "complete" && example !== LINE) {
        assertFrontier(example.model, result, example.frontier);
        continue;
      }
      assertHonestPartial(example.model, result, example.frontier);
      const { margins, share } = result.guarantee;
      assert.ok(isCovered(example, result, margins));
      assert.ok((epsilon.relative ? share : Math.max(...margins)) <= epsilon.amount);
    }
  }
});

Deno.test("a complete result carries its breakpoints and trade-offs, in the order of its points", async () => {
  const { details } = await solve(oneOf([[0, 6], [1, 2], [3, 0]]), {
    method: "weighted-chebyshev",
  });
  assert.deepEqual(details, {
    breakpoints: [6 / 7, 2 / 5],
    tradeOffs: [[null, 4], [1 / 4, 1], [1, null]],
  });
});
