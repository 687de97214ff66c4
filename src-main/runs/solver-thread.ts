// Answers queries about one problem, one at a time. An exception ends the thread, and the pool hears.
import { parentPort, workerData } from "node:worker_threads";
import type { IntegerProblem } from "../../src-core/model/integer-problem.ts";
import { createLocalOracle } from "../../src-core/oracle/local-oracle.ts";
import type { Query } from "../../src-core/oracle/oracle.ts";
import { Abandonment } from "./threads.ts";

export type SolverData = { problem: IntegerProblem; abandonment: Int32Array };
export type SolverRequest = Omit<Query, "seconds"> & { deadline: number };

const data: SolverData = workerData;
const abandonment = new Abandonment(data.abandonment);
const oracle = createLocalOracle(data.problem);

parentPort?.on("message", async ({ deadline, ...query }: SolverRequest) => {
  const answer = await (await oracle).solve({
    ...query,
    seconds: Math.max(0, deadline - Date.now()) / 1000,
    isAbandoned: () => abandonment.isDeclared(),
  });
  parentPort?.postMessage(answer);
});
