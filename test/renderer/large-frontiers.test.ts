import assert from "node:assert/strict";
import { thinned } from "../../src-renderer/charts/thinning.ts";
import { paced } from "../../src-renderer/host/pacer.ts";
import { eventually } from "../support/processes.ts";

Deno.test("thinning keeps a mark near every point, and leaves a small frontier alone", () => {
  const line = (count) => Array.from({ length: count }, (_, i) => ({ values: [i, 7, -i] }));
  assert.equal(thinned(line(4000), { x: 0, y: 2 }).length, 4000);
  const kept = thinned(line(30_000), { x: 0, y: 1 }).map(({ values }) => values[0]);
  assert.ok(kept.length < 200 && kept.every((x, i) => (kept[i + 1] ?? 30_000) - x <= 200));
});

Deno.test("points may wait, but never past the outcome that follows them", async () => {
  const seen = [];
  const receive = paced(({ id }) => seen.push(id));
  for (const id of [1, 2, 3]) receive({ type: "points", id });
  assert.deepEqual(seen, [1]);
  receive({ type: "project", id: 4 });
  assert.deepEqual(seen, [1, 2, 3, 4]);
  receive({ type: "progress", id: 5 });
  await eventually(() => seen.includes(5));
});
