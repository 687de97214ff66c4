import assert from "node:assert/strict";
import { solveLinearByKernel } from "../../../../src-core/oracle/float/kernel-linear.ts";
import { sessionsFor } from "../../../../src-core/oracle/float/highs-session.ts";
import { solveLinear } from "../../../../src-core/oracle/float/linear.ts";
import { solveMixed } from "../../../../src-core/oracle/float/mixed.ts";
import { toFloatProblem } from "../../../../src-core/oracle/float/problem.ts";
import { toFloatProgram } from "../../../../src-core/oracle/float/program.ts";
import { HeadStart } from "../../../../src-core/oracle/float/tree.ts";
import { lp } from "../../../support/known-models.ts";
import { MIXED_STYLES, randomMixedModel } from "../../../support/mixed-models.ts";

const programOf = (model) =>
  toFloatProgram(toFloatProblem(model), { weights: [1], limits: [Infinity] });

const TEXTBOOK = "max f: 3 a + 5 b\nst one: a <= 4 two: 2 b <= 12 three: 3 a + 2 b <= 18";

Deno.test("the kernel solves a linear program whose rows imply its bounds", () => {
  const { values, dualBound } = solveLinearByKernel(programOf(lp(`${TEXTBOOK}\nend`)));
  assert.deepEqual([[...values], dualBound], [[2, 6], -36]);
});

Deno.test("the kernel offers nothing for a linear program without an optimum", () => {
  for (const text of [`${TEXTBOOK} four: a + b >= 9`, "max f: a + b\nst one: a - b <= 1"]) {
    assert.equal(solveLinearByKernel(programOf(lp(`${text}\nend`))), undefined);
  }
});

Deno.test("the kernel's optimum of a relaxation is that of HiGHS", async () => {
  let answered = 0;
  for (const style of Object.keys(MIXED_STYLES)) {
    for (let seed = 0; seed < 25; seed++) {
      const program = programOf(randomMixedModel(seed, style)), own = solveLinearByKernel(program);
      if (!own) continue;
      const inSession = sessionsFor({ seconds: Infinity });
      const { status, dualBound } = await inSession((session) => solveLinear(session, program));
      assert.equal(status, "optimal", `${style} ${seed}`);
      const gap = Math.abs(own.dualBound - dualBound);
      assert.ok(gap <= 1e-8 * Math.abs(dualBound), `${style} ${seed}: off by ${gap}`);
      answered++;
    }
  }
  assert.ok(answered > 30, `the kernel answered ${answered}`);
});

Deno.test("a mixed program that the kernel settles does not load HiGHS", async () => {
  const program = programOf(lp(`${TEXTBOOK} four: 2 a + 4 b <= 27\ngeneral a\nend`));
  const query = { rigour: "standard", solver: "tree", seconds: Infinity };
  const answer = await solveMixed(() => assert.fail("HiGHS"), program, query, new HeadStart());
  assert.deepEqual([answer.status, [...answer.values]], ["optimal", [2, 5.75]]);
});
