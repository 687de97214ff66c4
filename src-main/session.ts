// An open project as its window sees it: the run that is shown, and the one under way.
import { existsSync } from "node:fs";
import type { Question } from "../src-core/frontier/answer.ts";
import { pickName } from "../src-core/frontier/comparison.ts";
import type { Enclosure, Point } from "../src-core/frontier/result.ts";
import { choosable, pointAt } from "../src-core/frontier/segments.ts";
import { InputError, messageOf, quote } from "../src-core/input-error.ts";
import type { ReplyOf, RequestOf } from "./api/contract.ts";
import type { Decision, HostEvent, Progress, ProjectView } from "./api/views.ts";
import { exportModel, exportRun } from "./exports.ts";
import { withExtension } from "./files/input.ts";
import { checkWritable } from "./files/output.ts";
import { decisionsOf, describeModel } from "./model-view.ts";
import type { PackedFinding } from "./project/packing.ts";
import type { Project } from "./project/project.ts";
import type { StepName } from "./project/steps.ts";
import { Questioner } from "./questions/questioner.ts";
import { RecordedRun } from "./runs/recorded-run.ts";
import { ScenarioDesk } from "./scenarios/scenario-desk.ts";
import type { Reader } from "./sources/reader.ts";
import type { Source } from "./sources/source.ts";

/** The key of a pick that was not taken from a run's own piece. */
const NO_PIECE = -1;

let sessionCount = 0;

export class Session {
  readonly questioner: Questioner;
  readonly scenarios: ScenarioDesk;
  readonly id: number = ++sessionCount;
  #shownRunId: number | undefined;
  #active?: { run: RecordedRun; ended: Promise<void>; progress?: Progress };

  constructor(
    readonly project: Project,
    public name: string,
    private draft: boolean,
    reader: Reader,
    private readonly send: (event: HostEvent) => void,
    /** The folder of the model file that the project was just started from. */
    readonly folder?: string,
  ) {
    this.#shownRunId = project.runs.latestId();
    this.questioner = new Questioner(project, () => send(this.#inquiryEvent()));
    this.scenarios = new ScenarioDesk(project, reader, send);
  }

  state(): HostEvent[] {
    const { runs } = this.project, id = this.#shownRunId;
    const [changed, segments] = id ? [runs.pointViews(id), runs.segments.views(id)] : [[], []];
    const enclosure = id ? runs.enclosure(id) : undefined;
    const progress = this.#active?.progress;
    return [
      this.#deskEvent(),
      this.scenarios.state(),
      { type: "project", project: this.#view() },
      { type: "points", replace: true, changed, segments, removed: [], enclosure },
      ...progress ? [{ type: "progress", progress } as const] : [],
      this.#inquiryEvent(),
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
      onCommit: (findings, enclosure) => {
        if (this.#shownRunId === run.id) this.send(changesOf(findings, enclosure));
      },
      onProgress: ({ enclosure: _, ...progress }) => {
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
    await Promise.all([this.#active?.ended, this.questioner.stop(), this.scenarios.stop()]);
  }

  /** Keeps what was found, and leaves the project open. */
  async end(): Promise<void> {
    await Promise.all([this.stop(), this.questioner.close()]);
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
    return decisionsOf(runs.model(runId), ends[0].solution, ends[1].solution);
  }

  option(request: RequestOf<"getSolution">): Point {
    if ("pickId" in request) return this.project.picks.get(request.pickId);
    const piece = this.project.runs.piece(request.runId, request.key);
    if (!("from" in piece)) return piece;
    if (request.share !== undefined) return pointAt(piece, choosable(piece, request.share));
    throw new InputError("a pick on a segment needs its share of the way along");
  }

  addPick({ note, ...place }: RequestOf<"addPick">): void {
    const point = this.option(place);
    this.#addPick(place.runId, place.key, point, note);
  }

  addPicks({ runId, places }: RequestOf<"addPicks">): void {
    if (places.length === 1) return this.addPick({ runId, ...places[0], note: "" });
    const points = places.map((place) => this.option({ runId, ...place }));
    this.#step(
      { label: `Added ${places.length} options to the shortlist` },
      () => places.forEach(({ key }, i) => this.project.picks.add(runId, key, points[i], "")),
    );
  }

  editPick(id: number, texts: { name?: string; note?: string }): void {
    const name = this.#pickName(id), isNaming = texts.name !== undefined;
    const label = isNaming
      ? `Named ${pickName({ id, name: "" })} ${quote(texts.name!)}`
      : `Wrote a note on ${name}`;
    this.#step(
      { label, topic: `${isNaming ? "name" : "note"} ${id}` },
      () => this.project.picks.edit(id, texts),
    );
  }

  removePick(id: number): void {
    const { picks, settings } = this.project;
    this.#step({ label: `Took ${this.#pickName(id)} off the shortlist` }, () => {
      picks.remove(id);
      if (settings.choice()?.pickId === id) settings.put("choice", null);
    });
  }

  async ask(question: Question, limits: Omit<RequestOf<"ask">, "question">): Promise<number> {
    const id = await this.questioner.ask(question, limits);
    this.#announce();
    return id;
  }

  removeQuestion(id: number): void {
    this.change(({ questions }) => questions.remove(id));
  }

  /** A pick belongs to a run, so this goes to the shown or else the latest one on the same model. */
  pickAnswer({ questionId, other, note }: RequestOf<"pickAnswer">): void {
    const { questions, runs, picks } = this.project,
      { revisionId, answer } = questions.get(questionId);
    const point = other === undefined ? answer.point : answer.others?.[other];
    const own = runs.list().filter((run) =>
      run.revisionId === revisionId && run.id !== this.#active?.run.id
    );
    const run = own.find(({ id }) => id === this.#shownRunId) ?? own.at(-1);
    if (!point) throw new InputError("this answer has no such option");
    if (!run) throw new InputError("the shortlist belongs to a search: solve first");
    if (
      picks.list().some(({ runId, values }) =>
        runId === run.id && `${values}` === `${point.values}`
      )
    ) {
      throw new InputError("an option with these goal values is picked already: remove that first");
    }
    this.#addPick(run.id, NO_PIECE, point, note);
  }

  /** A search that is under way belongs to the model as it was, so it is stopped. */
  async revise(source: Source): Promise<void> {
    await this.stop();
    this.change(({ revisions }) => revisions.add(source));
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

  /** Stores a change, and then tells the window. */
  change(change: (project: Project) => unknown): void {
    this.project.write(() => change(this.project));
    this.announceDesk();
    this.#announce();
    this.scenarios.check();
  }

  announceDesk(): void {
    this.send(this.#deskEvent());
  }

  #step(name: StepName, change: () => void): void {
    this.change(({ steps }) => steps.take(name, change));
  }

  #addPick(runId: number, key: number, point: Point, note: string): void {
    const { picks } = this.project;
    const name = pickName({ id: picks.nextId(), name: "" });
    this.#step(
      { label: `Added ${name} to the shortlist` },
      () => picks.add(runId, key, point, note),
    );
  }

  #pickName(id: number): string {
    return pickName(this.project.picks.list().find((pick) => pick.id === id) ?? { id, name: "" });
  }

  #deskEvent(): HostEvent {
    return {
      type: "desk",
      settings: this.project.settings.all(),
      steps: this.project.steps.list(),
    };
  }

  #inquiryEvent(): HostEvent {
    return { type: "inquiry", inquiry: this.questioner.inquiry };
  }

  #announce(): void {
    this.send({ type: "project", project: this.#view() });
  }

  #view(): ProjectView {
    const { path, revisions, runs, picks, questions } = this.project, active = this.#active?.run;
    return {
      session: this.id,
      name: this.name,
      path: this.draft ? null : path,
      readOnly: this.project.file.readOnly,
      backup: this.project.file.backup,
      revisionId: revisions.latestId(),
      model: describeModel(revisions.latest()),
      runs: runs.list().map((run) =>
        run.id === active?.id
          ? {
            ...run,
            outcome: null,
            aim: { encloses: active.encloses, box: active.box, resumed: active.resumed },
          }
          : run
      ),
      shownRunId: this.#shownRunId ?? null,
      picks: picks.list(),
      questions: questions.list(),
    };
  }
}

function changesOf(findings: readonly PackedFinding[], enclosure?: Enclosure): HostEvent {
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
    enclosure,
  };
}
