// The default for integer models, and our own: it spends the workers' time on three kinds of task.
// Probes (spread.ts) go to the deepest open zone, so that an early stop leaves a well-spread frontier
// with a guarantee. Sweeps and steps (closer.ts) finish the proof, whichever closes zones faster.
import { weaklyDominates } from "../../../frontier/dominance.ts";
import { abs, toNumber } from "../../../model/fraction.ts";
import { Halt } from "../../../oracle/halt.ts";
import type { Solution } from "../../../oracle/ledger.ts";
import type { Subproblem } from "../../../oracle/oracle.ts";
import type { LevelBox, Method, Remainder, Search } from "../../method.ts";
import { type Task, workLoop } from "../../work-loop.ts";
import {
  idealPoint,
  individualOptima,
  refuseUnlessLinearInteger,
  secondStage,
} from "../scalarisation.ts";
import { Closer } from "./closer.ts";
import { boxesAround, openGaps } from "./open-regions.ts";
import { SearchRegion } from "./search-region.ts";
import { type Probe, Spread } from "./spread.ts";
import { readState, type State, writeState } from "./state.ts";
import { TimeShares } from "./time-shares.ts";

/** With more, one point splits so many zones that taking in a whole sweep would keep Stop waiting. */
const MOST_OBJECTIVES = 8;
/** Where probes alone must finish, halving a zone below this share of the ranges is wasted. */
const SHALLOW = 0.02;
const MOST_PROBES_FROM_MEMORY = 8;
/** The search region counts in floats. */
const LARGEST_LEVEL = 2n ** 52n;

export const zoneSweep: Method = {
  name: "zone-sweep",
  summary: "Spreads points over the frontier, and closes many zones with each search tree.",
  scope: `integer variables, up to ${MOST_OBJECTIVES} objectives`,
  options: {},
  takesEpsilon: true,
  resumes: true,

  refusal(model) {
    const count = model.objectives.length;
    return refuseUnlessLinearInteger(model) ??
      (count > MOST_OBJECTIVES
        ? `it takes up to ${MOST_OBJECTIVES} objectives, the model has ${count}`
        : undefined);
  },

  async run(search) {
    const state = search.memory?.recall(readState);
    if (state) return await new Schedule(search, state.anchors, 0, state).run();
    const optima = await individualOptima(search.oracle);
    if (optima.length === 1) return void search.report(optima[0]);
    // The first solves also started the threads, so only the second ones are timed.
    const startedAt = performance.now(), anchors: Solution[] = [];
    const tasks = optima.map((optimum, k): Task => async () => {
      search.report(anchors[k] = await secondStage(search.oracle, optimum));
    });
    await workLoop(search.oracle, () => tasks.shift());
    await new Schedule(search, anchors, (performance.now() - startedAt) / 1000).run();
  },
};

class Schedule implements Remainder {
  readonly #ideal: readonly bigint[];
  readonly #floor: readonly number[];
  readonly #proven: Solution[] = [];
  readonly #spread: Spread;
  readonly #region: SearchRegion;
  readonly #closer: Closer;
  readonly #shares: TimeShares;
  readonly #finished = Promise.withResolvers<void>();
  /** False once a level is too large for floats. Probes alone then finish the frontier. */
  #hasRegion = true;

  constructor(
    private readonly search: Search,
    private readonly anchors: readonly Solution[],
    openingSeconds: number,
    state?: State,
  ) {
    this.#shares = new TimeShares(openingSeconds);
    const { oracle, epsilon } = search;
    const ideal = this.#ideal = idealPoint(anchors);
    const ranges = ideal.map((best, k) =>
      Math.max(...anchors.map(({ point }) => Number(point[k] - best)))
    );
    const stepsPerUnit = oracle.problem.objectives.map(({ step }) => 1 / Math.abs(toNumber(step)));
    const units = epsilon?.relative === false ? stepsPerUnit : ranges;
    this.#spread = new Spread(ideal, units, ranges, state?.spread);
    // A point on the floor is proven by the zones a step beyond it, and one more allows for rounding.
    this.#floor = oracle.problem.objectives.map(({ step, offset }, k) => {
      const side = search.floor?.[k] ?? null;
      return side === null ? -Infinity : Math.floor((side - toNumber(offset)) / toNumber(step)) - 2;
    });
    const least = ideal.map((best, k) => Math.max(Number(best), this.#floor[k]));
    this.#region = state?.region
      ? SearchRegion.restored(least, state.region, state.proven)
      : new SearchRegion(least);
    this.#closer = new Closer(
      oracle,
      this.#region,
      {
        efficient: (solution) => this.#addEfficient(solution),
        isReported: ({ point }) => search.knows(point),
        feasible: (solution) => this.#addFeasible(solution),
      },
      ideal.map(Number),
      ranges,
    );
    if (state) {
      this.#hasRegion = state.region !== undefined;
      for (const solution of state.proven) this.#report(solution);
      return;
    }
    for (const anchor of anchors) {
      if (!this.#proven.some(({ point }) => weaklyDominates(point, anchor.point))) {
        this.#proven.push(anchor);
      }
      this.#spread.add(anchor);
      this.#addFeasible(anchor);
    }
  }

  async run(): Promise<void> {
    const { memory } = this.search;
    this.search.track(this);
    memory?.keep((to) => writeState(to, this.#state()));
    for (const { from } of memory?.earlier ?? []) this.#addFeasible(from);
    const work = workLoop(this.search.oracle, (idle) => {
      const task = this.#isComplete() ? undefined : this.#nextTask(idle);
      if (!task) return void this.#settle();
      // Reporting takes a while, so the worker is given its next task first.
      return async () =>
        void await Promise.all([task(), Promise.resolve().then(() => this.#settle())]);
    });
    // A probe that is still under way must not hold up a finished proof.
    await Promise.race([work, this.#finished.promise]);
    if (!this.#isComplete()) {
      throw new Halt("solver-fault", "the search ran out of work with zones open");
    }
  }

  regions(): LevelBox[] {
    if (!this.#hasRegion || this.#spread.isExhausted) return this.#spread.regions();
    const { zones } = this.#region;
    const open = zones.dimension === 2
      ? openGaps(zones, this.#proven.map(({ point }) => point))
      : boxesAround(zones, this.#spread.points, this.margins(), this.#ideal);
    // The run may have ended between a proof and its report.
    const unreported = this.#region.proven().filter(({ point }) => !this.search.knows(point));
    return [...open, ...unreported.map(({ point }) => ({ lower: point, upper: point }))];
  }

  margins(): bigint[] {
    return this.#spread.margins(this.#spread.depth());
  }

  /** The probes' points are spread evenly, so they sample how much of the frontier is done. */
  progress(): number {
    if (this.#isComplete()) return 1;
    const { points } = this.#spread;
    return points.filter((point) => this.#region.isSurrounded(point)).length / (points.length + 1);
  }

  #state(): State {
    const region = this.#hasRegion ? this.#region.state() : undefined;
    return { anchors: this.anchors, proven: this.#proven, spread: this.#spread.state(), region };
  }

  #isComplete(): boolean {
    return this.#spread.isExhausted || (this.#hasRegion && this.#region.zones.liveCount === 0);
  }

  /** Reports what has become proven, and ends the run if that is enough. */
  #settle(): void {
    for (const solution of this.#region.proven()) this.#report(solution);
    this.#region.retireProven();
    if (this.#isComplete()) return this.#finished.resolve();
    const { epsilon } = this.search;
    if (epsilon && this.#spread.depth() <= epsilon.amount) throw new Halt("epsilon");
  }

  /** Tries the kinds of task in the order of their claim to more time. */
  #nextTask(idle: number): Task | undefined {
    const shares = this.#shares, { probes, sweeps, steps } = shares;
    const probe = (): Task | undefined => probes.charge(this.#nextProbe());
    if (!this.#hasRegion) return probe();
    const sweep = (): Task | undefined => sweeps.charge(this.#closer.nextSweep(idle));
    const step = (): Task | undefined => steps.charge(this.#closer.nextStep());

    const hasEpsilon = this.search.epsilon !== undefined;
    if (shares.areProbesDue(hasEpsilon, this.#spread.points.length, () => this.#spread.depth())) {
      const task = probe();
      if (task || (hasEpsilon && shares.closingSeconds === 0)) return task;
    }
    return (shares.areStepsDue() ? step() : sweep() ?? step()) ?? probe();
  }

  #nextProbe(): Task | undefined {
    const { epsilon } = this.search;
    const next = (): Probe | undefined =>
      this.#spread.nextProbe(epsilon?.amount ?? 0, this.#hasRegion || epsilon ? 0 : SHALLOW);
    let probe = next();
    // The sweeps' points answer most probes without a solve.
    for (
      let known, turn = 0;
      probe && turn < MOST_PROBES_FROM_MEMORY && (known = this.#knownWithin(probe.subproblem));
      turn++
    ) {
      this.#spread.add(known);
      probe = next();
    }
    return probe && (async () => {
      const solution = this.#knownWithin(probe.subproblem) ??
        await this.search.oracle.minimize(probe.subproblem);
      if (!solution) return this.#spread.exclude(probe);
      this.#addEfficient(solution);
      this.#spread.add(solution);
    });
  }

  #knownWithin({ limits }: Subproblem): Solution | undefined {
    return this.#proven.find(({ point }) => weaklyDominates(point, limits));
  }

  #addEfficient(solution: Solution): void {
    if (this.#report(solution)) this.#addFeasible(solution);
  }

  #addFeasible(solution: Solution): void {
    const { point } = solution;
    this.#hasRegion &&= point.every((level) => abs(level) < LARGEST_LEVEL);
    if (!this.#hasRegion || this.#region.add(solution) || this.#region.covers(point)) return;
    if (!weaklyDominates(this.#floor, point)) return;
    this.search.oracle.ledger.contradict();
    throw new Halt(
      "solver-fault",
      "the solver found a solution where it had proven that none exists",
    );
  }

  #report(solution: Solution): boolean {
    return this.search.report(solution) && this.#proven.push(solution) > 0;
  }
}
