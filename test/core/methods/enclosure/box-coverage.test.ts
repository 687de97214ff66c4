import assert from "node:assert/strict";
import { solve } from "../../../../src-core/mod.ts";
import { checkEnclosure } from "../../../support/enclosure-checks.ts";
import * as known from "../../../support/nonlinear-instances.ts";
import { checkAgainstSamples } from "../../../support/sampled-agreement.ts";

async function check(instance, share, options = {}) {
  const epsilon = { amount: share, relative: true };
  const result = await solve(instance.model, { method: "box-coverage", epsilon, options });
  assert.equal(result.status, "complete", instance.name);
  checkEnclosure(instance, result, { share });
  return result;
}

for (const boxes of ["widest", "all"]) {
  Deno.test(`box-coverage of ${boxes} boxes encloses the convex closed forms`, async () => {
    for (const instance of [known.jin1(10), known.zlt1(2, 5), known.brent(), known.mixedUnits()]) {
      await check(instance, 0.02, { boxes });
    }
    for (const instance of [known.ellipsoid(5), known.zlt1(3, 5)]) {
      await check(instance, 0.15, { boxes });
    }
  });
}

Deno.test("box-coverage encloses the nonconvex closed forms", async () => {
  const { fonsecaFleming, mop2, tanakaPolar, deb, circles2, crossingCurves } = known;
  for (
    const instance of [
      fonsecaFleming(4),
      mop2(3),
      tanakaPolar(),
      deb(),
      circles2(),
      crossingCurves(0.25),
    ]
  ) {
    await check(instance, 0.02);
  }
  for (const instance of [known.viennet(), known.circles3(), known.zlt1(4, 4)]) {
    await check(instance, 0.25);
  }
});

Deno.test("box-coverage finds a well that is a millionth of its variable's range wide", async () => {
  await check(known.narrowWell(1e-6), 0.02);
});

Deno.test("box-coverage of Jin1 takes the paper's number of solves, within its bound on sweeps", async () => {
  for (const [amount, solves, mostSweeps] of [[0.1, 12, 11], [0.01, 150, 18]]) {
    const instance = known.jin1(2), options = { boxes: "all", gap: 1e-7 };
    const result = await solve(instance.model, {
      method: "box-coverage",
      epsilon: { amount, relative: false },
      options,
    });
    checkEnclosure(instance, result, amount);
    assert.equal(result.stats.solves, solves);
    assert.ok(result.details.sweeps <= mostSweeps);
  }
});

Deno.test("one objective gives its global optimum, and a bound just below it", async () => {
  const { kirstSteinSteuermann, himmelblau, fonsecaFlemingLimited, dtlz2, dtlz7 } = known;
  for (
    const instance of [
      kirstSteinSteuermann(),
      himmelblau(2),
      fonsecaFlemingLimited(3),
      dtlz2(4, 3),
      dtlz7(4, 2),
    ]
  ) {
    const { status, points, enclosure } = await solve(instance.model);
    assert.deepEqual([status, points.length], ["complete", 1], instance.name);
    assert.ok(Math.abs(points[0].values[0] - instance.optimum) <= 2e-6, instance.name);
    assert.ok(
      enclosure.optimistic[0][0] <= instance.optimum + 1e-7 && enclosure.width <= 2e-6,
      instance.name,
    );
  }
});

Deno.test("no sampled solution of a random model beats its enclosure", async () => {
  const statuses = [];
  for (let seed = 0; seed < 150; seed++) statuses.push((await checkAgainstSamples(seed)).status);
  assert.deepEqual(new Set(statuses), new Set(["complete", "infeasible"]));
});
