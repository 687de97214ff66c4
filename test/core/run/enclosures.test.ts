import assert from "node:assert/strict";
import { InputError, readModel, Run, solve } from "../../../src-core/mod.ts";
import { Collection } from "../../../src-core/run/collection.ts";
import { LOCAL_SOLVERS } from "../../../src-core/run/local-solvers.ts";
import { checkContains, checkEnclosure } from "../../support/enclosure-checks.ts";
import {
  circles2,
  fonsecaFleming,
  jin1,
  mixedUnits,
  t6,
} from "../../support/nonlinear-instances.ts";

const share = (amount) => ({ amount, relative: true });
const modelOf = (text) => readModel(text, "model.mod").model;

Deno.test("the default is 1% of each range, and a range is no more than the frontier's", async () => {
  for (const instance of [jin1(2), mixedUnits(), t6(), circles2()]) {
    const result = await solve(instance.model), front = instance.front(200);
    assert.equal(result.status, "complete");
    checkEnclosure(instance, result, { share: 0.01 });
    result.enclosure.ranges.forEach((range, k) => {
      const values = front.map((point) => point[k]),
        truth = Math.max(...values) - Math.min(...values);
      assert.ok(
        range <= 1.001 * truth && range >= 0.99 * truth,
        `${instance.name}: ${range} for ${truth}`,
      );
    });
  }
});

Deno.test("an enclosure holds at every moment, never widens, and is kept when the run is stopped", async () => {
  for (const instance of [fonsecaFleming(2), t6(), circles2()]) {
    const collection = new Collection(), widths = [];
    const run = new Run(instance.model, {
      ...LOCAL_SOLVERS,
      epsilon: { amount: 1e-7, relative: false },
    }, (finding) => {
      collection.take(finding);
      if (collection.size > 25) return run.stop();
      const { enclosure } = run.progress();
      checkContains(instance, { objectives: instance.model.objectives, enclosure }, 60);
      widths.push(enclosure.width);
    });
    const result = collection.frontier(instance.model, run.method.name, await run.execute());
    assert.deepEqual([result.status, result.reason], ["partial", "stopped"]);
    checkContains(instance, result);
    assert.deepEqual(widths, widths.toSorted((a, b) => b - a));
    assert.ok(result.enclosure.width < widths[0] / 4);
  }
});

Deno.test("a run with no time still gives a true enclosure", async () => {
  const instance = t6(), result = await solve(instance.model, { timeLimit: 1e-9 });
  assert.deepEqual([result.status, result.reason], ["partial", "time-limit"]);
  checkEnclosure(instance, result, { share: 0.01 });
});

Deno.test("a run goes on from a stored enclosure without repeating its work", async () => {
  for (const instance of [mixedUnits(), t6(), circles2()]) {
    const rough = await solve(instance.model, { epsilon: share(0.02) });
    const again = await solve(instance.model, { epsilon: share(0.02), from: rough });
    assert.deepEqual([again.status, again.stats.solves, again.points], [
      "complete",
      0,
      rough.points,
    ]);
    const fine = await solve(instance.model, { from: rough });
    assert.equal(fine.status, "complete");
    checkEnclosure(instance, fine, { share: 0.01 });
    assert.ok(fine.stats.solves < (await solve(instance.model)).stats.solves, instance.name);
  }
});

Deno.test("a box is refined alone, and the rest stays enclosed", async () => {
  const instance = jin1(2), box = { lower: [0.2, null], upper: [0.3, null] };
  const rough = await solve(instance.model, { epsilon: share(0.05) });
  const result = await solve(instance.model, { epsilon: share(0.002), from: rough, box });
  assert.deepEqual([result.status, result.reason, result.box], ["partial", "box", box]);
  checkEnclosure(instance, result, { share: 0.05 });
  const { optimistic, pessimistic, epsilon } = result.enclosure;
  for (const lower of optimistic.filter(([first]) => first <= 0.3)) {
    for (const upper of pessimistic.filter(([first]) => first >= 0.2)) {
      assert.ok(upper.some((value, k) => value - lower[k] <= epsilon[k]));
    }
  }
  const farOff = ({ points }) => points.filter(({ values }) => values[0] > 0.5).length;
  assert.equal(farOff(result), farOff(rough));
});

Deno.test("a missing bound or a domain error names its variable or expression", async () => {
  const refusals = {
    "minimize a: y^2; minimize b: (y - x)^2;": /the variable "y" needs an upper bound/,
    "minimize a: x; minimize cost: 2 - log(x);": /log\(x\) in "cost" .* can reach zero/,
    "minimize a: x; s.t. rule: sqrt(x - 1) <= 1;": /sqrt\(x - 1\) in "rule" .* can be negative/,
    "minimize a: 3 / (2 * x - 1);": /1 \/ \(2 \* x - 1\) in "a" .* divide by zero/,
    "minimize a: x ^ x;": /x\^x in "a" needs a positive base/,
    "var n binary; minimize a: (-2) ^ n + x;": /\(-2\)\^n in "a" needs a positive base/,
    "minimize a: x; maximize b: exp(100 * x);": /exp\(100 \* x\) in "b" can exceed/,
    "var n binary; minimize a: y; minimize b: x - y; minimize c: n - x;":
      /"y" needs an upper bound/,
  };
  for (const [text, message] of Object.entries(refusals)) {
    const model = modelOf(`var x >= 0, <= 4; var y >= 0; ${text}`);
    await assert.rejects(
      solve(model),
      (error) => error instanceof InputError && message.test(error.message),
      text,
    );
  }
});

Deno.test("bounds and domains that follow from the constraints are accepted", async () => {
  const optima = {
    "minimize a: log(x^2 - x + 1);": Math.log(0.75),
    "maximize a: 1 / (x - y); s.t. apart: 2 * x >= 2 * y + 1;": 2,
    "minimize a: 1 / (y - x); s.t. apart: x >= y + 1;": -1,
    "minimize a: sqrt(x^2 - 2 * x * y + y^2) + x; s.t. some: y >= 1;": 1,
    "var z; maximize a: sqrt(z); s.t. own: z = log(x + 1);": Math.sqrt(Math.log(5)),
    "minimize a: (x - 1)^2 + y; s.t. pin: x * y = 2; s.t. few: x <= 1;": 2,
  };
  for (const [text, optimum] of Object.entries(optima)) {
    const { status, points } = await solve(modelOf(`var x >= 0, <= 4; var y >= 0, <= 4; ${text}`));
    assert.equal(status, "complete", text);
    assert.ok(Math.abs(points[0].values[0] - optimum) < 1e-5, `${text}: ${points[0].values}`);
  }
});

Deno.test("goals that do not conflict give one point", async () => {
  const model = modelOf(
    "var x >= -3, <= 3; minimize a: (x - 1)^2; maximize b: 5 - abs(x - 1); minimize c: 7;",
  );
  const { status, points } = await solve(model);
  assert.deepEqual([status, points.map(({ values }) => values)], ["complete", [[0, 5, 7]]]);
});

Deno.test("an infeasible nonlinear model is explained", async () => {
  const model = modelOf(`var x >= -3, <= 3; var y >= -3, <= 3; minimize a: x; minimize b: y;
    s.t. disc: x^2 + y^2 <= 1; s.t. idle: x <= y + 2; s.t. curve: x * y >= 0.6;`);
  for (const epsilon of [undefined, { amount: 0.1, relative: false }]) {
    const { status, conflict, enclosure } = await solve(model, { epsilon });
    assert.deepEqual([status, conflict.constraints, enclosure], [
      "infeasible",
      ["disc", "curve"],
      undefined,
    ]);
    assert.deepEqual(
      conflict.remedies.map(([{ constraint, to }]) => [constraint, Number(to.toFixed(4))]),
      [["curve", 0.5], ["disc", 1.2]],
    );
  }
});
