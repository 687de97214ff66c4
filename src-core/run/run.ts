// The one path from a model to a frontier. Whatever ends a run early, only this file decides what
// may be claimed.
import { Archive } from "../frontier/archive.ts";
import type { Outcome, Point, Region } from "../frontier/result.ts";
import type { Method, Remainder, Search } from "../methods/method.ts";
import type { OptionValues } from "../methods/options.ts";
import { chooseMethod, type MethodRequest } from "../methods/registry.ts";
import { type IntegerProblem, toIntegerProblem } from "../model/integer-problem.ts";
import type { Model } from "../model/model.ts";
import { CheckedOracle } from "../oracle/checked-oracle.ts";
import { Halt, Infeasible, Unbounded } from "../oracle/halt.ts";
import type { Solution } from "../oracle/ledger.ts";
import type { OracleFactory } from "../oracle/oracle.ts";
import { findConflict } from "./conflict.ts";
import { nonzerosByName, toPoint, toRegion } from "./translation.ts";

export type RunSettings = MethodRequest & {
  readonly createOracle: OracleFactory;
  /** Seconds for the whole run, its opening solves included. */
  readonly timeLimit?: number;
};

/** A point enters the frontier under a key, or the point under that key leaves it. */
export type Finding = { key: number; point: Point | null };

export type Progress = Outcome["stats"] & {
  /** A rough share of the work done, from 0 to 1. */
  share: number;
  openCount: number;
  /** Left out while there are too many to draw. */
  openRegions?: Region[];
};

type Verdict = Omit<Outcome, "stats" | "openRegions">;

/** Time past the deadline for a solver to hand in its best solution before it is abandoned. */
const GRACE_MS = 250;
/** Time for narrowing down a conflict, once infeasibility itself is proven. */
const CONFLICT_MS = 10_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const MOST_REGIONS_IN_PROGRESS = 300;

export class Run {
  readonly method: Method;
  readonly #options: OptionValues;
  readonly #startedAt = performance.now();
  readonly #halt = new AbortController();
  readonly #timers: ReturnType<typeof setTimeout>[] = [];
  readonly #problem: IntegerProblem;
  readonly #archive = new Archive<Solution & { key: number }>();
  #nextKey = 0;
  #remainder: Remainder;
  #oracle?: CheckedOracle;

  /** @throws {InputError} if the method or its options do not fit the model. */
  constructor(
    private readonly model: Model,
    private readonly settings: RunSettings,
    private readonly onFinding: (finding: Finding) => void,
  ) {
    ({ method: this.method, options: this.#options } = chooseMethod(model, settings));
    this.#problem = toIntegerProblem(model);
    this.#remainder = everything(model);
  }

  /** Ends the run at once, as partial. */
  stop(): void {
    this.#halt.abort(new Halt("stopped"));
  }

  progress(): Progress {
    const boxes = this.#remainder.regions();
    const drawable = boxes.length <= MOST_REGIONS_IN_PROGRESS;
    return {
      ...this.#stats(),
      share: this.#remainder.progress(),
      openCount: boxes.length,
      openRegions: drawable ? boxes.map((box) => toRegion(this.#problem, box)) : undefined,
    };
  }

  async execute(): Promise<Outcome> {
    const limitMs = 1000 * (this.settings.timeLimit ?? Infinity);
    const deadline = this.#startedAt + limitMs;
    const solver = await this.settings.createOracle(this.#problem);
    const oracle = this.#oracle = new CheckedOracle(this.#problem, solver, {
      deadline,
      signal: this.#halt.signal,
      firstRigour: this.#options.arithmetic === "exact" ? "exact" : "standard",
    });
    this.#haltAfter(deadline + GRACE_MS - performance.now());
    try {
      const verdict = await this.#search(oracle);
      const boxes = verdict.status === "partial" ? this.#remainder.regions() : [];
      const openRegions = boxes.map((box) => toRegion(this.#problem, box));
      return { ...verdict, openRegions, stats: this.#stats() };
    } finally {
      this.stop();
      this.#timers.forEach(clearTimeout);
      solver.close();
    }
  }

  async #search(oracle: CheckedOracle): Promise<Verdict> {
    let over = false;
    const search: Search = {
      oracle,
      report: (solution) => {
        // A solve that outlives the run adds no point, so its method must not close its region.
        if (over) throw new Halt("stopped");
        return this.#publish(solution, true);
      },
      knows: (point) => this.#archive.covers(point),
      track: (remainder) => this.#remainder = remainder,
    };
    try {
      await this.method.run(search, this.#options);
      return { status: "complete" };
    } catch (error) {
      over = true;
      return await this.#explain(error, oracle);
    }
  }

  async #explain(ending: unknown, oracle: CheckedOracle): Promise<Verdict> {
    if (ending instanceof Unbounded) {
      const objective = this.model.objectives[ending.objective].name;
      const variables = Object.keys(nonzerosByName(this.model, ending.direction));
      return { status: "unbounded", unbounded: { objective, variables } };
    }
    if (ending instanceof Infeasible) {
      this.#haltAfter(CONFLICT_MS);
      const conflict = await findConflict(this.model, oracle);
      if (oracle.ledger.consistent) return { status: "infeasible", conflict };
      return this.#explain(new Halt("solver-fault", "the solver contradicted itself"), oracle);
    }
    if (!(ending instanceof Halt)) throw ending;
    if (!oracle.ledger.consistent) this.#withdrawProofs();
    // With nothing proven, the best feasible solutions are still worth having.
    if (this.#archive.entries.length === 0 || !oracle.ledger.consistent) {
      for (const solution of oracle.ledger.solutions) this.#publish(solution, false);
    }
    return { status: "partial", reason: ending.reason, detail: ending.detail };
  }

  /** A solver that contradicted itself has proven nothing. */
  #withdrawProofs(): void {
    this.#remainder = everything(this.model);
    for (const entry of this.#archive.entries) {
      this.onFinding({ key: entry.key, point: toPoint(this.model, this.#problem, entry, false) });
    }
  }

  #publish(solution: Solution, proven: boolean): boolean {
    const key = this.#nextKey;
    const displaced = this.#archive.add({ ...solution, key });
    if (!displaced) return false;
    this.#nextKey++;
    for (const entry of displaced) this.onFinding({ key: entry.key, point: null });
    this.onFinding({ key, point: toPoint(this.model, this.#problem, solution, proven) });
    return true;
  }

  #haltAfter(ms: number): void {
    if (ms > LONGEST_TIMER_MS) return;
    this.#timers.push(setTimeout(() => this.#halt.abort(new Halt("time-limit")), Math.max(0, ms)));
  }

  #stats(): Outcome["stats"] {
    const seconds = Math.round(performance.now() - this.#startedAt) / 1000;
    return { solves: this.#oracle?.solves ?? 0, seconds };
  }
}

function everything({ objectives }: Model): Remainder {
  const box = { lower: objectives.map(() => -Infinity), upper: objectives.map(() => Infinity) };
  return { regions: () => [box], progress: () => 0 };
}
