// An open project as its window sees it: the run that is shown, and the one under way.
import { InputError, messageOf } from "../src-core/input-error.ts";
import { isBinary } from "../src-core/model/classify.ts";
import type { RequestOf } from "./api/contract.ts";
import type { Decision, HostEvent, Progress, ProjectView } from "./api/views.ts";
import { describeModel } from "./model-view.ts";
import type { Picks } from "./project/picks.ts";
import type { Project } from "./project/project.ts";
import { RecordedRun } from "./runs/recorded-run.ts";

let sessionCount = 0;

export class Session {
  readonly #id = ++sessionCount;
  #shownRunId: number | undefined;
  #active?: { run: RecordedRun; ended: Promise<void>; progress?: Progress };

  constructor(
    readonly project: Project,
    public name: string,
    private draft: boolean,
    private readonly send: (event: HostEvent) => void,
  ) {
    this.#shownRunId = project.runs.latestId();
  }

  state(): HostEvent[] {
    const changed = this.#shownRunId ? this.project.runs.pointViews(this.#shownRunId) : [];
    const progress = this.#active?.progress;
    return [
      { type: "project", project: this.#view() },
      { type: "points", replace: true, changed, removed: [] },
      ...progress ? [{ type: "progress", progress } as const] : [],
    ];
  }

  rename(name: string, draft: boolean): void {
    [this.name, this.draft] = [name, draft];
    this.#announce();
  }

  /** Starts a run and returns at once. */
  solve(request: RequestOf<"solve">): void {
    if (this.#active) throw new InputError("a search is already under way");
    const run: RecordedRun = new RecordedRun(this.project, request, {
      onCommit: (findings) => {
        if (this.#shownRunId !== run.id) return;
        const changed = findings.flatMap(({ key, point }) =>
          point ? [{ key, values: point.values, proven: point.proven }] : []
        );
        const removed = findings.filter(({ point }) => !point).map(({ key }) => key);
        this.send({ type: "points", replace: false, changed, removed });
      },
      onProgress: (progress) => {
        if (this.#active) this.#active.progress = progress;
        this.send({ type: "progress", progress });
      },
    });
    const ended = run.finished
      .catch((error) => this.send({ type: "failure", message: messageOf(error) }))
      .then(() => {
        this.#active = undefined;
        this.#announce();
      });
    this.#active = { run, ended };
    this.showRun(run.id);
  }

  async stop(): Promise<void> {
    this.#active?.run.stop();
    await this.#active?.ended;
  }

  showRun(runId: number): void {
    this.#shownRunId = this.project.runs.get(runId).id;
    this.state().forEach(this.send);
  }

  decisions(request: RequestOf<"listDecisions">): Decision[] {
    const { picks, runs, revisions } = this.project;
    const { runId, solution } = "pickId" in request
      ? picks.get(request.pickId)
      : { runId: request.runId, ...runs.point(request.runId, request.key) };
    return revisions.get(runs.get(runId).revisionId).model.variables.map((variable) => ({
      name: variable.name,
      value: Object.hasOwn(solution, variable.name) ? solution[variable.name] : 0,
      binary: isBinary(variable),
    }));
  }

  changePicks(change: (picks: Picks) => void): void {
    this.project.write(() => change(this.project.picks));
    this.#announce();
  }

  #announce(): void {
    this.send({ type: "project", project: this.#view() });
  }

  #view(): ProjectView {
    const { path, revisions, runs, picks } = this.project;
    return {
      session: this.#id,
      name: this.name,
      path: this.draft ? null : path,
      revisionId: revisions.latestId(),
      model: describeModel(revisions.latest()),
      runs: runs.list().map((run) =>
        run.id === this.#active?.run.id ? { ...run, outcome: null } : run
      ),
      shownRunId: this.#shownRunId ?? null,
      picks: picks.list(),
    };
  }
}
