// The work under way on one scenario: its search, and the checks of the shortlist.
import type { PlanVerdict } from "../../src-core/frontier/scenario.ts";
import { messageOf } from "../../src-core/input-error.ts";
import type { Project } from "../project/project.ts";
import type { Revision } from "../project/revisions.ts";
import { Questioner, stoppedAnswer } from "../questions/questioner.ts";
import { type RecordedRequest, RecordedRun } from "../runs/recorded-run.ts";
import { judge } from "./judge.ts";

export type TrialListener = {
  onFindings(): void;
  onChange(): void;
  onFailure(error: unknown): void;
};

export class Trial {
  #search?: { run: RecordedRun; ended: Promise<void> };
  #checks?: { questioner: Questioner; ended: Promise<void> };
  #isStopping = false;
  #timeLimit?: number;

  constructor(
    private readonly project: Project,
    private readonly id: number,
    private readonly listener: TrialListener,
  ) {}

  get run(): RecordedRun | undefined {
    return this.#search?.run;
  }

  get isChecking(): boolean {
    return this.#checks !== undefined;
  }

  /** For a scenario that has been cleared, or whose run is to be resumed. */
  solve(request: RecordedRequest): void {
    const { project, id, listener } = this, revision = project.scenarios.revision(id);
    const run = new RecordedRun(project, { ...request, revision }, {
      onCommit: listener.onFindings,
    });
    const ended = run.finished.catch(listener.onFailure).then(() => {
      this.#search = undefined;
      listener.onFindings();
    });
    [this.#search, this.#timeLimit] = [{ run, ended }, request.timeLimit];
    this.check();
  }

  /** Judges every pick that has no verdict yet, also those that are added meanwhile. */
  check(): void {
    if (this.#checks || this.#nextPick() === undefined) return;
    const questioner = new Questioner(this.project, () => {});
    const ended = this.#checkAll(questioner).catch(this.listener.onFailure).then(async () => {
      await questioner.close();
      this.#checks = undefined;
      this.listener.onChange();
    });
    this.#checks = { questioner, ended };
    this.listener.onChange();
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    this.run?.stop();
    await Promise.all([this.#search?.ended, this.#checks?.questioner.stop(), this.#checks?.ended]);
    this.#isStopping = false;
  }

  #nextPick(): number | undefined {
    const { scenarios, picks } = this.project, { run, verdicts } = scenarios.get(this.id);
    return run && picks.list().find(({ id }) => !(id in verdicts))?.id;
  }

  async #checkAll(questioner: Questioner): Promise<void> {
    const { project, id } = this, revision = project.scenarios.revision(id);
    for (let pickId = this.#nextPick(); pickId !== undefined; pickId = this.#nextPick()) {
      const judged = pickId, verdict = await this.#judge(questioner, revision, pickId);
      project.write(() => project.scenarios.putVerdict(id, judged, verdict));
      this.listener.onChange();
    }
  }

  #judge(questioner: Questioner, revision: Revision, pickId: number): Promise<PlanVerdict> {
    const { runId, solution } = this.project.picks.get(pickId);
    const { variables } = this.project.runs.model(runId);
    const auxiliary = new Set(variables.filter((own) => own.auxiliary).map(({ name }) => name));
    const plan = Object.entries(solution).filter(([name, value]) =>
      value !== 0 && !auxiliary.has(name)
    );
    return judge(
      revision.model,
      Object.fromEntries(plan),
      (question) =>
        this.#isStopping
          ? Promise.resolve(stoppedAnswer(revision.model))
          : questioner.askAbout(revision, question, this.#timeLimit),
    ).catch((error) => ({ kind: "unknown", detail: messageOf(error) }));
  }
}
