// Puts a project's questions to their thread, and stores the answers.
import { availableParallelism } from "node:os";
import type { Answer, Question } from "../../src-core/frontier/answer.ts";
import { InputError } from "../../src-core/input-error.ts";
import { summarize } from "../../src-core/model/classify.ts";
import { isSteering } from "../../src-core/queries/inquiry.ts";
import type { NamedFile } from "../../src-core/tables/sheet.ts";
import type { InquiryView, Suggestion } from "../api/views.ts";
import { Calls } from "../calls.ts";
import type { Project } from "../project/project.ts";
import { withoutDecisions } from "../project/questions.ts";
import { SolverThreads } from "../runs/solver-threads.ts";
import { startThread, type Thread } from "../threads.ts";
import { knowledgeFor } from "./knowledge.ts";
import type {
  Asking,
  FromQuestionThread,
  QuestionTasks,
  ToQuestionThread,
} from "./question-thread.ts";
import type { Answered } from "./start-inquiry.ts";

/** How long the thread has to give its own account after Stop. */
const PATIENCE_MS = 600;

type Active = { view: InquiryView; solvers: SolverThreads; ended: Promise<unknown> };

/** The thread was given up after Stop. */
class Silent extends Error {}

export class Questioner {
  readonly #calls = new Calls();
  #thread?: Thread<FromQuestionThread, ToQuestionThread>;
  /** The revision that the thread has. */
  #revisionId?: number;
  #active?: Active;

  constructor(private readonly project: Project, private readonly onChange: () => void) {}

  get inquiry(): InquiryView | null {
    return this.#active?.view ?? null;
  }

  prepare(): Promise<Suggestion[]> {
    return this.#call("prepare", null);
  }

  readPlan(file: NamedFile): Promise<Record<string, number>> {
    return this.#call("readPlan", file);
  }

  /** Resolves to the question's place in the history, once its answer is stored. */
  ask(question: Question, limits: { workers?: number; timeLimit?: number }): Promise<number> {
    if (this.#active) throw new InputError("another question is still being answered");
    const { project } = this, { id: revisionId, model } = project.revisions.latest();
    const solvers = new SolverThreads((error) => this.#lose(error));
    const asking: Asking = {
      ...knowledgeFor(project, question),
      question,
      workers: limits.workers ?? availableParallelism(),
      timeLimit: limits.timeLimit,
      abandonment: solvers.abandonment.cell,
    };
    const sounding = { solves: 0, seconds: 0, value: null, bound: null };
    const view: InquiryView = { question: withoutDecisions(question), sounding, trace: [] };
    const stored = this.#call("ask", asking).catch((error): Answered => {
      if (!(error instanceof Silent)) throw error;
      const { solves, seconds } = view.sounding, { objectives } = summarize(model);
      const answer: Answer = {
        status: "partial",
        reason: "stopped",
        value: null,
        bound: null,
        objectives,
        stats: { solves, seconds },
      };
      return { answer, trace: [] };
    }).then((answered) =>
      project.write(() => project.questions.add(revisionId, { question, ...answered }))
    )
      .finally(() => {
        solvers.close();
        this.#active = undefined;
        this.onChange();
      });
    this.#active = { view, solvers, ended: stored.catch(() => {}) };
    this.onChange();
    return stored;
  }

  async stop(): Promise<void> {
    if (!this.#active) return;
    const { view, solvers, ended } = this.#active;
    if (isSteering(view.question)) solvers.abandonment.declare();
    this.#thread?.post("stop");
    const timer = setTimeout(() => this.#lose(new Silent()), PATIENCE_MS);
    await ended;
    clearTimeout(timer);
  }

  async close(): Promise<void> {
    await this.stop();
    this.#lose(new InputError("the project was closed"));
  }

  #call<Task extends keyof QuestionTasks>(
    task: Task,
    input: Parameters<QuestionTasks[Task]>[0],
  ): ReturnType<QuestionTasks[Task]> {
    if (!this.#thread) {
      this.#thread = startThread("questions/question-thread");
      this.#thread.listen((message) => this.#receive(message));
      this.#thread.onFailure((error) => this.#lose(error));
    }
    const source = this.project.revisions.latest();
    if (source.id !== this.#revisionId) this.#thread.post({ source });
    this.#revisionId = source.id;
    const { id, result } = this.#calls.open();
    this.#thread.post({ id, task, input });
    return result as ReturnType<QuestionTasks[Task]>;
  }

  #receive(message: FromQuestionThread): void {
    if ("id" in message) return this.#calls.settle(message);
    if ("startSolver" in message) return this.#active?.solvers.start(message.startSolver);
    if (!this.#active) return;
    Object.assign(this.#active.view, message);
    this.onChange();
  }

  #lose(cause: unknown): void {
    this.#thread?.terminate();
    this.#thread = this.#revisionId = undefined;
    this.#calls.failAll(cause);
  }
}
