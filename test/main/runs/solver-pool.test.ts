import assert from "node:assert/strict";
import { readModel, Run, solve } from "../../../src-core/mod.ts";
import { toIntegerProblem } from "../../../src-core/model/integer-problem.ts";
import { SolverPool } from "../../../src-main/runs/solver-pool.ts";
import { Abandonment } from "../../../src-main/runs/abandonment.ts";
import { startThread } from "../../../src-main/threads.ts";
import { randomCase } from "../../support/random-models.ts";
import { stubborn } from "../../support/sample-models.ts";

function start(data) {
  const thread = startThread("runs/solver-thread");
  thread.post(data, [data.port]);
  return thread;
}
const sorted = (points) => points.map(String).sort();

Deno.test("one thread and three find the same frontier as enumeration", async () => {
  for (const objectives of [2, 3]) {
    const { model, frontier } = [0, 1, 2, 3, 4, 5, 6, 7].map((seed) =>
      randomCase(seed, { objectives, style: "whole", variables: 10 })
    ).find(({ frontier }) => frontier.length > 5);
    for (const workers of [1, 3]) {
      const createOracle = (problem) => new SolverPool(problem, workers, new Abandonment(), start);
      const { status, points } = await solve(model, { createOracle });
      assert.deepEqual([status, sorted(points.map(({ values }) => values))], [
        "complete",
        sorted(frontier),
      ]);
    }
  }
});

Deno.test("a run with one objective that is stopped mid-solve keeps a solution", async () => {
  const { variables, constraints, objectives } = readModel(stubborn(), "a.lp").model;
  for (const integer of [true, false]) {
    // Any choice is feasible with enough slack, and the least slack is as hard as the equations.
    const slack = variables.length;
    const withSlack = ({ expression: { indices, coefficients, ...rest }, ...row }, factor) => ({
      ...row,
      expression: {
        ...rest,
        indices: [...indices, slack],
        coefficients: [...coefficients, factor],
      },
    });
    const expression = { kind: "linear", constant: 0, indices: [slack], coefficients: [1] };
    const model = {
      name: "split",
      variables: [...variables, { name: "slack", lower: 0, upper: 900, integer }],
      constraints: constraints.flatMap((row) => [
        { ...withSlack(row, 1), upper: Infinity },
        { ...withSlack(row, -1), lower: -Infinity },
      ]),
      objectives: [{ ...objectives[0], sense: "min", expression }],
    };
    const stopOnSolution = (problem) => {
      const pool = new SolverPool(problem, 1, new Abandonment(), start);
      const solve = (query) =>
        pool.solve({
          ...query,
          onSolution: (values) => query.onSolution(values) && run.stop(),
        });
      return { concurrency: 1, solve, close: () => pool.close() };
    };
    const points = [];
    const solvers = { createOracle: stopOnSolution, createFloatOracle: stopOnSolution };
    const run = new Run(model, solvers, ({ point }) => points.push(point));
    const { status, reason } = await run.execute();
    assert.deepEqual([status, reason, points.at(-1).proven], ["partial", "stopped", false]);
  }
});

for (const rigour of ["standard", "exact"]) {
  Deno.test(`a thread leaves an endless ${rigour} solve once its run is abandoned`, async () => {
    const abandonment = new Abandonment();
    const pool = new SolverPool(
      toIntegerProblem(readModel(stubborn(), "a.lp").model),
      1,
      abandonment,
      start,
    );
    const subproblem = { weights: [1n, 0n], limits: [Infinity, Infinity] };
    const answer = pool.solve({ subproblem, rigour, seconds: Infinity });
    setTimeout(() => abandonment.declare(), 1000);
    assert.equal((await answer).status, "time-limit");
    pool.close();
  });
}
