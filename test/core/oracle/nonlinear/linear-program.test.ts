import assert from "node:assert/strict";
import { loadHighs, rowwiseMatrix } from "../../../../src-core/oracle/highs-runtime.ts";
import { LinearProgram } from "../../../../src-core/oracle/nonlinear/linear/program.ts";
import { seededRandom } from "../../../support/random-models.ts";

function optimumByHighs(highs, { lower, upper, cost, rows }) {
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false });
    model.passModel({
      numCols: cost.length,
      numRows: rows.length,
      colCost: cost,
      colLower: lower,
      colUpper: upper,
      rowLower: rows.map((row) => row.lower),
      rowUpper: rows.map((row) => row.upper),
      matrix: rowwiseMatrix(rows, cost.length),
    });
    const isOptimal = model.run().modelStatus === highs.constants.modelStatus.optimal;
    return isOptimal ? model.getObjectiveValue() : Infinity;
  } finally {
    model.dispose();
  }
}

Deno.test("the bound equals HiGHS's optimum as rows, bounds and costs change, in any units", async () => {
  const highs = await loadHighs(), outcomes = new Set();
  for (let seed = 0; seed < 40; seed++) {
    const random = seededRandom(seed),
      count = random.integer(2, 12),
      indices = [...Array(count).keys()];
    const draw = () => indices.map(() => random.pick([0, 0, 1, -1, random.integer(-9, 9)]));
    const unit = () => 10 ** (seed % 2 * random.integer(-6, 6)), units = indices.map(unit);
    const program = new LinearProgram(count), rows = [];
    const inUnits = (values, factor) => values.map((value, j) => factor * value / units[j]);
    for (let change = 0; change < 15; change++) {
      const lower = indices.map(() => random.integer(-5, 0)),
        upper = lower.map((bound) => bound + random.integer(0, 9));
      indices.forEach((j) => program.setBounds(j, lower[j] * units[j], upper[j] * units[j]));
      if (rows.length > count) {
        for (const { row } of rows.splice(random.integer(0, count - 1), 2)) {
          program.removeRow(row);
        }
      }
      const values = draw(), side = random.integer(-3, 6), factor = unit(), cost = draw();
      const sides = { lower: random.pick([-Infinity, -Infinity, side - 9, side]), upper: side };
      const row = program.addRow(
        { indices, values: inUnits(values, factor), constant: factor },
        factor * (sides.lower + 1),
        factor * (side + 1),
      );
      rows.push({ indices, values, ...sides, row });
      program.setCost({ indices, values: inUnits(cost, 1) });
      const [bound, optimum] = [
        program.solve(),
        optimumByHighs(highs, { lower, upper, cost, rows }),
      ];
      outcomes.add(optimum < Infinity);
      assert.ok(
        bound === optimum || (bound <= optimum + 1e-10 && bound >= optimum - 1e-7),
        `seed ${seed}, change ${change}: ${bound} for ${optimum}`,
      );
    }
  }
  assert.equal(outcomes.size, 2);
});
