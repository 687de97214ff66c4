import assert from "node:assert/strict";
import { solve } from "../../../src-core/mod.ts";
import { assertNear } from "../../support/branching.ts";
import { outline } from "../../support/criterion-space.ts";
import { enumerated, integerModel, PAPER_EXAMPLE } from "../../support/efficient-sets.ts";
import { seededRandom } from "../../support/random-models.ts";
import { slicedModel } from "../../support/sliced-models.ts";

Deno.test("a box holds exactly the whole model's efficient points that lie in it", async () => {
  let cutByBetterSide = 0;
  for (let seed = 0; seed < 40; seed++) {
    const model = integerModel(seed, { objectives: 2 + seed % 3, variables: 10, largest: 99 });
    const { efficient } = enumerated(model), { pick } = seededRandom(seed);
    const [a, b] = [pick(efficient).values, pick(efficient).values],
      isFree = (k) => k >= 2 && seed % 2;
    const [lower, upper] = [Math.min, Math.max].map((end) =>
      a.map((value, k) => isFree(k) ? null : end(value, b[k]))
    );
    const inside = efficient.filter(({ values }) =>
      values.every((value, k) => isFree(k) || (value >= lower[k] && value <= upper[k]))
    );
    const method = seed % 5 === 4 ? "search-region-enumeration" : undefined;
    const { status, reason, points, openRegions } = await solve(model, {
      box: { lower, upper },
      method,
    });
    assert.deepEqual([status, reason], ["partial", "box"], `seed ${seed}`);
    assert.deepEqual(
      new Set(points.map(({ values }) => `${values}`)),
      new Set(inside.map(({ values }) => `${values}`)),
      `seed ${seed}`,
    );
    assert.ok(points.every(({ proven }) => proven));
    const isOpen = ({ values }) =>
      openRegions.some((region) =>
        values.every((value, k) =>
          value >= (region.lower[k] ?? -Infinity) && value <= (region.upper[k] ?? Infinity)
        )
      );
    assert.ok(efficient.every((entry) => inside.includes(entry) || isOpen(entry)));
    cutByBetterSide += efficient.length - inside.length;
  }
  assert.ok(cutByBetterSide > 100);
});

Deno.test("segments are cut at the box, and what is beaten from outside it stays out", async () => {
  const within = (lower, upper) => solve(PAPER_EXAMPLE, { box: { lower, upper } });
  const { segments, points, reason } = await within([18, 120], [99, 300]);
  assert.deepEqual([reason, points], ["box", []]);
  assertNear(segments.map(({ from, to }) => [from.values, from.open, to.values, to.open]), [
    [[99, 162], false, [90, 168], false],
    [[51.3, 168], true, [36, 244.5], false],
    [[36, 244.5], false, [18, 256.5], false],
  ]);
  assert.ok(segments.every(({ from }) => from.proven));
  // The first is full of beaten solutions, and the second has none.
  for (const result of [await within([0, 100], [40, 150]), await within([150, 300], [200, 400])]) {
    assert.deepEqual([result.reason, outline(result)], ["box", []]);
  }
  await assert.rejects(within([1, 0], [0, 1]), /lower side for "z1" is above/);
});

Deno.test("a side that passes through an open end does not close it", async () => {
  for (const seed of [260, 560, 662]) {
    const model = slicedModel(seed, { integers: 3 });
    const endsOf = ({ points, segments }) => [...points, ...segments.flatMap(Object.values)];
    const opens = endsOf(await solve(model)).filter(({ open }) => open);
    assert.ok(opens.length > 0);
    for (const { values } of opens) {
      const [x, y] = values;
      for (const lower of [[null, y - 2], [null, y], [x - 2, y]]) {
        for (const upper of [[x, y], [x + 2, y], [x, null]]) {
          const there = endsOf(await solve(model, { box: { lower, upper } }))
            .filter((end) => end.values.every((value, k) => Math.abs(value - values[k]) < 1e-9));
          assert.ok(
            there.every(({ open }) => open),
            `seed ${seed}: ${values} in ${lower}; ${upper}`,
          );
        }
      }
    }
  }
});
