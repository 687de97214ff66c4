import assert from "node:assert/strict";
import { solve } from "../../../../src-core/mod.ts";
import { createLocalFloatOracle } from "../../../../src-core/oracle/float/local-oracle.ts";
import { assertHonestStop } from "../../../support/branching.ts";
import { failing, outOfOrder } from "../../../support/oracle-doubles.ts";
import { planningModel, PLANS } from "../../../support/planning-models.ts";
import { seededRandom } from "../../../support/random-models.ts";
import {
  assertCovered,
  assertSlicedFrontier,
  rescaled,
  resultEdges,
  sliceChains,
  slicedModel,
} from "../../../support/sliced-models.ts";
import { withSweeps } from "../../../support/sweep-doubles.ts";

/** Set SWEEP_SEEDS for a longer run. */
const SEEDS = Number(Deno.env.get("SWEEP_SEEDS") ?? 60);
const SHAPES = [[3, 3], [4, 2], [5, 1], [3, 2], [2, 3], [0, 3]];
const tree = { options: { oracle: "tree" } }, highs = { options: { oracle: "highs" } };

function modelOf(seed) {
  const [integers, continuous] = SHAPES[seed % SHAPES.length];
  return slicedModel(seed, { integers, continuous });
}

const RICH = slicedModel(0, { integers: 5, continuous: 2, largest: 30 }),
  CHAINS = sliceChains(RICH);
const changing = (change) => withSweeps(change, createLocalFloatOracle);

for (const [oracle, share] of Object.entries({ tree: 1, auto: 3, highs: 6 })) {
  Deno.test(`with oracle ${oracle} it matches enumeration, in any units and with several workers`, async () => {
    for (let seed = 0; seed < SEEDS / share; seed++) {
      const original = modelOf(seed), chains = sliceChains(original);
      const createFloatOracle = outOfOrder(createLocalFloatOracle, 1 + seed % 4, seed);
      for (const unit of [1, 1e-4, 1e6]) {
        const model = rescaled(original, unit);
        const result = await solve(model, { options: { oracle }, createFloatOracle });
        assert.equal(result.method, "front-sweep");
        assertSlicedFrontier(model, result, chains, { unit, label: `seed ${seed}, unit ${unit}` });
      }
    }
  });
}

Deno.test("the tree and HiGHS agree on plans with unbounded amounts and large switches", async () => {
  const sizes = { sites: 2, lots: 2, routes: 2, projects: 11 };
  for (const family of Object.keys(PLANS)) {
    const model = planningModel(family, 2, sizes[family]), statuses = [];
    const createFloatOracle = changing(async ({ query, sweep }) => {
      const answer = await sweep(query);
      statuses.push(answer.status);
      return answer;
    });
    const results = [await solve(model, { ...tree, createFloatOracle }), await solve(model, highs)];
    assert.deepEqual(new Set(statuses), new Set(["swept"]), family);
    assert.deepEqual(results.map(({ status }) => status), ["complete", "complete"], family);
    const [ours, theirs] = results.map((result) => resultEdges(result));
    assertCovered(ours, theirs, [1e-5, 1e-5], family);
    assertCovered(theirs, ours, [1e-5, 1e-5], family);
  }
});

Deno.test("sweeps that are cut off, declined or botched lose nothing", async () => {
  const { integer } = seededRandom(1);
  const changes = {
    "cut off": ({ query, sweep }) => {
      const { from, to } = query.subproblem, reached = from + (to - from) * integer(0, 4) / 4;
      return sweep(query).then((answer) => ({
        ...answer,
        reached: Math.min(reached, answer.reached),
      }));
    },
    "declined": ({ query, sweep, call }) => call < 3 ? sweep(query) : { status: "doubt" },
    "in doubt": ({ query: { subproblem: { from, to } } }) => (
      { status: "swept", vertices: [], edges: [], reached: to, doubtful: [from, to] }
    ),
    "infeasible vertices": async ({ query, sweep }) => {
      const answer = await sweep(query);
      return { ...answer, vertices: answer.vertices.map((values) => values.map((x) => x + 0.4)) };
    },
  };
  for (const [label, change] of Object.entries(changes)) {
    const result = await solve(RICH, { ...tree, createFloatOracle: changing(change) });
    assertSlicedFrontier(RICH, result, CHAINS, { label });
  }
});

Deno.test("a stop at any sweep or step leaves sound pieces, open regions and a true guarantee", async () => {
  const complete = await solve(RICH, tree), timeOut = () => ({ status: "time-limit" });
  assert.ok(complete.segments.length > 20);
  let sweeps = 0;
  await solve(RICH, {
    ...tree,
    createFloatOracle: changing(({ query, sweep }) => (sweeps++, sweep(query))),
  });
  for (let last = 1; last < sweeps; last++) {
    const createFloatOracle = changing(({ query, sweep, call }) =>
      call < last ? sweep(query) : Promise.reject(new Error("lost"))
    );
    const result = await solve(RICH, { ...tree, createFloatOracle });
    assertHonestStop(RICH, result, complete, CHAINS, `sweep ${last}`);
  }
  for (const last of [1, 2, 4, 5, 6, 9, 30, 80]) {
    const createFloatOracle = failing((call) => call >= last, timeOut, createLocalFloatOracle);
    const result = await solve(RICH, { ...highs, createFloatOracle });
    assertHonestStop(RICH, result, complete, CHAINS, `step ${last}`);
  }
});

Deno.test("an epsilon ends the run sooner, with a guarantee that meets it", async () => {
  for (const settings of [tree, highs]) {
    const complete = await solve(RICH, settings);
    for (const epsilon of [{ amount: 0.1, relative: true }, { amount: 8, relative: false }]) {
      const result = await solve(RICH, { ...settings, epsilon });
      assertHonestStop(RICH, result, complete, CHAINS, JSON.stringify(epsilon));
      const { share, margins } = result.guarantee;
      assert.equal(result.reason, "epsilon");
      assert.ok((epsilon.relative ? share : Math.max(...margins)) <= epsilon.amount);
      assert.ok(result.stats.solves < complete.stats.solves);
    }
  }
});

Deno.test("a solution where a sweep had proven none withdraws every proof", async () => {
  const createFloatOracle = changing(({ query, sweep }) =>
    query.subproblem.slack > 0
      ? { status: "swept", vertices: [], edges: [], reached: query.subproblem.to, doubtful: [] }
      : sweep(query)
  );
  const { status, reason, guarantee, points, segments } = await solve(RICH, {
    ...tree,
    createFloatOracle,
  });
  assert.deepEqual([status, reason, guarantee], ["partial", "solver-fault", undefined]);
  assert.ok([...points, ...segments.map(({ from }) => from)].every(({ proven }) => !proven));
});
