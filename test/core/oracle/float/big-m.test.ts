import assert from "node:assert/strict";
import { solve } from "../../../../src-core/mod.ts";
import { withSmallerSwitches } from "../../../../src-core/oracle/float/big-m.ts";
import { toFloatProblem } from "../../../../src-core/oracle/float/problem.ts";
import { toFloatProgram } from "../../../../src-core/oracle/float/program.ts";
import { Sum } from "../../../../src-core/oracle/float/sum.ts";
import { lp } from "../../../support/known-models.ts";

function firstRow(text, cutoff) {
  const problem = toFloatProblem(lp(`min x\nst ${text}\nbinaries y\nend`));
  const program = toFloatProgram(problem, { weights: [1], limits: [Infinity] });
  const [{ values, upper }] = withSmallerSwitches(program, cutoff && new Sum().add(cutoff)).rows;
  return [...values, upper];
}

Deno.test("a switch shrinks to what the rows or a known cost imply, and no further", () => {
  assert.deepEqual(firstRow("x - 1e9 y <= 0\nx + z <= 100"), [1, -128, 0]);
  assert.deepEqual(firstRow("x - 1e9 y <= 0", 50), [1, -64, 0]);
  assert.deepEqual(firstRow("x + 1e9 y <= 1000000005.1", 50), [1, 64, 69.1]);
  assert.deepEqual(firstRow("x - 1e9 y <= 0"), [1, -1e9, 0]);
});

Deno.test("one machine takes the shortest job first, whatever the big M", async () => {
  const times = [7, 2, 9, 4];
  for (const large of [100, 1e9]) {
    const rows = times.flatMap((time, a) => [
      `end${a} >= ${time}`,
      ...times.slice(0, a).flatMap((other, b) => [
        `end${a} - end${b} + ${large} y${a}${b} >= ${time}`,
        `end${b} - end${a} - ${large} y${a}${b} >= ${other - large}`,
      ]),
    ]).join("\n");
    const total = times.map((_, a) => `end${a}`).join(" + ");
    const switches = [...new Set(rows.match(/y\d+/g))].join(" ");
    const { status, points } = await solve(
      lp(`min ${total}\nst ${rows}\nbinaries ${switches}\nend`),
    );
    assert.deepEqual([status, points[0].values], ["complete", [2 + 6 + 13 + 22]]);
  }
});
