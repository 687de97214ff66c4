// Answers queries about one problem, one at a time, until its port closes.
import { type MessagePort, workerData } from "node:worker_threads";
import { messageOf } from "../../src-core/input-error.ts";
import type { IntegerProblem } from "../../src-core/model/integer-problem.ts";
import { createLocalOracle } from "../../src-core/oracle/local-oracle.ts";
import type { Answer, Query } from "../../src-core/oracle/oracle.ts";
import { Abandonment } from "./threads.ts";

export type SolverData = { problem: IntegerProblem; abandonment: Int32Array; port: MessagePort };
export type SolverRequest = Omit<Query, "seconds" | "isAbandoned"> & { deadline: number };
export type SolverReply = { answer: Answer } | { fault: string };

const { problem, port, abandonment: cell }: SolverData = workerData;
const abandonment = new Abandonment(cell);
const oracle = createLocalOracle(problem);

async function reply({ deadline, ...query }: SolverRequest): Promise<SolverReply> {
  try {
    const solver = await oracle;
    const seconds = Math.max(0, deadline - Date.now()) / 1000;
    return {
      answer: await solver.solve({
        ...query,
        seconds,
        isAbandoned: () => abandonment.isDeclared(),
      }),
    };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

port.on("message", async (request: SolverRequest) => port.postMessage(await reply(request)));
