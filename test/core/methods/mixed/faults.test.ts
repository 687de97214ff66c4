// Faults that users of other tools reported, for every method that lists segments.
import assert from "node:assert/strict";
import { METHODS } from "../../../../src-core/methods/registry.ts";
import { solve } from "../../../../src-core/mod.ts";
import { createLocalFloatOracle } from "../../../../src-core/oracle/float/local-oracle.ts";
import { assertNear } from "../../../support/branching.ts";
import { lp } from "../../../support/known-models.ts";
import { failing, outOfOrder } from "../../../support/oracle-doubles.ts";

const model = (goals, rest = "") => lp(`min multi-objectives ${goals}\n${rest}\nend`);
const CHAIN = model(
  "f: 2 x + y + 1 g: x + 3 y",
  "st x + y >= 1\n0.5 x + y >= 0.75\nbounds y >= 0.25",
);

/** The points, and the segments' ends with "open" after each open one. */
const outline = ({ points, segments }) => [
  ...points.map(({ values }) => values),
  ...segments.map(({ from, to }) =>
    [from, to].flatMap(({ values, open }) => open ? [...values, "open"] : values)
  ),
];

function withSense(old, k, sense) {
  const { expression, ...goal } = old.objectives[k];
  const coefficients = expression.coefficients.map((a) => -a), constant = -expression.constant;
  const flipped = { ...goal, sense, expression: { ...expression, coefficients, constant } };
  return { ...old, objectives: old.objectives.with(k, flipped) };
}

const listing = METHODS.filter((method) =>
  method.numbers !== "intervals" && !method.refusal(CHAIN)
);

for (const { name: method } of listing) {
  const solved = (model, settings) => solve(model, { method, ...settings });

  Deno.test(`${method}: constants, senses and workers do not move the frontier`, async () => {
    const chain = [[2, 3, 2.5, 2], [2.5, 2, 3.25, 1.75]];
    for (const workers of [1, 3]) {
      const createFloatOracle = outOfOrder(createLocalFloatOracle, workers, 0);
      const result = await solved(CHAIN, { createFloatOracle });
      assertNear([result.status, outline(result)], ["complete", chain]);
    }
    const mixed = await solved(withSense(CHAIN, 1, "max"));
    assertNear(outline(mixed), [[2, -3, 2.5, -2], [2.5, -2, 3.25, -1.75]]);
    const bare = await solved(model("f: x g: y", "st x + y >= 1"));
    assertNear(outline(bare), [[0, 1, 1, 0]]);
  });

  Deno.test(`${method}: goals that agree or are constant give one point`, async () => {
    for (
      const [goals, values] of [["f: x + y g: 2 x + y", [1, 1]], ["f: 0 x + 4 g: x + y", [4, 1]]]
    ) {
      const result = await solved(model(goals, "st x + y >= 1"));
      assertNear([result.status, outline(result)], ["complete", [values]]);
    }
  });

  Deno.test(`${method}: no end and no solution are told with their cause`, async () => {
    const { status, unbounded } = await solved(model("f: x g: - x", "bounds x free"));
    assert.equal(status, "unbounded");
    assert.ok(["f", "g"].includes(unbounded.objective));
    assert.deepEqual(unbounded.directions.toSorted(), [[-1, 1], [1, -1]]);
    const none = await solved(
      model("f: x g: y", "st low: x + y >= 3\ncap: x <= 9\nhigh: x + y <= 2"),
    );
    assert.deepEqual([none.status, none.conflict.constraints], ["infeasible", ["low", "high"]]);
  });

  Deno.test(`${method}: a subproblem that times out makes the run partial, and keeps what it has`, async () => {
    const settings = { options: { oracle: "highs" } };
    const { stats } = await solved(CHAIN, settings);
    for (let last = 1; last <= stats.solves; last++) {
      const timeOut = () => ({ status: "time-limit" });
      const createFloatOracle = failing((call) => call === last, timeOut, createLocalFloatOracle);
      const result = await solved(CHAIN, { ...settings, createFloatOracle });
      assert.deepEqual([result.status, result.reason], ["partial", "time-limit"], `call ${last}`);
      assert.ok(last === 1 || outline(result).length > 0, `call ${last}`);
    }
  });

  Deno.test(`${method}: a solver's noise makes no point of its own`, async () => {
    const flat = withSense(
      withSense(model("f: - x g: - y", "bounds 1 <= x <= 2\ny <= 1"), 0, "max"),
      1,
      "max",
    );
    const noise = ({ truth }) =>
      truth.values?.[0] === 1 && truth.values[1] === 1
        ? { ...truth, values: Float64Array.of(1, 1.000001) }
        : truth;
    const createFloatOracle = failing((call) => call % 2 === 0, noise, createLocalFloatOracle);
    assert.deepEqual(outline(await solved(flat, { createFloatOracle })), [[2, 1]]);
  });
}
