import assert from "node:assert/strict";
import { Assignments } from "../../../../src-core/methods/enclosure/hybrid-patch-decomposition/assignments.ts";
import { readModel, solve } from "../../../../src-core/mod.ts";
import { checkEnclosure } from "../../../support/enclosure-checks.ts";
import {
  crossingCurves,
  h1,
  t1,
  t2,
  t3,
  t4,
  t5,
  t6,
} from "../../../support/nonlinear-instances.ts";
import { seededRandom } from "../../../support/random-models.ts";

const METHOD = "hybrid-patch-decomposition";

async function check(instance, amount) {
  const result = await solve(instance.model, { epsilon: { amount, relative: false } });
  assert.deepEqual([result.method, result.status], [METHOD, "complete"], instance.name);
  checkEnclosure(instance, result, amount);
  return result;
}

Deno.test("HyPaD is the default for convex mixed-integer models, and encloses their closed forms", async () => {
  for (const instance of [t1(), t2(4), t3(6), t4(4, 2), h1(2, 2), h1(4, 4)]) {
    await check(instance, 0.1);
  }
  for (const instance of [t5(1), t5(2)]) await check(instance, 0.25);
});

Deno.test("HyPaD ends T6 by exhausting its five assignments", async () => {
  const { details } = await check(t6(), 0.01);
  assert.deepEqual([details.ending, details.patches], ["assignments", 5]);
});

Deno.test("HyPaD ends by the width where the assignments are too many", async () => {
  assert.equal((await check(t3(20), 0.1)).details.ending, "width");
});

Deno.test("HyPaD refuses what is convex only once the integers are fixed", async () => {
  await assert.rejects(solve(crossingCurves(1).model, { method: METHOD }), /is not proven convex/);
});

Deno.test("a linear mixed-integer model with three objectives holds the corners of every slice", async () => {
  for (let seed = 0; seed < 8; seed++) {
    const random = seededRandom(seed),
      row = () => Array.from({ length: 6 }, () => random.integer(1, 9));
    const sum = (costs) =>
      costs.map((cost, j) => `${cost} * ${j < 3 ? "b" : "x"}[${j % 3}]`).join(" + ");
    const costs = [row(), row(), row()], weights = row(), need = random.integer(10, 20);
    const { model } = readModel(
      `var b{0..2} binary; var x{0..2} >= 0;
      ${costs.map((own, k) => `minimize f${k}: ${sum(own)};`).join("\n")}
      s.t. need: ${sum(weights)} >= ${need}; s.t. open{j in 0..2}: x[j] <= 20 * b[j];`,
      "mixed.mod",
    );
    const result = await check({ name: `seed ${seed}`, model }, 2);
    for (let choice = 1; choice < 8; choice++) {
      const open = [0, 1, 2].filter((j) => choice >> j & 1),
        rest = open.reduce((rest, j) => rest - weights[j], need);
      for (const j of open) {
        const values = costs.map((own) =>
          open.reduce((sum, i) => sum + own[i], own[3 + j] * Math.max(0, rest) / weights[3 + j])
        );
        assert.ok(
          result.enclosure.optimistic.some((corner) =>
            corner.every((bound, k) => bound <= values[k])
          ),
          `seed ${seed}`,
        );
      }
    }
  }
});

Deno.test("the search for unseen assignments meets each exactly once", () => {
  const assignments = new Assignments([-1, 0, 5], [1, 6, 6]);
  assignments.visit([0, 3, 5]);
  let count = 1;
  for (let next; (next = assignments.unseen()); count++) assert.ok(assignments.visit(next));
  assert.equal(count, 3 * 7 * 2);
});
