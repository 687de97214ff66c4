import assert from "node:assert/strict";
import { solve } from "../../../src-core/mod.ts";
import { createLocalOracle } from "../../../src-core/oracle/local-oracle.ts";
import { assertFrontier } from "../../support/frontier-checks.ts";
import { coursesFor, nameOf, variantsFor } from "../../support/method-variants.ts";
import { enumeratingOracle, outOfOrder } from "../../support/oracle-doubles.ts";
import {
  feasibleCases,
  randomCase,
  STYLES,
  withFreeVariables,
} from "../../support/random-models.ts";

const rotating = (model, turn) => variantsFor(model).at(turn % variantsFor(model).length);

for (const [index, style] of Object.keys(STYLES).entries()) {
  Deno.test(`frontiers of 1 to 6 objectives match brute force (${style})`, async () => {
    for (const objectives of [1, 2, 3, 4, 5, 6]) {
      for (let turn = 0; turn < (objectives === 2 ? 45 : 6); turn++) {
        const seed = 1000 * index + 100 * objectives + turn;
        const { model, frontier } = randomCase(seed, { objectives, style });
        const variant = rotating(model, objectives === 2 ? turn : 6 * index + turn);
        const label = `seed ${seed}, ${nameOf(variant)}`;
        assertFrontier(model, await solve(model, variant), frontier, label);
      }
    }
  });
}

Deno.test("variables without bounds give the frontier of the bounded model", async () => {
  for (const [index, style] of ["ties", "whole", "large"].entries()) {
    for (let seed = 0; seed < 15; seed++) {
      const drawn = randomCase(seed, { objectives: 2, style, variables: 4 });
      const model = withFreeVariables(drawn.model);
      const result = await solve(model, rotating(model, 3 * seed + index));
      assertFrontier(model, result, drawn.frontier, `${style}, seed ${seed}`);
    }
  }
});

Deno.test("any number of workers, answering in any order, give the same frontier", async () => {
  for (const objectives of [2, 3, 5]) {
    for (const style of ["ties", "whole"]) {
      const cases = feasibleCases(6, { objectives, style, variables: 5 }, 3);
      for (const [seed, { model, frontier }] of cases.entries()) {
        for (const variant of coursesFor(model)) {
          // Larger frontiers take turns.
          for (const workers of frontier.length < 10 ? [1, 2, 7] : [[1, 2, 7][seed % 3]]) {
            const createOracle = outOfOrder(enumeratingOracle, workers, seed);
            const result = await solve(model, { ...variant, createOracle });
            assertFrontier(model, result, frontier, `${nameOf(variant)}, ${workers} workers`);
          }
        }
      }
    }
  }
});

Deno.test("the real solver gives the same frontier when its answers are reordered", async () => {
  for (const objectives of [2, 3]) {
    for (const { model, frontier } of feasibleCases(3, { objectives, style: "whole" }, 5)) {
      const createOracle = outOfOrder(createLocalOracle, 4, 0);
      assertFrontier(model, await solve(model, { createOracle }), frontier);
    }
  }
});

Deno.test("a model in cents and the same one in millions have the same frontier", async () => {
  for (const { model } of feasibleCases(6, { objectives: 2, style: "prices" }, 3)) {
    // Multiplying floats leaves noise in the last bit, as a spreadsheet does.
    const inUnit = (factor) => {
      const scale = (row) => ({
        ...row,
        lower: row.lower * factor,
        upper: row.upper * factor,
        expression: {
          ...row.expression,
          constant: row.expression.constant * factor,
          coefficients: row.expression.coefficients.map((value) => value * factor),
        },
      });
      const { constraints, objectives } = model;
      return { ...model, constraints: constraints.map(scale), objectives: objectives.map(scale) };
    };
    const [cents, millions] = [await solve(inUnit(100)), await solve(inUnit(1e-6))];
    assert.deepEqual([cents.status, millions.status], ["complete", "complete"]);
    assert.deepEqual(
      millions.points.map(({ values }) => values.map((value) => Math.round(value * 1e8))),
      cents.points.map(({ values }) => values),
    );
  }
});
