import assert from "node:assert/strict";
import { Collection } from "../../../src-core/run/collection.ts";
import { LOCAL_SOLVERS } from "../../../src-core/run/local-solvers.ts";
import { Run } from "../../../src-core/run/run.ts";
import { assertFrontier, sortedKeys, valuesOf } from "../../support/frontier-checks.ts";
import { lp } from "../../support/known-models.ts";
import { enumeratingOracle, failing } from "../../support/oracle-doubles.ts";
import { seededRandom } from "../../support/random-models.ts";
import {
  AFRESH_CASES,
  assertNoLess,
  cutAndResume,
  RESUMING_CASES,
  sitting,
} from "../../support/resuming.ts";
import { BOILER } from "../../support/sample-models.ts";
import { enumerateFrontier, structuredModel } from "../../support/structured-models.ts";

const SEEDS = [0, 2, 3, 5, 6, 9, 11, 12, 15, 20];

for (const [name, caseOf] of Object.entries(RESUMING_CASES)) {
  Deno.test(`${name} is cut and resumed to the same frontier, with little work twice`, async () => {
    const total = { straight: 0, cut: 0, cuts: 0 };
    for (const seed of SEEDS) {
      const work = await cutAndResume(caseOf(seed), seed, `seed ${seed}`);
      for (const key in work) total[key] += work[key];
    }
    // A cut loses the solves in flight, and a crash those since its checkpoint.
    assert.ok(
      total.cuts > 0 && total.cut <= total.straight + 5 * total.cuts,
      JSON.stringify(total),
    );
  });
}

for (const [name, caseOf] of Object.entries(AFRESH_CASES)) {
  Deno.test(`${name} without checkpoints starts over, and never shows less`, async () => {
    for (const seed of [0, 3, 6, 9]) await cutAndResume(caseOf(seed), seed, `seed ${seed}`);
  });
}

const KNAPSACK = structuredModel("knapsack", 1, 11, 3), FRONTIER = enumerateFrontier(KNAPSACK);
const BY_STEPS = { createOracle: enumeratingOracle };

Deno.test("a run that is stopped again and again needs no solve twice", async () => {
  for (const method of ["search-region-enumeration", "frontier-partitioner"]) {
    const model = structuredModel("knapsack", 1, 12, method === "frontier-partitioner" ? 2 : 3);
    const asked = [];
    const createOracle = failing(() => true, ({ truth, query: { subproblem } }) => {
      asked.push(`${subproblem.weights} ${subproblem.limits}`);
      return truth;
    });
    let last, cuts = -1;
    for (; !last || last.result.status === "partial"; cuts++) {
      last = await sitting(model, { method, createOracle }, last?.left, { cut: 6 });
    }
    assertFrontier(model, last.result, enumerateFrontier(model), method);
    assert.ok(cuts > 1 && asked.length - new Set(asked).size <= cuts, method);
  }
});

Deno.test("a run that stopped at an epsilon goes on to one of another kind, and to the end", async () => {
  let last;
  for (const epsilon of [{ amount: 0.3, relative: true }, { amount: 40, relative: false }]) {
    last = await sitting(KNAPSACK, { ...BY_STEPS, epsilon }, last?.left);
    const { reason, points, guarantee: { margins } } = last.result;
    assert.equal(reason, "epsilon");
    assert.ok(epsilon.relative || margins.every((margin) => margin <= 40));
    for (const missing of FRONTIER) {
      assert.ok(points.some(({ values }) => values.every((v, k) => v <= missing[k] + margins[k])));
    }
  }
  assertFrontier(KNAPSACK, (await sitting(KNAPSACK, BY_STEPS, last.left)).result, FRONTIER);
});

Deno.test("a search in a box is resumed within it", async () => {
  const middle = (k) => FRONTIER.map((values) => values[k]).sort((a, b) => a - b)[3];
  const box = { lower: [middle(0), null, null], upper: [null, -500, null] };
  const inside = FRONTIER.filter(([a, b]) => a >= box.lower[0] && b <= box.upper[1]);
  const { left } = await sitting(KNAPSACK, { box }, undefined, { cut: 7 });
  const { result } = await sitting(KNAPSACK, { box }, left);
  assert.deepEqual([result.reason, sortedKeys(valuesOf(result))], ["box", sortedKeys(inside)]);
});

Deno.test("counting through plans goes on where it was stopped", async () => {
  const model = structuredModel("knapsack", 3, 15, 9), collection = new Collection();
  const straight = (await sitting(model, {})).result;
  let [earlier, outcome, sittings, solves] = [undefined, undefined, 0, 0];
  const stored = new Map();
  do {
    const run = new Run(model, { ...LOCAL_SOLVERS, keepsCheckpoints: true, earlier }, (finding) => {
      collection.take(finding);
      if (finding.point) stored.set(finding.key, finding);
      else stored.delete(finding.key);
    });
    // Once its first solve is over, it is stopped at its first pause.
    const stopper = setInterval(() => (earlier || run.progress().solves > 0) && run.stop());
    outcome = await run.execute();
    clearInterval(stopper);
    earlier = { findings: [...stored.values()], checkpoint: run.checkpoint() };
    [sittings, solves] = [sittings + 1, solves + outcome.stats.solves];
  } while (outcome.status === "partial");
  assert.equal(straight.method, "plan-enumeration");
  assertFrontier(model, collection.frontier(model, "", outcome), valuesOf(straight));
  assert.ok(solves <= 2, `${solves} solves in ${sittings} sittings`);
});

Deno.test("with one objective, the best solution so far is the next start", async () => {
  const model = structuredModel("knapsack", 1, 8, 1), starts = [];
  const slow = failing(() => true, ({ query, inner }) => (
    { status: "time-limit", values: inner.ranked(query.subproblem)[2].values }
  ));
  const first = await sitting(model, { createOracle: slow });
  const createOracle = failing(() => true, ({ truth, query }) => (starts.push(query.start), truth));
  const { result } = await sitting(model, { createOracle }, first.left);
  const [{ solution, proven }] = first.result.points;
  assert.deepEqual([[...starts[0]], proven], [
    model.variables.map(({ name }) => solution[name] ?? 0),
    false,
  ]);
  assertFrontier(model, result, enumerateFrontier(model));
});

Deno.test("a checkpoint that is cut short, of another version, method or model is not trusted", async () => {
  const { left, result: before } = await sitting(KNAPSACK, BY_STEPS, undefined, { cut: 20 });
  const { checkpoint } = left, random = seededRandom(1);
  const other = async (model, settings) =>
    (await sitting(model, settings, undefined, { cut: 9 })).left.checkpoint;
  const misfits = [
    ...Array.from(
      { length: 6 },
      () => checkpoint.slice(0, random.integer(0, checkpoint.length - 1)),
    ),
    Uint8Array.from([...checkpoint, 0]),
    checkpoint.with(0, checkpoint[0] + 1),
    await other(KNAPSACK, { method: "search-region-enumeration" }),
    await other(structuredModel("knapsack", 1, 13, 3), BY_STEPS),
    await other(lp(BOILER), {}),
  ];
  for (const [i, checkpoint] of misfits.entries()) {
    const early = await sitting(KNAPSACK, BY_STEPS, { ...left, checkpoint }, { cut: 1 });
    assert.ok(early.hasMisfit, `misfit ${i}`);
    assertNoLess(before, early.result, `misfit ${i}`);
    assertFrontier(KNAPSACK, (await sitting(KNAPSACK, BY_STEPS, early.left)).result, FRONTIER);
  }
});

Deno.test("a stored point that breaks a rule is dropped, and a missing one comes back", async () => {
  const { left: { findings, checkpoint } } = await sitting(KNAPSACK, BY_STEPS, undefined, {
    cut: 20,
  });
  const solution = Object.fromEntries(KNAPSACK.variables.map(({ name }) => [name, 1]));
  const forged = { key: 999, point: { values: [-1e6, -1e6, -1e6], solution, proven: true } };
  const earlier = { findings: [...findings.slice(1), forged], checkpoint };
  assertFrontier(KNAPSACK, (await sitting(KNAPSACK, BY_STEPS, earlier)).result, FRONTIER);
});

Deno.test("after a contradiction there is no checkpoint and no proof, old or new", async () => {
  const { left } = await sitting(KNAPSACK, BY_STEPS, undefined, { cut: 10 });
  let contradictions = 0;
  for (let call = 1; call <= 12; call++) {
    const createOracle = failing(
      (n) => n === call,
      ({ truth, query, inner }) => inner.ranked(query.subproblem)[1] ?? truth,
    );
    const lied = await sitting(KNAPSACK, { createOracle }, left);
    if (lied.result.reason !== "solver-fault") continue;
    contradictions++;
    assert.equal(lied.left.checkpoint, undefined);
    assert.ok(lied.result.points.every(({ proven }) => !proven));
    assertFrontier(KNAPSACK, (await sitting(KNAPSACK, BY_STEPS, lied.left)).result, FRONTIER);
  }
  assert.ok(contradictions > 0);
});
