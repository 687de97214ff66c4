import assert from "node:assert/strict";
import { solve } from "../../../../src-core/mod.ts";
import { checkContains, checkEnclosure, widthOf } from "../../../support/enclosure-checks.ts";
import * as known from "../../../support/nonlinear-instances.ts";
import { checkAgainstSamples } from "../../../support/sampled-agreement.ts";
import { absolute, INFEASIBLE, modelOf, stoppedAfter } from "./convex-models.ts";

const method = "piecewise-linear-enclosure";
const share = (amount) => ({ amount, relative: true });

async function check(instance, epsilon, options, from = undefined) {
  const result = await solve(instance.model, { method, epsilon, options, from });
  assert.equal(result.status, "complete", `${instance.name} ${JSON.stringify(options)}`);
  checkEnclosure(instance, result, epsilon.relative ? { share: epsilon.amount } : epsilon.amount);
  return result;
}

for (const scheme of ["direct", "relaxation"]) {
  Deno.test(`${scheme}: the paper's circles are enclosed at its settings`, async () => {
    const options = { scheme, weighting: "adaptive", stages: "single" };
    await check(known.circles2(), absolute(0.05), options);
    await check(known.circles3(), absolute(0.1), options);
  });

  Deno.test(`${scheme}: closed forms of every class lie in a thin enclosure`, async () => {
    const { circles2, crossingCurves, fonsecaFleming, tanakaPolar, deb, t1, t6 } = known;
    const curved = [circles2(), crossingCurves(), fonsecaFleming(3), tanakaPolar(), deb()];
    for (const instance of [...curved, t1(), t6(), known.brent(), known.mixedUnits()]) {
      await check(instance, share(0.02), { scheme });
    }
    for (const instance of [known.circles3(), known.viennet(), known.t5(), known.zlt1(4, 4)]) {
      await check(instance, share(0.2), { scheme });
    }
  });

  Deno.test(`${scheme}: a well a millionth of its variable's range wide is found`, async () => {
    await check(known.narrowWell(1e-6), share(0.02), { scheme });
  });

  Deno.test(`${scheme}: every variant encloses the circles`, async () => {
    const variants = [
      { boxes: "all" },
      { boxes: "all", weighting: "adaptive", stages: "single" },
      { strict: "false" },
      { offset: 0.1, "local-offset": 0.05 },
      { offset: 0.99, "local-offset": 0.99 },
      { gap: 1e-6, error: 1e-9 },
      { gap: 10, error: 1 },
    ];
    for (const variant of variants) {
      await check(known.circles2(), absolute(0.2), { scheme, ...variant });
    }
  });

  Deno.test(`${scheme}: one objective gives its global optimum`, async () => {
    for (const instance of [known.kirstSteinSteuermann(), known.dtlz2(4, 3), known.dtlz7(4, 2)]) {
      const { points } = await check(instance, absolute(1e-5), { scheme });
      assert.ok(Math.abs(points[0].values[0] - instance.optimum) <= 1e-5, instance.name);
    }
  });

  Deno.test(`${scheme}: a model without a solution is infeasible`, async () => {
    const apart = modelOf(`var x >= -2, <= 2; var y >= -2, <= 2; minimize f: x; minimize g: y;
      s.t. rim: x^2 + y^2 = 1; s.t. far: x * y >= 0.501;`);
    for (const model of [...INFEASIBLE, apart]) {
      const result = await solve(model, { method, epsilon: absolute(0.1), options: { scheme } });
      assert.equal(result.status, "infeasible");
    }
  });

  Deno.test(`${scheme}: a stopped run is valid and narrow all over, and can go on`, async () => {
    for (const instance of [known.circles2(), known.fonsecaFleming(2)]) {
      const { model } = instance, { objectives } = model, options = { scheme };
      const settings = { method, epsilon: share(1e-5), options };
      const { frontier, shown } = await stoppedAfter(30, model, settings);
      assert.deepEqual([frontier.status, frontier.reason], ["partial", "stopped"]);
      checkEnclosure(instance, frontier, { share: 1e-5 });
      const widths = shown.map((enclosure) => {
        checkContains(instance, { objectives, enclosure }, 60);
        return widthOf({ objectives, enclosure });
      });
      assert.deepEqual(widths, widths.toSorted((a, b) => b - a));
      // Both fronts have concave stretches, along which steps of epsilon would get nowhere.
      assert.ok(frontier.enclosure.share < 0.1, `${instance.name}: ${frontier.enclosure.share}`);
      const epsilon = absolute(frontier.enclosure.width / 2);
      const resumed = await check(instance, epsilon, options, frontier);
      assert.ok(resumed.stats.solves < (await check(instance, epsilon, options)).stats.solves);
      assert.equal((await check(instance, epsilon, options, resumed)).stats.solves, 0);
    }
  });

  Deno.test(`${scheme}: a box is refined alone, and the rest stays enclosed`, async () => {
    const instance = known.circles2(), options = { scheme };
    const from = await check(instance, absolute(0.3), options);
    const box = { lower: [2.4, null], upper: [2.6, null] };
    const settings = { method, epsilon: absolute(0.01), options, from, box };
    const result = await solve(instance.model, settings), { enclosure } = result;
    assert.deepEqual([result.status, result.reason], ["partial", "box"]);
    checkEnclosure(instance, result, 0.3);
    const optimistic = enclosure.optimistic.filter(([first]) => first <= 2.6);
    const pessimistic = enclosure.pessimistic.filter(([first]) => first >= 2.4);
    assert.ok(widthOf({ ...result, enclosure: { optimistic, pessimistic } }) <= 0.01);
  });

  Deno.test(`${scheme}: no sampled solution of a random model beats its enclosure`, async () => {
    const statuses = new Set();
    for (let seed = 0; seed < 60; seed++) {
      statuses.add((await checkAgainstSamples(seed, { method, options: { scheme } })).status);
    }
    assert.deepEqual(statuses, new Set(["complete", "infeasible"]));
  });
}

Deno.test("sweeps stay within the paper's bound on their number", async () => {
  const options = { boxes: "all", stages: "single" }, epsilon = 0.2;
  const { details } = await check(known.circles2(), absolute(epsilon), options);
  assert.ok(details.rounds <= 2 * Math.ceil((4 - epsilon) / (0.95 * epsilon)) + 1);
});

Deno.test("relaxations begin with one piece, and are doubled only as far as epsilon needs", async () => {
  const piecesAt = async (amount) => {
    const options = { scheme: "relaxation" };
    const { details } = await check(known.circles2(), absolute(amount), options);
    return Object.keys(details.pieces).map(Number);
  };
  const [rough, fine] = [await piecesAt(0.5), await piecesAt(0.005)];
  assert.equal(rough[0], 1);
  assert.ok(rough.at(-1) < fine.at(-1), `${rough} against ${fine}`);
  assert.ok(fine.every((pieces) => Number.isInteger(Math.log2(pieces))));
});
