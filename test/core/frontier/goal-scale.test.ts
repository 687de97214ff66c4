import assert from "node:assert/strict";
import { goalScale, slidingScale } from "../../../src-core/frontier/goal-scale.ts";

const [min, max] = [{ name: "a", sense: "min" }, { name: "b", sense: "max" }];

Deno.test("best and worst follow the goal's sense", () => {
  const [cost, value] = [goalScale(min, [10, 50, 20]), goalScale(max, [10, 50, 20])];
  assert.deepEqual([cost.best, cost.worst, cost.merit(20)], [10, 50, 0.75]);
  assert.deepEqual([value.best, value.worst, value.merit(20)], [50, 10, 0.25]);
});

Deno.test("a constant goal is not divided by its range", () => {
  assert.equal(goalScale(min, [7, 7]).merit(7), 1);
});

Deno.test("different values never look alike", () => {
  for (
    const values of [[1e-7, 2e-7], [1e7, 1e7 + 1e-7], [1 / 3, 2 / 3], [1e-30, 2e-30], [1e30, 2e30]]
  ) {
    const { format } = goalScale(min, values);
    assert.notEqual(format(values[0]), format(values[1]));
  }
});

Deno.test("prices share their decimals, and a third is cut short", () => {
  assert.match(goalScale(min, [3, 4.25]).format(3), /^3.00$/);
  assert.match(goalScale(min, [1 / 3]).format(1 / 3), /^0.3333333$/);
});

Deno.test("a sliding value shows the decimals that its neighbours need, and no rounding noise", () => {
  assert.match(slidingScale(min, [0, 5000, 5000 + 1e-9, 9000]).format(1000 / 3), /^333$/);
  assert.match(slidingScale(min, [0, 5000, 5000.25, 9000]).format(1000 / 3), /^333.3$/);
  assert.equal(slidingScale(min, [7, 7]).format(7), "7");
});
