import assert from "node:assert/strict";
import { headroomOf, provenBound } from "../../../src-core/frontier/headroom.ts";
import { seededRandom } from "../../support/random-models.ts";
import { ROOT_ENCLOSURE } from "../../support/sample-models.ts";

const [MIN, MAX] = [{ sense: "min" }, { sense: "max" }];

Deno.test("headroom counts only the corners that are nowhere worse, in each goal's sense", () => {
  const at = (...values) => headroomOf(values, ROOT_ENCLOSURE, [MIN, MAX]);
  assert.deepEqual(at(1, 1), { share: 0, gains: [1, 1] });
  assert.deepEqual(at(0.5, 0.5), { share: 0.125, gains: [0.5, 0.5] });
  assert.deepEqual(at(4, 2), { share: 0, gains: [3, 0] });
  assert.deepEqual(at(0, 2), { share: 0, gains: [0, 0] });
  assert.deepEqual([MIN, MAX].map((goal, k) => provenBound(ROOT_ENCLOSURE, goal, k)), [0, 2]);
});

Deno.test("no solution of a random set gains more than the headroom, and with exact corners one does", () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = seededRandom(seed);
    const goals = Array.from({ length: 1 + seed % 4 }, () => random.pick([MIN, MAX]));
    const signs = goals.map((goal) => goal === MIN ? 1 : -1);
    const ranges = goals.map(() => random.integer(1, 9));
    const solutions = Array.from({ length: 40 }, () => goals.map(() => random.integer(-5, 5)));
    const loose = solutions.map((values) => values.map((y, k) => y - signs[k] * random.next()));
    for (const values of solutions) {
      const leads = solutions.map((other) => other.map((y, k) => signs[k] * (values[k] - y)));
      const share = Math.max(0, ...leads.map((l) => Math.min(...l.map((y, k) => y / ranges[k]))));
      const gains = goals.map((_, k) =>
        Math.max(0, ...leads.filter((l) => l.every((y, j) => j === k || y >= 0)).map((l) => l[k]))
      );
      assert.deepEqual(headroomOf(values, { optimistic: solutions, ranges }, goals), {
        share,
        gains,
      });
      const wide = headroomOf(values, { optimistic: loose, ranges }, goals);
      assert.ok(wide.share >= share && wide.gains.every((gain, k) => gain >= gains[k]));
    }
  }
});
