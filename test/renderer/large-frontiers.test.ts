import assert from "node:assert/strict";
import { paced } from "../../src-renderer/host/pacer.ts";
import { PieceStore } from "../../src-renderer/host/piece-store.ts";
import { eventually } from "../support/processes.ts";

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

Deno.test("batches that wait give the same pieces as applying each at once", () => {
  let seed = 3;
  const random = (below) => (seed = seed * 48_271 % 2_147_483_647) % below;
  const store = new PieceStore(), expected = new Map();
  for (let batch = 0; batch < 300; batch++) {
    const [gone, point, segment] = [0, 1, 2].map((i) => (batch + i) % 3 + 3 * random(8));
    const event = {
      replace: random(40) === 0,
      removed: [gone],
      changed: [{ key: point, values: [1000 * random(50) + batch] }],
      segments: [{ key: segment, slice: batch }],
    };
    store.change(event);
    if (event.replace) expected.clear();
    expected.delete(gone);
    expected.set(point, event.changed[0]).set(segment, event.segments[0]);
    if (random(4) > 0) continue;
    const { points, segments } = store.read([{ name: "z", sense: "max" }]),
      all = [...expected.values()];
    assert.deepEqual(
      points,
      all.filter(({ values }) => values).sort((a, b) => b.values[0] - a.values[0]),
    );
    assert.deepEqual(new Set(segments), new Set(all.filter(({ values }) => !values)));
  }
});
