// Answers a project's questions, one at a time. It lasts, so that steering finds the solver warm.
import type { Extent, Question, Sounding, TraceStep } from "../../src-core/frontier/answer.ts";
import { classify } from "../../src-core/model/classify.ts";
import { createLocalFloatOracle } from "../../src-core/oracle/float/local-oracle.ts";
import { Halt } from "../../src-core/oracle/halt.ts";
import { createLocalOracle } from "../../src-core/oracle/local-oracle.ts";
import type { Oracle } from "../../src-core/oracle/oracle.ts";
import { type Inquiry, type InquirySettings, isSteering } from "../../src-core/queries/inquiry.ts";
import type { Solvers } from "../../src-core/run/engine.ts";
import type { NamedFile } from "../../src-core/tables/sheet.ts";
import { type CallReply, replyTo } from "../calls.ts";
import { withFileName } from "../files/file-errors.ts";
import { Abandonment } from "../runs/abandonment.ts";
import { pooledSolvers } from "../runs/solver-pool.ts";
import type { SolverData } from "../runs/solver-thread.ts";
import type { Source } from "../sources/source.ts";
import { lineToParent } from "../threads.ts";
import { readQuestion, suggestionsFor } from "./read-question.ts";
import { type Answered, startInquiry } from "./start-inquiry.ts";
import { warmUp } from "./warm-up.ts";

export type Asking = Omit<InquirySettings, keyof Solvers> & {
  question: Question;
  workers: number;
  abandonment: Int32Array;
};

const TASKS = {
  async prepare(_: null) {
    await warmUp(classify(source.model) === "integer");
    return await suggestionsFor(source);
  },
  async readPlan(file: NamedFile) {
    const { readPlan } = await import("../../src-core/tables/read-plan.ts");
    return await readPlan(file, source.model.variables).catch(withFileName(file.name));
  },
  ask,
};

export type QuestionTasks = typeof TASKS;
export type ToQuestionThread = { source: Source } | "stop" | {
  id: number;
  task: keyof QuestionTasks;
  input: unknown;
};
export type FromQuestionThread =
  | { sounding: Sounding; trace: TraceStep[] }
  | { startSolver: SolverData }
  | CallReply;

const parent = lineToParent<ToQuestionThread, FromQuestionThread>();
let source: Source;
/** The ranges that the last steering step used, which the next need not find again. */
let lastExtent: Extent | undefined;
let current: Inquiry | undefined;

async function ask(
  { question, workers, abandonment: cell, ...settings }: Asking,
): Promise<Answered> {
  const abandonment = new Abandonment(cell), posed = await readQuestion(source, question);
  const solvers = isSteering(question) ? localSolvers(abandonment) : pooledSolvers(workers, {
    abandonment,
    start: (data) => parent.post({ startSolver: data }, [data.port]),
  });
  const { inquiry, answered } = startInquiry(
    source.model,
    posed,
    { ...settings, ...solvers, extent: settings.extent ?? lastExtent },
    (sounding, trace) => parent.post({ sounding, trace }),
  );
  current = inquiry;
  const result = await answered;
  if (isSteering(question)) lastExtent = result.answer.extent ?? lastExtent;
  return result;
}

/** A solve on this thread keeps it from reading Stop, so it watches the shared cell. */
function localSolvers(abandonment: Abandonment): Solvers {
  const isAbandoned = (): boolean => abandonment.isDeclared();
  const watched = <Task>(oracle: Oracle<Task>): Oracle<Task> => ({
    ...oracle,
    async solve(query) {
      const answer = await oracle.solve({ ...query, isAbandoned });
      if (isAbandoned()) throw new Halt("stopped");
      return answer;
    },
  });
  return {
    createOracle: (problem) => watched(createLocalOracle(problem)),
    createFloatOracle: async (problem) => watched(await createLocalFloatOracle(problem)),
  };
}

parent.listen((message) => {
  if (message === "stop") return current?.stop();
  if ("source" in message) return void ([source, lastExtent] = [message.source, undefined]);
  const { id, task, input } = message;
  replyTo(id, TASKS[task](input as never)).then((reply) => parent.post(reply));
});
