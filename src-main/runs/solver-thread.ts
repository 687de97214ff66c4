// Answers queries about one problem, one at a time, until its port closes.
import { type MessagePort, workerData } from "node:worker_threads";
import { messageOf } from "../../src-core/input-error.ts";
import type { IntegerProblem } from "../../src-core/model/integer-problem.ts";
import { createLocalFloatOracle } from "../../src-core/oracle/float/local-oracle.ts";
import type { FloatProblem } from "../../src-core/oracle/float/problem.ts";
import { createLocalOracle } from "../../src-core/oracle/local-oracle.ts";
import type { Answer, Oracle, Query } from "../../src-core/oracle/oracle.ts";
import { Abandonment } from "./threads.ts";

export type SolverData = {
  problem: IntegerProblem | FloatProblem;
  abandonment: Int32Array;
  port: MessagePort;
};
export type SolverRequest = Pick<Query<unknown>, "subproblem" | "rigour" | "start"> & {
  deadline: number;
  streamsSolutions: boolean;
};
/** Any number of solutions may precede the answer or the fault. */
export type SolverReply = { solution: Float64Array } | { answer: Answer } | { fault: string };

const { problem, port, abandonment: cell }: SolverData = workerData;
const abandonment = new Abandonment(cell);
const oracle: Promise<Oracle<unknown>> = "integer" in problem
  ? createLocalFloatOracle(problem)
  : createLocalOracle(problem);
const post = (message: SolverReply): void => port.postMessage(message);

async function reply(
  { deadline, streamsSolutions, ...query }: SolverRequest,
): Promise<SolverReply> {
  try {
    const solver = await oracle;
    const seconds = Math.max(0, deadline - Date.now()) / 1000;
    return {
      answer: await solver.solve({
        ...query,
        seconds,
        isAbandoned: () => abandonment.isDeclared(),
        onSolution: streamsSolutions ? (solution) => post({ solution }) : undefined,
      }),
    };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

port.on("message", async (request: SolverRequest) => post(await reply(request)));
