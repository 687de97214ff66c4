import assert from "node:assert/strict";
import { goalScale } from "../../src-core/frontier/goal-scale.ts";
import { extremesOf } from "../../src-core/frontier/narrowing/extremes.ts";
import { representatives } from "../../src-core/frontier/narrowing/representatives.ts";
import { numbered } from "../../src-renderer/explore/options.ts";
import { Pool } from "../../src-renderer/narrow/pool.ts";
import { scopeOf } from "../../src-renderer/narrow/scope.ts";

const goals = ["cost", "risk"].map((name) => ({ name, sense: "min" }));

/** One stretch from (0, 100) to (100, 0). */
function poolOf({ spans, open = false }) {
  const [from, to] = [[0, 100], [100, 0]].map((values) => ({ values, open }));
  const pieces = numbered([], [{ key: 1, from, to, proven: true }], goals);
  return new Pool({ goals, scales: goals.map((goal) => goalScale(goal, [0, 100])), pieces, spans });
}

Deno.test("every tool keeps to the part of a stretch that passes the filter", () => {
  const pool = poolOf({ spans: [[0.2, 0.6]] });
  const costs = (places) => places.map((place) => Math.round(pool.optionAt(place).values[0]));
  assert.deepEqual(costs(representatives(pool.field, 2).places), [30, 50]);
  assert.deepEqual(costs(extremesOf(pool.field)), [20, 60]);
  assert.ok(costs(pool.guide.after([]).question).every((cost) => cost >= 20 && cost <= 60));
  assert.deepEqual(pool.weighing.candidates.map(({ values }) => values[0]), [20, 60]);
});

Deno.test("an open end is never offered, even if a filter leaves nothing but its stretch", () => {
  const pool = poolOf({ spans: [[0, 1]], open: true });
  const extremes = extremesOf(pool.field).map((place) => pool.optionAt(place));
  for (const options of [extremes, pool.weighing.candidates]) {
    assert.deepEqual(options.map(({ share }) => share), [0.001, 0.999]);
  }
});

Deno.test("only a complete list of options is spoken of without a caveat", () => {
  const complete = { outcome: { status: "complete" } };
  assert.deepEqual(scopeOf(complete), { option: "option", caveat: undefined });
  assert.equal(
    scopeOf({ ...complete, hasFaces: true, isFiltered: true }).option,
    "corner option within your filters",
  );
  const others = [null, { status: "partial" }, { status: "unbounded" }]
    .map((outcome) => ({ outcome }));
  for (const facts of [...others, { ...complete, isEnclosed: true }]) {
    const { option, caveat } = scopeOf(facts);
    assert.equal(option, "option found");
    assert.match(caveat, /^Among the options found/);
  }
});
