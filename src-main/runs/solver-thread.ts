// Answers queries about one problem, one at a time, until its port closes.
import { messageOf } from "../../src-core/input-error.ts";
import type { IntegerProblem } from "../../src-core/model/integer-problem.ts";
import type { FloatProblem, FloatSubproblem } from "../../src-core/oracle/float/problem.ts";
import { createLocalOracle } from "../../src-core/oracle/local-oracle.ts";
import type {
  Answer,
  Oracle,
  Query,
  Subproblem,
  SweepOf,
  SweptOf,
} from "../../src-core/oracle/oracle.ts";
import { lineToParent } from "../threads.ts";
import { Abandonment } from "./abandonment.ts";

type Task = Subproblem | FloatSubproblem;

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
export type Reply = Answer | SweptOf<Task>;
/** Any number of solutions may precede the answer or the fault. */
export type SolverReply = { solution: Float64Array } | { answer: Reply } | {
  fault: string;
};

async function createOracle(problem: SolverData["problem"]): Promise<Oracle<Task>> {
  if (!("integer" in problem)) return createLocalOracle(problem);
  const { createLocalFloatOracle } = await import("../../src-core/oracle/float/local-oracle.ts");
  return await createLocalFloatOracle(problem);
}

function serve({ problem, port, abandonment: cell }: SolverData): void {
  const abandonment = new Abandonment(cell);
  const post = (message: SolverReply): void => port.postMessage(message);
  let opening: Promise<Oracle<Task>> | undefined;

  async function answer(
    { deadline, streamsSolutions, isSweep, ...request }: SolverRequest,
  ): Promise<Reply> {
    const oracle = await (opening ??= createOracle(problem));
    const query: Query<unknown> = {
      ...request,
      seconds: Math.max(0, deadline - Date.now()) / 1000,
      isAbandoned: () => abandonment.isDeclared(),
      onSolution: streamsSolutions ? (solution) => post({ solution }) : undefined,
    };
    return await (isSweep && oracle.sweep
      ? oracle.sweep(query as Query<SweepOf<Task>>)
      : oracle.solve(query as Query<Task>));
  }

  port.onmessage = ({ data }) =>
    answer(data).then((answer) => post({ answer }), (error) => post({ fault: messageOf(error) }));
}

lineToParent<SolverData, never>().listen(serve);
