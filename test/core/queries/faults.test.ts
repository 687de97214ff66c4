import assert from "node:assert/strict";
import { readExpression } from "../../../src-core/formats/expression.ts";
import { ask, Inquiry, readModel } from "../../../src-core/mod.ts";
import { createLocalFloatOracle } from "../../../src-core/oracle/float/local-oracle.ts";
import { createLocalOracle } from "../../../src-core/oracle/local-oracle.ts";
import {
  assertEfficient,
  enumerated,
  integerModel,
  PAPER_EXAMPLE,
  randomExpression,
  valueAt,
} from "../../support/efficient-sets.ts";
import { failing } from "../../support/oracle-doubles.ts";

/** From call `from` on, solves and sweeps alike fail. */
const lostAt = (from, create) => async (problem) => {
  const inner = await create(problem);
  let calls = 0;
  const guarded = (work) => (query) =>
    ++calls >= from ? Promise.reject(new Error("lost")) : work(query);
  return { ...inner, solve: guarded(inner.solve), sweep: guarded(inner.sweep) };
};

Deno.test("a solver that is lost at any call leaves an efficient answer and a true bound", async () => {
  const model = integerModel(8, { objectives: 3, variables: 12, largest: 300 }),
    { efficient } = enumerated(model);
  const expression = randomExpression(model, 1),
    best = Math.min(...efficient.map(({ x }) => valueAt(expression, x)));
  const cases = [
    ...["capped-sweep", "zone-search"].map((method) => ({ model, expression, best, method })),
    ...["capped-sweep", "efficient-set-optimization"].map((method) => ({
      model: PAPER_EXAMPLE,
      expression: "3 z1 + 4 z2",
      best: 795,
      method,
    })),
  ];
  for (const { model: asked, expression, best, method } of cases) {
    const question = { kind: "optimize", sense: "min", expression };
    const { solves } = (await ask(asked, question, { method })).stats;
    for (let call = 1; call < solves - 1; call += Math.ceil(solves / 8)) {
      const solvers = {
        createOracle: lostAt(call, createLocalOracle),
        createFloatOracle: lostAt(call, createLocalFloatOracle),
      };
      const { status, reason, value, bound, point } = await ask(asked, question, {
        method,
        ...solvers,
      });
      assert.deepEqual([status, reason], ["partial", "solver-fault"], `${method}, call ${call}`);
      assert.ok((bound ?? -Infinity) <= best && best <= (value ?? Infinity));
      if (point && asked === model) assertEfficient(model, efficient, point);
    }
  }
});

Deno.test("the value never rises, the bound never falls, and Stop keeps both", async () => {
  const question = {
    kind: "optimize",
    sense: "min",
    expression: readExpression("3 z1 + 4 z2", PAPER_EXAMPLE),
  };
  const settings = {
      method: "efficient-set-optimization",
      createFloatOracle: createLocalFloatOracle,
    },
    seen = [];
  const whole = new Inquiry(PAPER_EXAMPLE, question, settings, () => seen.push(whole.sounding()));
  await whole.execute();
  assert.ok(
    new Set(seen.map(({ bound }) => bound)).size > 3 &&
      new Set(seen.map(({ value }) => value)).size > 1,
  );
  seen.slice(1).forEach(({ value, bound }, i) =>
    assert.ok(value <= seen[i].value && bound >= (seen[i].bound ?? -Infinity))
  );

  const stopped = new Inquiry(
    PAPER_EXAMPLE,
    question,
    settings,
    () => stopped.sounding().bound !== null && stopped.stop(),
  );
  const { status, reason, value, bound } = await stopped.execute();
  assert.deepEqual([status, reason], ["partial", "stopped"]);
  assert.ok(bound < 795 && value >= 795);
  assert.equal((await ask(PAPER_EXAMPLE, question, { timeLimit: 1e-9 })).reason, "time-limit");
});

Deno.test("after a solver has contradicted itself, nothing is claimed", async () => {
  const model = integerModel(8, { objectives: 2, variables: 12, largest: 300 });
  const [{ x }] = enumerated(model).feasible;
  // It calls a poor solution the best in the first objective.
  const lie = ({ query }) => {
    const { expression, sense } = model.objectives[0], weight = Number(query.subproblem.weights[0]);
    const level = 4 * (sense === "min" ? 1 : -1) * (valueAt(expression, x) - expression.constant);
    return { status: "optimal", values: Float64Array.from(x), dualBound: BigInt(weight * level) };
  };
  const createOracle = failing((call) => call === 1, lie, createLocalOracle);
  const answer = await ask(model, { kind: "optimize", sense: "min", expression: "x3" }, {
    createOracle,
  });
  assert.deepEqual([answer.status, answer.value, answer.bound, answer.point], [
    "partial",
    null,
    null,
    undefined,
  ]);
  assert.match(answer.detail, /contradicted/);
});

Deno.test("what cannot be asked is refused with the reason", async () => {
  const curved = readModel("var x; minimize f: x^2; minimize g: x;", "m.mod").model;
  await assert.rejects(ask(curved, { kind: "nadir" }), /needs a linear model, but "f" is not/);
  await assert.rejects(
    ask(PAPER_EXAMPLE, { kind: "nadir" }, { method: "zone-search" }),
    /every variable to be integer/,
  );
  await assert.rejects(
    ask(PAPER_EXAMPLE, { kind: "prefer", targets: [1] }),
    /expected 2 targets, found 1/,
  );
  await assert.rejects(
    ask(PAPER_EXAMPLE, { kind: "prefer", targets: [null, null] }),
    /at least one goal/,
  );
});
