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
import { HeapWatch } from "./heap-watch.ts";

type Task = Subproblem | FloatSubproblem;

export type SolverData = {
  problem: IntegerProblem | FloatProblem;
  abandonment: Int32Array;
  port: MessagePort;
  /** The broadcast channel on which its pool hears of a `Loss`. */
  lossChannel: string;
  threadId: number;
};
export type Loss = { threadId: number; cause: string };

/** A query as plain data. */
export type Work = Pick<Query<unknown>, "subproblem" | "rigour" | "solver" | "start"> & {
  isSweep: boolean;
  streamsSolutions: boolean;
};
export type SolverRequest = Work & {
  deadline: number;
  /** Ends this request alone, where a thread serves several runs. */
  withdrawal?: Int32Array;
};
export type Reply = Answer | SweptOf<Task>;
/** Any number of solutions may precede the answer. */
export type SolverReply = { solution: Float64Array } | { answer: Reply };

/** After a fault the solvers cannot be trusted, so it goes to the parent, which ends the thread. */
const parent = lineToParent<SolverData, string>();

async function createOracle(problem: SolverData["problem"]): Promise<Oracle<Task>> {
  if (!("integer" in problem)) return createLocalOracle(problem);
  const { createLocalFloatOracle } = await import("../../src-core/oracle/float/local-oracle.ts");
  return await createLocalFloatOracle(problem);
}

function serve({ problem, port, abandonment: cell }: SolverData): void {
  const abandonment = new Abandonment(cell), heap = new HeapWatch();
  const post = (message: SolverReply): void => port.postMessage(message);
  let opening: Promise<Oracle<Task>> | undefined;

  async function answer(
    { deadline, withdrawal, streamsSolutions, isSweep, ...request }: SolverRequest,
  ): Promise<void> {
    const oracle = await (opening ??= createOracle(problem));
    const own = withdrawal && new Abandonment(withdrawal);
    const query: Query<unknown> = {
      ...request,
      seconds: Math.max(0, deadline - Date.now()) / 1000,
      isAbandoned: () => abandonment.isDeclared() || own?.isDeclared() || heap.isFull(),
      onSolution: streamsSolutions ? (solution) => post({ solution }) : undefined,
    };
    const answer =
      await (isSweep && oracle.sweep
        ? oracle.sweep(query as Query<SweepOf<Task>>)
        : oracle.solve(query as Query<Task>));
    if (heap.wasFull) throw new Error("out of memory");
    post({ answer });
  }

  port.onmessage = ({ data }) => answer(data).catch((error) => parent.post(messageOf(error)));
}

parent.listen(serve);
