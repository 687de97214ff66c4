import assert from "node:assert/strict";
import { toIntegerProblem } from "../../../src-core/model/integer-problem.ts";
import { hasSafeRows, hasSafeValues } from "../../../src-core/oracle/float-safety.ts";
import { toProgram } from "../../../src-core/oracle/program.ts";
import { lp } from "../../support/known-models.ts";

const problem = (text) => toIntegerProblem(lp(`min x + y\n${text}\ngenerals x y\nend`));
const isSafe = (text, limit = Infinity) =>
  hasSafeValues(toProgram(problem(text), { weights: [1n], limits: [limit] }));

Deno.test("coefficients are judged in steps, not in the user's units", () => {
  assert.ok(hasSafeRows(problem("st 3e12 x + 2e12 y <= 9e12")));
  assert.ok(!hasSafeRows(problem("st x + 0.0000001 y <= 1")));
});

Deno.test("large bounds are kept from HiGHS, whether stated or implied", () => {
  assert.ok(!isSafe("bounds 807109541260 <= x <= 807109541262"));
  assert.ok(!isSafe("st x - 100000 y <= 0\nbounds y <= 10"));
  assert.ok(!isSafe("st x + y >= 1e12"));
  assert.ok(!isSafe("bounds x free y free", -(10n ** 12n)));
});

Deno.test("a huge bound or side that cannot bind is harmless, and so is none at all", () => {
  assert.ok(isSafe("st x + y >= 5"));
  assert.ok(isSafe("st x + y <= 50\nbounds x <= 1e12"));
  assert.ok(isSafe("st x + y <= 1e12\nbounds x <= 5 y <= 5"));
});
