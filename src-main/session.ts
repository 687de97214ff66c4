// An open project as its window sees it: the run that is shown, and the one under way.
import { existsSync } from "node:fs";
import { choosable, pointAt } from "../src-core/frontier/segments.ts";
import { InputError, messageOf } from "../src-core/input-error.ts";
import { isBinary } from "../src-core/model/classify.ts";
import type { ReplyOf, RequestOf } from "./api/contract.ts";
import type { Decision, HostEvent, Progress, ProjectView } from "./api/views.ts";
import { exportModel, exportRun } from "./exports.ts";
import { withExtension } from "./files/input.ts";
import { checkWritable } from "./files/output.ts";
import { describeModel } from "./model-view.ts";
import type { PackedFinding } from "./project/packing.ts";
import type { Picks } from "./project/picks.ts";
import type { Project } from "./project/project.ts";
import { RecordedRun } from "./runs/recorded-run.ts";
import type { Source } from "./sources/source.ts";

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
    /** The folder of the model file that the project was just started from. */
    readonly folder?: string,
  ) {
    this.#shownRunId = project.runs.latestId();
  }

  state(): HostEvent[] {
    const { runs } = this.project, id = this.#shownRunId;
    const [changed, segments] = id ? [runs.pointViews(id), runs.segments.views(id)] : [[], []];
    const progress = this.#active?.progress;
    return [
      { type: "project", project: this.#view() },
      { type: "points", replace: true, changed, segments, removed: [] },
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
        if (this.#shownRunId === run.id) this.send(changesOf(findings));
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
    const { picks, runs } = this.project;
    const runId = "pickId" in request ? picks.get(request.pickId).runId : request.runId;
    const piece = "pickId" in request ? picks.get(request.pickId) : runs.piece(runId, request.key);
    const ends = "from" in piece ? [piece.from, piece.to] : [piece, piece];
    return runs.model(runId).variables.filter(({ auxiliary }) => !auxiliary).map((variable) => {
      const { name, integer, unit } = variable;
      const [value, end] = ends.map(({ solution }) =>
        Object.hasOwn(solution, name) ? solution[name] : 0
      );
      const binary = isBinary(variable) && !unit;
      return { name, value, endValue: end === value ? undefined : end, integer, binary, unit };
    });
  }

  addPick({ runId, key, share, note }: RequestOf<"addPick">): void {
    const piece = this.project.runs.piece(runId, key);
    if ("from" in piece && share === undefined) {
      throw new InputError("a pick on a segment needs its share of the way along");
    }
    const point = "from" in piece ? pointAt(piece, choosable(piece, share!)) : piece;
    this.changePicks((picks) => picks.add(runId, key, point, note));
  }

  /** A search that is under way belongs to the model as it was, so it is stopped. */
  async revise(source: Source): Promise<void> {
    await this.stop();
    this.project.write(() => this.project.revisions.add(source));
    this.#announce();
  }

  async exportFile(
    { path, format, replace }: RequestOf<"exportFile">,
  ): Promise<ReplyOf<"exportFile">> {
    const target = withExtension(path, format);
    if (existsSync(target) && !replace) return { saved: false, notices: [] };
    checkWritable(target, [this.project.path]);
    if (format === "lp" || format === "mps") {
      return {
        saved: true,
        notices: await exportModel(this.project.revisions.latest().model, target),
      };
    }
    if (this.#shownRunId === undefined) {
      throw new InputError("there are no results yet: solve first");
    }
    await exportRun(this.project, this.#shownRunId, target);
    return { saved: true, notices: [] };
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

function changesOf(findings: readonly PackedFinding[]): HostEvent {
  return {
    type: "points",
    replace: false,
    changed: findings.flatMap(({ key, point }) =>
      point ? [{ key, values: point.values, proven: point.proven }] : []
    ),
    segments: findings.flatMap(({ segment }) => {
      if (!segment) return [];
      const { solutions: _, ...view } = segment;
      return [view];
    }),
    removed: findings.filter(({ point, segment }) => !point && !segment).map(({ key }) => key),
  };
}
