// Answers queries about one problem, one at a time, until its port closes.
import { type MessagePort, workerData } from "node:worker_threads";
import { messageOf } from "../../src-core/input-error.ts";
import type { IntegerProblem } from "../../src-core/model/integer-problem.ts";
import type { FloatProblem } from "../../src-core/oracle/float/problem.ts";
import { createLocalOracle } from "../../src-core/oracle/local-oracle.ts";
import type { Answer, Oracle, Query, Sweep, SweepAnswer } from "../../src-core/oracle/oracle.ts";
import { Abandonment } from "./abandonment.ts";

export type SolverData = {
  problem: IntegerProblem | FloatProblem;
  abandonment: Int32Array;
  port: MessagePort;
};
export type SolverRequest = Pick<Query<unknown>, "subproblem" | "rigour" | "solver" | "start"> & {
  isSweep: boolean;
  deadline: number;
  streamsSolutions: boolean;
};
/** Any number of solutions may precede the answer or the fault. */
export type SolverReply = { solution: Float64Array } | { answer: Answer | SweepAnswer } | {
  fault: string;
};

const { problem, port, abandonment: cell }: SolverData = workerData;
const abandonment = new Abandonment(cell);
const oracle: Promise<Oracle<unknown>> | Oracle<unknown> = "integer" in problem
  ? import("../../src-core/oracle/float/local-oracle.ts").then((floats) =>
    floats.createLocalFloatOracle(problem)
  )
  : createLocalOracle(problem);
const post = (message: SolverReply): void => port.postMessage(message);

async function reply(
  { deadline, streamsSolutions, isSweep, ...request }: SolverRequest,
): Promise<SolverReply> {
  try {
    const solver = await oracle;
    const seconds = Math.max(0, deadline - Date.now()) / 1000;
    const query: Query<unknown> = {
      ...request,
      seconds,
      isAbandoned: () => abandonment.isDeclared(),
      onSolution: streamsSolutions ? (solution) => post({ solution }) : undefined,
    };
    return {
      answer:
        await (isSweep && solver.sweep ? solver.sweep(query as Query<Sweep>) : solver.solve(query)),
    };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

port.on("message", async (request: SolverRequest) => post(await reply(request)));
