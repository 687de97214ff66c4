// Puts a project's questions to their thread, and stores the answers.
import { availableParallelism } from "node:os";
import type { Answer, Question } from "../../src-core/frontier/answer.ts";
import { InputError } from "../../src-core/input-error.ts";
import { summarize } from "../../src-core/model/classify.ts";
import type { Model } from "../../src-core/model/model.ts";
import { isSteering } from "../../src-core/queries/inquiry.ts";
import type { NamedFile } from "../../src-core/tables/sheet.ts";
import type { InquiryView, Suggestion } from "../api/views.ts";
import { Calls } from "../calls.ts";
import type { Project } from "../project/project.ts";
import { withoutDecisions } from "../project/questions.ts";
import type { Revision } from "../project/revisions.ts";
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

type Posed = Omit<Asking, "workers" | "abandonment"> & { workers?: number };

/** The thread was given up after Stop. */
class Silent extends Error {}

export function stoppedAnswer(
  model: Model,
  { solves, seconds }: Answer["stats"] = { solves: 0, seconds: 0 },
): Answer {
  const { objectives } = summarize(model), stats = { solves, seconds };
  return { status: "partial", reason: "stopped", value: null, bound: null, objectives, stats };
}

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
    const { project } = this, revision = project.revisions.latest();
    return this.#pose(
      revision,
      { ...knowledgeFor(project, question), question, ...limits },
      (answered) =>
        project.write(() => project.questions.add(revision.id, { question, ...answered })),
    );
  }

  /** Of a model that is not the project's own, and outside the history. */
  askAbout(revision: Revision, question: Question, timeLimit?: number): Promise<Answer> {
    return this.#pose(revision, { question, timeLimit }, ({ answer }) => answer);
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

  #pose<Kept>(
    revision: Revision,
    { workers = availableParallelism(), ...posed }: Posed,
    keep: (answered: Answered) => Kept,
  ): Promise<Kept> {
    if (this.#active) throw new InputError("another question is still being answered");
    const solvers = new SolverThreads();
    const asking: Asking = { ...posed, workers, abandonment: solvers.abandonment.cell };
    const sounding = { solves: 0, seconds: 0, value: null, bound: null };
    const view: InquiryView = { question: withoutDecisions(posed.question), sounding, trace: [] };
    const kept = this.#call("ask", asking, revision).catch((error): Answered => {
      if (!(error instanceof Silent)) throw error;
      return { answer: stoppedAnswer(revision.model, view.sounding), trace: [] };
    }).then(keep).finally(() => {
      solvers.close();
      this.#active = undefined;
      this.onChange();
    });
    this.#active = { view, solvers, ended: kept.catch(() => {}) };
    this.onChange();
    return kept;
  }

  #call<Task extends keyof QuestionTasks>(
    task: Task,
    input: Parameters<QuestionTasks[Task]>[0],
    source: Revision = this.project.revisions.latest(),
  ): ReturnType<QuestionTasks[Task]> {
    if (!this.#thread) {
      this.#thread = startThread("questions/question-thread");
      this.#thread.listen((message) => this.#receive(message));
      this.#thread.onFailure((error) => this.#lose(error));
    }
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
