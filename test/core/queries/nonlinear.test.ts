import assert from "node:assert/strict";
import { Filtering } from "../../../src-core/methods/enclosure/alpha-bb/filtering/filtering.ts";
import { ask, readModel, solve } from "../../../src-core/mod.ts";
import { NonlinearOracle } from "../../../src-core/oracle/nonlinear/oracle.ts";
import { toNonlinearProblem } from "../../../src-core/oracle/nonlinear/problem.ts";
import { NonlinearSpace } from "../../../src-core/queries/space/nonlinear-space.ts";
import { breachOf, valuesAt } from "../../support/enclosure-checks.ts";
import {
  circles2,
  deb,
  fonsecaFleming,
  jin1,
  mixedUnits,
  t4,
  t6,
  tanakaPolar,
} from "../../support/nonlinear-instances.ts";
import { seededRandom } from "../../support/random-models.ts";

const modelOf = (text) => readModel(text, "model.mod").model;
const assertNear = (found, expected) =>
  assert.ok(
    expected.every((value, k) => Math.abs(found[k] - value) <= 1e-4),
    `${found} is not ${expected}`,
  );

Deno.test("targets get the best point of the true frontier, convex or not", async () => {
  const random = seededRandom(5);
  for (
    const { name, model, front } of [
      jin1(3),
      mixedUnits(),
      t6(),
      fonsecaFleming(2),
      deb(),
      tanakaPolar(),
      circles2(),
    ]
  ) {
    const samples = front(2000),
      signs = model.objectives.map(({ sense }) => sense === "min" ? 1 : -1);
    for (let round = 0; round < 3; round++) {
      const targets = signs.map((_, k) => random.pick(samples)[k]), label = `${name} at ${targets}`;
      const { status, value, point, extent } = await ask(model, { kind: "prefer", targets });
      assert.equal(status, "optimal", label);
      assert.equal(breachOf(model, point.solution, 1e-9), undefined, label);
      const gaps = (values, from) =>
        values.map((y, k) =>
          signs[k] * (y - from[k]) / Math.abs(extent.nadir[k] - extent.ideal[k])
        );
      const reached = valuesAt(model, point.solution);
      assert.ok(Math.abs(Math.max(...gaps(reached, targets)) - value) <= 1e-9, label);
      for (const sample of samples) {
        assert.ok(Math.max(...gaps(sample, targets)) >= value - 2e-5, label);
        const behind = gaps(sample, reached);
        assert.ok(Math.max(...behind) > 0 || Math.min(...behind) > -1e-4, `${label} is dominated`);
      }
    }
  }
});

/** A space whose every search pauses at every node. */
const restlessSpace = (model) =>
  NonlinearSpace.open(model, toNonlinearProblem(model), {
    solves: 0,
    isDue: true,
    pause: () => Promise.resolve(),
  });

Deno.test("solves that are asked for at once do not disturb each other", async () => {
  for (const { name, model, front } of [t6(), circles2(), fonsecaFleming(4)]) {
    const space = await restlessSpace(model), weights = [[1, 0], [0, 1], [1, 2], [3, 1]];
    const found = await Promise.all(weights.map((pair) => space.minimize(pair)));
    weights.forEach(([a, b], i) => {
      const sum = (point) => a * point[0] + b * point[1];
      assert.ok(sum(found[i].point) <= Math.min(...front(2000).map(sum)) + 1e-4, name);
    });
  }
});

/** The point of equal values on the frontier, and the searches that it took. */
async function balanceOf({ model }) {
  const space = await restlessSpace(model), searches = [];
  const { steps } = Filtering.prototype, { minimize } = NonlinearOracle.prototype;
  Filtering.prototype.steps = function () {
    searches.push("filtering");
    return steps.call(this);
  };
  NonlinearOracle.prototype.minimize = function (task) {
    searches.push("general");
    return minimize.call(this, task);
  };
  try {
    const aims = [0, 1].map((objective) => ({ objective, target: 0, range: 1 }));
    return { point: await space.closest(aims, [Infinity, Infinity]), searches };
  } finally {
    Filtering.prototype.steps = steps;
    NonlinearOracle.prototype.minimize = minimize;
  }
}

Deno.test("a smooth nonconvex model is steered by filtering, for as long as its budget lasts", async () => {
  const middle = 1 - Math.exp(-1);
  for (
    const [instance, level, expected] of [
      [fonsecaFleming(2), middle, ["filtering"]],
      [fonsecaFleming(8), middle, ["filtering", "general"]],
      [jin1(2), 1, ["general"]],
      [circles2(), 2, ["general"]],
    ]
  ) {
    const { point, searches } = await balanceOf(instance);
    assert.deepEqual(searches, expected, instance.name);
    assertNear(point, [level, level]);
  }
});

Deno.test("an improvement across a gap in the frontier has its exact price", async () => {
  const wishes = [{ kind: "improve", to: 1.5 }, { kind: "relax" }];
  const { status, point } = await ask(circles2().model, { kind: "classify", from: [2, 2], wishes });
  assert.equal(status, "optimal");
  assertNear(point.values, [1, 3]);
});

Deno.test("a plan is efficient, beaten, or told which nonlinear rule it breaks", async () => {
  const model = modelOf(`var x >= 0, <= 2; var y >= 0, <= 2; maximize a: x; maximize b: y;
    s.t. disc: x^2 + y^2 <= 1;`);
  const judge = (plan) => ask(model, { kind: "plan", plan, rest: "zero" });
  assert.equal((await judge({ x: 0.6, y: 0.8 })).plan.verdict, "efficient");
  const beaten = await judge({ x: 0.5, y: 0.5 });
  assert.equal(beaten.plan.verdict, "beaten");
  assertNear(beaten.point.values, [Math.SQRT1_2, Math.SQRT1_2]);
  const broken = await judge({ x: 1, y: 1 });
  assert.deepEqual(broken.plan.breaches, [{
    kind: "constraint",
    name: "disc",
    value: 2,
    limit: 1,
  }]);
  assertNear(broken.point.values, [Math.SQRT1_2, Math.SQRT1_2]);
  const open = await ask(model, { kind: "plan", plan: { x: 1.5 }, rest: "best" });
  assert.deepEqual(open.plan, {
    verdict: "broken",
    breaches: [{ kind: "constraint", name: "disc" }],
  });
});

Deno.test("other assignments with the same values are listed", async () => {
  const { model } = t4(2, 2), side = -Math.SQRT1_2;
  const { point } = await ask(model, { kind: "prefer", targets: [side + 3, side - 3] });
  const { status, others } = await ask(model, {
    kind: "alternatives",
    solution: point.solution,
    most: 9,
  });
  assert.equal(status, "optimal");
  assert.equal(others.length, 1);
  assertNear(valuesAt(model, others[0].solution), [side + 3, side - 3]);
});

Deno.test("a search of a nonlinear model's efficient set is refused", async () => {
  await assert.rejects(
    ask(t6().model, { kind: "nadir" }),
    /needs a linear model, but "\w+" is not/,
  );
});

Deno.test("a stored enclosure is never taken for the whole frontier", async () => {
  const model = modelOf(`var x integer >= 0, <= 100; var odd binary; var half integer >= 0, <= 50;
    minimize a: x; maximize b: x; s.t. parity: x = 2 * half + odd;`);
  const stored = await solve(model, {
    method: "box-coverage",
    epsilon: { amount: 150, relative: false },
  });
  assert.equal(stored.status, "complete");
  const { status, value } = await ask(model, {
    kind: "optimize",
    sense: "max",
    expression: "odd + x / 100",
  }, { stored });
  assert.deepEqual([status, value], ["optimal", 1.99]);
});
