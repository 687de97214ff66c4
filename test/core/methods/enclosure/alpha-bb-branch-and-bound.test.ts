import assert from "node:assert/strict";
import { readModel, solve } from "../../../../src-core/mod.ts";
import { breachOf, checkEnclosure, valuesAt } from "../../../support/enclosure-checks.ts";
import * as known from "../../../support/nonlinear-instances.ts";
import { checkAgainstSamples } from "../../../support/sampled-agreement.ts";
import { isInSomeBox, stoppedAfter } from "./alpha-bb-checks.ts";

const method = "alpha-bb-branch-and-bound";
const absolute = (amount) => ({ amount, relative: false });
const distance = (a, b) => Math.hypot(...a.map((x, j) => x - b[j]));

/** The enclosure, the boxes and the (ε, δ)-efficient set, each against the closed form. */
async function check(instance, epsilon, delta, options = {}) {
  const { name, model } = instance;
  const result = await solve(model, {
    method,
    epsilon: absolute(epsilon),
    options: { delta: String(delta), ...options },
  });
  const { finished, boxes, efficientSet: { solutions, values } } = result.details;
  assert.deepEqual([result.status, finished], ["complete", true], name);
  checkEnclosure(instance, result, epsilon);
  boxes.lower.forEach((lower, i) => assert.ok(distance(lower, boxes.upper[i]) <= delta, name));
  for (const solution of instance.efficient(200)) {
    const x = boxes.variables.map((variable) => solution[variable] ?? 0);
    assert.ok(isInSomeBox(boxes, solution), `${name}: no box holds ${x}`);
    assert.ok(solutions.some((member) => distance(member, x) <= delta), `${name}: none near ${x}`);
  }
  const front = instance.front(200);
  solutions.forEach((x, i) => {
    const solution = Object.fromEntries(boxes.variables.map((variable, j) => [variable, x[j]]));
    const reached = valuesAt(model, solution);
    assert.equal(breachOf(model, solution, result.enclosure.tolerance), undefined, name);
    assert.ok(distance(reached, values[i]) <= 1e-9, name);
    const isBeaten = front.some((point) => point.every((y, k) => y <= reached[k] - epsilon));
    assert.ok(!isBeaten, `${name}: ${reached} is not ε-efficient`);
  });
  return result;
}

Deno.test("αBB solves the paper's instances at the paper's tolerances", async () => {
  for (const n of [1, 2]) await check(known.fonsecaFleming(n), 0.05, 0.1, { split: "longest" });
  await check(known.deb(), 0.01, 0.01, { split: "longest" });
  await check(known.viennet(), 0.1, 0.1, { split: "longest" });
  await check(known.fonsecaFleming(3), 0.05, 0.3);
});

Deno.test("every variant of αBB gives an (ε, δ)-efficient set", async () => {
  for (
    const options of [
      { bound: "intervals" },
      { bound: "ideal-point" },
      { alpha: "uniform" },
      { select: "sum" },
      { select: "2" },
    ]
  ) {
    await check(known.fonsecaFleming(2), 0.1, 0.3, options);
    await check(known.zlt1(2, 2), 0.1, 0.3, options);
  }
});

Deno.test("αBB finds a well that is a millionth of its variable's range wide", async () => {
  await check(known.narrowWell(1e-6), 0.02, 0.1);
});

Deno.test("αBB takes maximised goals in very different units", async () => {
  const instance = known.mixedUnits();
  const result = await solve(instance.model, { method, epsilon: { amount: 0.02, relative: true } });
  assert.equal(result.status, "complete");
  checkEnclosure(instance, result, { share: 0.02 });
  assert.ok(instance.efficient(200).every((x) => isInSomeBox(result.details.boxes, x)));
});

Deno.test("in the first loop alone, each stronger bound keeps fewer boxes", async () => {
  const instance = known.fonsecaFleming(2), kept = [];
  for (const bound of ["ideal-point", "cuts"]) {
    const options = { bound, loops: "first", delta: "0.1", select: "1" };
    const result = await solve(instance.model, { method, epsilon: absolute(1e-4), options });
    assert.equal(result.status, "partial");
    checkEnclosure(instance, result, 1e-4);
    assert.ok(instance.efficient(200).every((x) => isInSomeBox(result.details.boxes, x)));
    kept.push(result.details.boxes.lower.length);
  }
  // The paper keeps 262 and 210.
  assert.ok(kept[1] < kept[0] && kept[0] <= 262 && kept[1] <= 210, `${kept}`);
});

Deno.test("αBB stopped in any of its loops has a valid enclosure, and every efficient decision", async () => {
  const instance = known.fonsecaFleming(2), loops = new Set();
  const settings = { method, epsilon: absolute(0.05), options: { delta: "0.1" } };
  const [first] = (await solve(instance.model, settings)).details.loops;
  for (const steps of [1, 5, 30, first.iterations + 10, first.iterations + first.boxes + 50]) {
    const result = await stoppedAfter(steps, instance.model, settings);
    assert.deepEqual([result.status, result.details.finished], ["partial", false]);
    checkEnclosure(instance, result, 0.05);
    assert.ok(instance.efficient(200).every((x) => isInSomeBox(result.details.boxes, x)));
    loops.add(result.details.loops.length);
  }
  assert.deepEqual([...loops], [1, 2, 3]);
});

Deno.test("αBB refuses integers, kinks and nonconvex constraints by name", async () => {
  const kinked = readModel("var x >= -1, <= 1; minimize a: abs(x); minimize b: x;", "m.mod").model;
  await assert.rejects(solve(known.t6().model, { method }), /"z" is integer/);
  await assert.rejects(solve(kinked, { method }), /abs\(x\) has a kink/);
  await assert.rejects(solve(known.tanakaPolar().model, { method }), /"rim" is not proven convex/);
});

Deno.test("no sampled solution of a random model beats its αBB enclosure", async () => {
  let solved = 0;
  for (let seed = 0; seed < 45; seed++) {
    const options = { delta: "30%", bound: ["cuts", "ideal-point", "cuts"][seed % 3] };
    const result = await checkAgainstSamples(seed, { method, options, share: 0.1 }, {
      integerShare: 0,
      objectives: 2,
    });
    assert.notEqual(result?.status, "partial", `seed ${seed}`);
    if (result) solved++;
  }
  assert.ok(solved >= 5, `only ${solved} models fit`);
});
