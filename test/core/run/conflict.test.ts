import assert from "node:assert/strict";
import { solve } from "../../../src-core/mod.ts";
import { createLocalOracle } from "../../../src-core/oracle/local-oracle.ts";
import { lp } from "../../support/known-models.ts";
import { failing } from "../../support/oracle-doubles.ts";

const withRows = (rows) => lp(`min multi-objectives a: x b: y\nst\n${rows}\ngenerals x y z\nend`);

const CROWDED = withRows(`spare1: x + z <= 50
  demand: x + y >= 10
  spare2: z >= 1
  cap_x: x <= 4
  spare3: y - z <= 20
  cap_y: y <= 5
  spare4: x + y + z <= 90`);

Deno.test("an infeasible model names the constraints that conflict, and no others", async () => {
  const { status, conflict, points, openRegions } = await solve(CROWDED);
  assert.deepEqual([status, points, openRegions], ["infeasible", [], []]);
  const { constraints, variables, minimal } = conflict;
  assert.deepEqual([constraints, variables, minimal], [["demand", "cap_x", "cap_y"], [], true]);
});

Deno.test("a row that no whole numbers meet is a conflict by itself", async () => {
  for (const row of ["2 x + 4 y = 7", "3 x + 5 y = 7", "0 x >= 1"]) {
    const { conflict } = await solve(withRows(`spare: z <= 3\nodd: ${row}`));
    assert.deepEqual(conflict.constraints, ["odd"]);
  }
});

Deno.test("a variable whose bounds hold no whole number is named", async () => {
  const mixed = lp("min x + y\nst x <= 3\nbounds 0.2 <= y <= 0.8\ngenerals y\nend");
  for (const model of [withRows("spare: z <= 3\nbounds 0.2 <= y <= 0.8"), mixed]) {
    const { conflict } = await solve(model);
    assert.deepEqual(conflict, { constraints: [], variables: ["y"], minimal: true, remedies: [] });
  }
});

Deno.test("a conflict that could not be narrowed is still a conflict", async () => {
  const timeOut = ({ truth, query }) =>
    query.subproblem.constraints ? { status: "time-limit" } : truth;
  const createOracle = failing(() => true, timeOut, createLocalOracle);
  const { status, conflict } = await solve(CROWDED, { createOracle });
  assert.deepEqual([status, conflict.minimal, conflict.constraints.length], [
    "infeasible",
    false,
    7,
  ]);
});
