import assert from "node:assert/strict";
import { solve } from "../../../../src-core/mod.ts";
import { assertFrontier, assertHonestPartial, valuesOf } from "../../../support/frontier-checks.ts";
import { oneOf } from "../../../support/known-models.ts";
import { outOfOrder } from "../../../support/oracle-doubles.ts";
import { enumerateFrontier, structuredModel } from "../../../support/structured-models.ts";
import { withSweeps } from "../../../support/sweep-doubles.ts";

const CASES = [2, 3, 4].flatMap((objectives) =>
  ["equalities", "generalIntegers", "knapsack"].map((family) =>
    structuredModel(family, objectives, 14, objectives)
  )
).map((model) => ({ model, frontier: enumerateFrontier(model) }));

function assertGuarantee(result, frontier) {
  const { margins, share } = result.guarantee;
  const shown = valuesOf(result);
  for (const point of frontier) {
    assert.ok(
      shown.some((near) => near.every((value, k) => value <= point[k] + margins[k])),
      `${point}`,
    );
  }
  margins.forEach((margin, k) => {
    const levels = shown.map((point) => point[k]);
    assert.ok(margin <= (share + 1e-12) * (Math.max(...levels) - Math.min(...levels)));
  });
}

/** Sweeps that close one group of zones at a time, until the nth, which is `fault`. */
const faultyAt = (n, fault) =>
  withSweeps(async ({ query, sweep, call }) => {
    let turns = 3;
    const answer = await sweep({ ...query, isAbandoned: () => turns-- < 0 });
    return call === n ? fault(answer) : answer;
  });

Deno.test("an epsilon stops the run early, and every missing point is within it", async () => {
  let stopped = 0;
  for (const { model, frontier } of CASES) {
    for (
      const epsilon of [{ amount: 0.2, relative: true }, { amount: 0.03, relative: true }, {
        amount: 25,
        relative: false,
      }]
    ) {
      const result = await solve(model, { epsilon });
      if (result.status === "complete") {
        assertFrontier(model, result, frontier);
        continue;
      }
      assertHonestPartial(model, result, frontier);
      assertGuarantee(result, frontier);
      const reached = epsilon.relative
        ? result.guarantee.share
        : Math.max(...result.guarantee.margins);
      assert.ok(result.reason === "epsilon" && reached <= epsilon.amount + 1e-12);
      stopped += +(result.points.length < frontier.length);
    }
  }
  assert.ok(stopped > CASES.length);
});

Deno.test("a coarse epsilon takes few, evenly spread points of a long line", async () => {
  const line = Array.from({ length: 201 }, (_, i) => [i, 200 - i]);
  const result = await solve(oneOf(line), { epsilon: { amount: 0.05, relative: true } });
  assertGuarantee(result, line);
  assert.ok(result.points.length <= 25, `${result.points.length} points`);
});

Deno.test("a sweep that is lost, on any call, leaves an honest partial result with a guarantee", async () => {
  let faults = 0;
  for (const { model, frontier } of CASES) {
    for (const n of [1, 2, 3, 5, 8, 13, 21]) {
      const createOracle = outOfOrder(
        faultyAt(n, () => Promise.reject(new Error("gone"))),
        1 + n % 2,
        n,
      );
      const result = await solve(model, { createOracle });
      if (result.status === "complete") {
        assertFrontier(model, result, frontier);
        continue;
      }
      assertHonestPartial(model, result, frontier, `call ${n}`);
      assertGuarantee(result, frontier);
      faults++;
    }
  }
  assert.ok(faults > CASES.length);
});

Deno.test("a sweep that is declined, in doubt or unsound gives way to single solves", async () => {
  const faults = [
    () => ({ status: "doubt", detail: "declined" }),
    (answer) => ({ ...answer, inDoubt: true }),
    ({ solutions }) => ({
      status: "swept",
      solutions: [...solutions, new Float64Array(1)],
      open: [],
    }),
  ];
  for (const { model, frontier } of CASES.slice(0, 5)) {
    for (const fault of faults) {
      assertFrontier(model, await solve(model, { createOracle: faultyAt(2, fault) }), frontier);
    }
  }
});

Deno.test("a solution inside a zone that a sweep called empty withdraws every proof", async () => {
  const frontier = [[0, 90], [21, 61], [40, 40], [60, 20], [90, 0]];
  const chosen = (i) => Float64Array.from(frontier, (_, j) => +(i === j));
  const createOracle = withSweeps(({ call }) => ({
    status: "swept",
    solutions: [chosen(call === 1 ? 2 : 1)],
    open: Float64Array.of(89, 39),
  }));
  const result = await solve(oneOf(frontier), { createOracle });
  assert.deepEqual([result.status, result.reason, result.guarantee], [
    "partial",
    "solver-fault",
    undefined,
  ]);
  assert.ok(result.points.every(({ proven }) => !proven));
});
