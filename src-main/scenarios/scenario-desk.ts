// An open project's scenarios as its window sees them.
import { type Lever, placeKey } from "../../src-core/frontier/scenario.ts";
import { InputError, messageOf, quote } from "../../src-core/input-error.ts";
import { chooseMethod } from "../../src-core/methods/registry.ts";
import type { HostEvent, RunView, ScenarioFrontier } from "../api/views.ts";
import type { Project } from "../project/project.ts";
import type { StoredRun } from "../project/runs.ts";
import type { RecordedRequest } from "../runs/recorded-run.ts";
import type { RunRequest } from "../runs/run-request.ts";
import type { Reader } from "../sources/reader.ts";
import type { Levers } from "./levers.ts";
import { Trial } from "./trial.ts";

export const MOST_SCENARIOS = 50;

export type Draft = { scenarioId?: number; name: string; revisionId: number; changes: Lever[] };

export class ScenarioDesk {
  readonly #trials = new Map<number, Trial>();
  /** By scenario, a number that changes whenever its frontier does. */
  readonly #stamps = new Map<number, number>();
  #levers?: { revisionId: number; found: Promise<Levers> };
  #turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly project: Project,
    private readonly reader: Reader,
    private readonly send: (event: HostEvent) => void,
  ) {}

  state(): HostEvent {
    const scenarios = this.project.scenarios.list().map(({ run, ...scenario }) => ({
      ...scenario,
      run: run && this.#viewOf(scenario.id, run),
      isChecking: this.#trials.get(scenario.id)?.isChecking ?? false,
      stamp: this.#stamps.get(scenario.id) ?? 0,
    }));
    return { type: "scenarios", scenarios };
  }

  levers(revisionId: number): Promise<Levers> {
    if (this.#levers?.revisionId !== revisionId) {
      const found = this.reader.levers(this.project.revisions.get(revisionId));
      found.catch(() => this.#levers = undefined);
      this.#levers = { revisionId, found };
    }
    return this.#levers.found;
  }

  /** Stores it and starts to solve it. A draft that is refused changes nothing. */
  save({ scenarioId, name, revisionId, changes }: Draft, request: RunRequest): Promise<number> {
    return this.#inTurn(async () => {
      const { project } = this, { scenarios, revisions } = project;
      if (scenarioId === undefined && scenarios.list().length >= MOST_SCENARIOS) {
        throw new InputError(`a project holds up to ${MOST_SCENARIOS} scenarios: delete one first`);
      }
      const { levers } = await this.levers(revisionId);
      const present = new Map(levers.map((lever) => [placeKey(lever), lever.value]));
      const stored = changes.map((change) => {
        const from = present.get(placeKey(change));
        if (from !== undefined) return { ...change, from };
        throw new InputError(`this version of the model has no ${quote(change.name)} to change`);
      });
      const model = await this.reader.vary(revisions.get(revisionId), changes);
      chooseMethod(model, request);
      if (scenarioId !== undefined) await this.#trials.get(scenarioId)?.stop();
      const scenario = { name, baseRevisionId: revisionId, changes: stored };
      const id = project.write(() => scenarios.put(scenario, model, scenarioId));
      this.#start(id, request);
      return id;
    });
  }

  solve(id: number, request: RunRequest): Promise<void> {
    return this.#inTurn(async () => {
      const { scenarios } = this.project;
      chooseMethod(scenarios.revision(scenarios.get(id).id).model, request);
      await this.#trials.get(id)?.stop();
      this.project.write(() => scenarios.clear(id));
      this.#start(id, request);
    });
  }

  /** Goes on with its search, and judges again the picks that were left undecided. */
  resume(id: number, request: RunRequest): Promise<void> {
    return this.#inTurn(async () => {
      const { scenarios } = this.project, { run } = scenarios.get(id);
      if (!run) throw new InputError("this scenario has no search to continue");
      await this.#trials.get(id)?.stop();
      this.project.write(() => scenarios.dropUnknownVerdicts(id));
      this.#start(id, { ...request, resumeRunId: run.id });
    });
  }

  rename(id: number, name: string): void {
    this.project.write(() => this.project.scenarios.rename(id, name));
    this.#announce();
  }

  remove(id: number): Promise<void> {
    return this.#inTurn(async () => {
      await this.#trials.get(id)?.stop();
      this.project.write(() => this.project.scenarios.remove(id));
      this.#trials.delete(id);
      this.#announce();
    });
  }

  /** One scenario, or all. What was found is kept. */
  stop(id?: number): Promise<unknown> {
    return this.#inTurn(() =>
      Promise.all([...this.#trials].map(([own, trial]) => (id ?? own) === own && trial.stop()))
    );
  }

  /** Gives a verdict to every pick that lacks one. */
  check(): void {
    for (const { id } of this.project.scenarios.list()) this.#trial(id).check();
  }

  /** With its outcome, so that no points ever stand under another search's status. */
  frontier(id: number): ScenarioFrontier | null {
    const { runs, scenarios } = this.project, { run } = scenarios.get(id);
    if (!run) return null;
    return {
      run: this.#viewOf(id, run),
      points: runs.pointViews(run.id),
      segments: runs.segments.views(run.id),
      enclosure: runs.enclosure(run.id),
    };
  }

  /** These wait for threads, and must not overtake each other or outlast the project. */
  #inTurn<T>(action: () => Promise<T>): Promise<T> {
    const result = this.#turn.then(action);
    this.#turn = result.catch(() => {});
    return result;
  }

  #start(id: number, request: RecordedRequest): void {
    try {
      this.#trial(id).solve(request);
    } finally {
      this.#touch(id);
    }
  }

  #trial(id: number): Trial {
    const trial = this.#trials.get(id) ?? new Trial(this.project, id, {
      onFindings: () => this.#touch(id),
      onChange: () => this.#announce(),
      onFailure: (error) => this.send({ type: "failure", message: messageOf(error) }),
    });
    this.#trials.set(id, trial);
    return trial;
  }

  #viewOf(id: number, run: StoredRun): RunView {
    const active = this.#trials.get(id)?.run;
    return active ? { ...run, outcome: null, aim: { encloses: active.encloses } } : run;
  }

  #touch(id: number): void {
    this.#stamps.set(id, (this.#stamps.get(id) ?? 0) + 1);
    this.#announce();
  }

  #announce(): void {
    this.send(this.state());
  }
}
