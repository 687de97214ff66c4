// The one path from a model to a frontier. Whatever ends a run early, only this file decides what
// may be claimed.
import { compareLexicographically } from "../frontier/dominance.ts";
import type {
  Enclosure,
  Guarantee,
  Outcome,
  Point,
  Region,
  Segment,
  WeightedPoint,
} from "../frontier/result.ts";
import type {
  AnyMethod,
  Decomposition,
  FloatMethod,
  LevelBox,
  Method,
  Remainder,
} from "../methods/method.ts";
import { chooseMethod, type MethodRequest, usesFloats } from "../methods/registry.ts";
import { classify } from "../model/classify.ts";
import { isLinear } from "../model/expression.ts";
import type { Model } from "../model/model.ts";
import { Halt, Infeasible, Unbounded } from "../oracle/halt.ts";
import type { Front } from "../oracle/float/front.ts";
import { betterSides, clipped, outsideOf, withWorseSides } from "./box.ts";
import { EnclosureEngine, type EnclosureSettings } from "./enclosure-engine.ts";
import type { Candidate, Engine, RunReporting, Solvers } from "./engine.ts";
import { explainInfeasibility } from "./explain/conflict.ts";
import { Refuted } from "./explain/remedies.ts";
import { FloatEngine } from "./float-engine.ts";
import { FrontFeed } from "./front-feed.ts";
import { Inheritance } from "./inheritance.ts";
import { IntegerEngine } from "./integer-engine.ts";
import { Keeper } from "./keeper.ts";
import { Listing } from "./listing.ts";
import { QuadraticEngine } from "./quadratic-engine.ts";
import {
  nonzerosByName,
  toFaces,
  toGuarantee,
  toPoint,
  toRegion,
  toWeightedPoints,
} from "./translation.ts";
import { Watch } from "./watch.ts";

export type RunSettings = MethodRequest & Solvers & Pick<EnclosureSettings, "from"> & {
  /** Seconds for the whole run, its opening solves included. */
  readonly timeLimit?: number;
  /** Findings get keys from this one on, and above those of `earlier`. */
  readonly firstKey?: number;
  /** Whether `checkpoint` will be called. */
  readonly keepsCheckpoints?: boolean;
  /**
   * An earlier run of this very model, method, options and box. Its findings count as passed on
   * already, and this run withdraws them as it replaces them.
   */
  readonly earlier?: { readonly findings: readonly Finding[]; readonly checkpoint?: Uint8Array };
};

/** What a run could claim if it ended now. */
export type Standing = Pick<Outcome, "openRegions" | "guarantee">;

/** What now stands under a key: a point, a segment (with a null point), or nothing any more. */
export type Finding = { key: number; point: Point | null; segment?: Segment };

export type Progress = Outcome["stats"] & {
  /** A rough share of the work done, from 0 to 1. */
  share: number;
  openCount: number;
  /** Left out while there are too many to draw. */
  openRegions?: Region[];
  guarantee?: Guarantee;
  enclosure?: Enclosure;
};

type Verdict = Omit<Outcome, "stats" | "openRegions">;

/** Time for explaining, once infeasibility itself is proven, and the share of it for the conflict. */
const EXPLAINING_MS = 10_000;
const NARROWING_SHARE = 0.6;
const MOST_REGIONS_IN_PROGRESS = 1000;
/** A front's changes are passed on this often, unless that would take over this share of the time. */
const FEEDING = { ms: 150, share: 0.05 };

export class Run {
  readonly method: AnyMethod;
  readonly #watch: Watch;
  readonly #engine: Engine;
  readonly #hasFaces: boolean;
  /** The values to which a listed frontier is confined. An enclosure is whole, and only finer there. */
  readonly #box?: Region;
  readonly #listing = new Listing({
    put: (solution, proven, key = this.#nextKey++) => {
      const point = toPoint(this.model, this.#engine, solution, proven);
      const inherited = this.#inheritance?.yieldTo(solution, point);
      if (inherited !== undefined) return inherited;
      this.#pass({ key, point });
      return key;
    },
    remove: (key) => this.#pass({ key, point: null }),
  });
  readonly #keeper?: Keeper;
  readonly #inheritance?: Inheritance;
  #hasProofs = true;
  #decomposition: Decomposition<Candidate> = { components: [] };
  #feed?: FrontFeed;
  #feeding?: ReturnType<typeof setTimeout>;
  #nextKey = 0;
  #remainder: Remainder;

  /** @throws {InputError} if the method or its options do not fit the model. */
  constructor(
    private readonly model: Model,
    private readonly settings: RunSettings,
    private readonly outlet: (finding: Finding) => void,
  ) {
    const { method, options } = chooseMethod(model, settings);
    this.method = method;
    this.#hasFaces = model.objectives.length > 2 && classify(model) === "linear";
    this.#watch = new Watch(options, settings.timeLimit);
    this.#remainder = everything(model);
    const { earlier, keepsCheckpoints } = settings;
    this.#inheritance = earlier && new Inheritance(model, earlier.findings, outlet);
    this.#nextKey = this.#inheritance?.firstFreeKey ?? settings.firstKey ?? 0;
    if (earlier || keepsCheckpoints) {
      this.#keeper = new Keeper(model, method, earlier?.checkpoint, this.#inheritance);
    }
    if (method.numbers === "intervals") {
      this.#engine = new EnclosureEngine(model, method, options, settings, this.#watch);
      return;
    }
    const box = this.#box = settings.box, posed = box ? withWorseSides(model, box) : model;
    if (!isLinear(posed)) {
      this.#engine = new QuadraticEngine(posed, method as Method, options, settings, this.#watch);
      return;
    }
    this.#engine = usesFloats(method, model)
      ? new FloatEngine(posed, method as FloatMethod, options, settings, this.#watch)
      : new IntegerEngine(posed, method as Method, options, settings, this.#watch);
  }

  /** Ends the run at once, as partial. */
  stop(): void {
    this.#watch.halt(new Halt("stopped"));
  }

  /** The same, for a solver that was lost. */
  fail(detail: string): void {
    this.#watch.halt(new Halt("solver-fault", detail));
  }

  progress(): Progress {
    const remainder = this.#remainder;
    const boxes = remainder.regions(), enclosure = this.#engine.enclosure?.();
    return {
      ...enclosure && { enclosure },
      ...this.#stats(),
      share: remainder.progress(),
      openCount: boxes.length,
      openRegions: boxes.length <= MOST_REGIONS_IN_PROGRESS ? this.#openRegions(boxes) : undefined,
      guarantee: this.#guarantee(),
    };
  }

  /** What a later run can go on from, at any moment. There is none after a contradiction. */
  checkpoint(): Uint8Array | undefined {
    const isSound = this.#hasProofs && this.#engine.ledger.consistent && !this.#remainder.isRefuted;
    return isSound ? this.#keeper?.checkpoint() : undefined;
  }

  /** Whether the earlier run's checkpoint turned out not to fit, so that this one began afresh. */
  get hasMisfit(): boolean {
    return this.#keeper?.hasMisfit ?? false;
  }

  /** It holds for the findings passed on by the time it returns. Undefined if it is too long, or late. */
  standing(): Standing | undefined {
    if (this.#watch.signal.aborted) return undefined;
    const boxes = this.#remainder.regions(), outside = this.#box ? outsideOf(this.#box) : [];
    if (boxes.length > MOST_REGIONS_IN_PROGRESS) return undefined;
    this.#showFront(boxes);
    return { openRegions: [...outside, ...this.#openRegions(boxes)], guarantee: this.#guarantee() };
  }

  /** Once a search by weights has ended: its points, best first. */
  weightedPoints(): WeightedPoint[] {
    return toWeightedPoints(this.model, this.#engine, this.#decomposition);
  }

  async execute(): Promise<Outcome> {
    this.#watch.endBy();
    try {
      const verdict = await this.#search(), details = this.#remainder.details?.();
      if (details) verdict.details = { ...verdict.details, ...details };
      if (this.#feed) {
        this.#showFront(verdict.status === "complete" ? [] : this.#remainder.regions());
      }
      if (!verdict.reason) this.#inheritance?.clear();
      else this.#inheritance?.dropCovered((point) => this.#listing.covers(point));
      if (this.#box) return this.#inBox(verdict, this.#box);
      const enclosure = verdict.status !== "infeasible" && this.#engine.enclosure?.();
      if (enclosure) {
        const { box } = this.settings;
        return { ...verdict, openRegions: [], enclosure, ...box && { box }, stats: this.#stats() };
      }
      if (verdict.status !== "partial") {
        return { ...verdict, openRegions: [], stats: this.#stats() };
      }
      return {
        ...verdict,
        openRegions: this.#openRegions(),
        guarantee: this.#guarantee(),
        stats: this.#stats(),
      };
    } finally {
      this.stop();
      clearTimeout(this.#feeding);
      this.#engine.close();
    }
  }

  /** Of the rest of the frontier nothing is known, so even a finished search is partial. */
  #inBox(verdict: Verdict, box: Region): Outcome {
    const isFinished = verdict.status === "complete" || verdict.status === "infeasible";
    return {
      ...verdict,
      ...isFinished && { status: "partial", reason: "box" },
      box,
      openRegions: [...outsideOf(box), ...isFinished ? [] : this.#openRegions()],
      stats: this.#stats(),
    };
  }

  #pass(finding: Finding): void {
    const box = this.#box, { key, point, segment } = finding, shape = segment ?? point;
    // A face is given by its corners, which may all lie beyond the better sides.
    if (!box || !shape || this.#hasFaces) return this.outlet(finding);
    const part = clipped(box, shape);
    if (part) {
      this.outlet("from" in part ? { key, point: null, segment: part } : { key, point: part });
    }
  }

  async #search(): Promise<Verdict> {
    const box = this.#box;
    let over = false;
    const reporting: RunReporting = {
      report: (solution) => {
        // A solve that outlives the run adds no point, so its method must not close its region.
        if (over) throw new Halt("stopped");
        return this.#listing.add(solution, !this.#engine.enclosure);
      },
      knows: (point) => this.#listing.covers(point),
      show: (front) => over || this.#follow(front),
      settle: (decomposition) => {
        this.#decomposition = decomposition;
        this.#listing.replace(decomposition.components);
      },
      track: (remainder) => this.#remainder = remainder,
      epsilon: this.settings.epsilon,
      floor: box && betterSides(this.model, box),
    };
    try {
      await this.#engine.search(reporting, this.#keeper);
      if (!box && this.#inheritance?.refutes(reporting.knows)) {
        this.#withdrawProofs();
        throw new Halt("solver-fault", "the search missed a solution that is already known");
      }
      return {
        status: "complete",
        ...this.#decomposition.faces &&
          { faces: toFaces(this.model, this.#engine, this.#decomposition) },
        ...this.method.details && { details: this.method.details(this.#values()) },
      };
    } catch (error) {
      over = true;
      return await this.#explain(error);
    }
  }

  async #explain(ending: unknown): Promise<Verdict> {
    if (ending instanceof Unbounded) {
      const objective = this.model.objectives[ending.objective].name;
      const variables = Object.keys(nonzerosByName(this.model, ending.direction));
      const { directions, cutShort } = ending.extent ?? {};
      if (!this.#engine.ledger.consistent) this.#withdrawProofs();
      return {
        status: "unbounded",
        unbounded: { objective, variables, ...directions && { directions } },
        ...cutShort && { reason: cutShort.reason, detail: cutShort.detail },
      };
    }
    if (ending instanceof Infeasible) {
      return this.#box ? { status: "infeasible" } : await this.#explainInfeasibility();
    }
    if (!(ending instanceof Halt)) throw ending;
    const { ledger } = this.#engine;
    if (!ledger.consistent || this.#remainder.isRefuted) this.#withdrawProofs();
    // With nothing proven, the best feasible solutions are still worth having.
    if (!this.#feed && (this.#listing.entries.length === 0 || !ledger.consistent)) {
      for (const solution of ledger.solutions) {
        if (!this.#inheritance?.outdoes(solution)) this.#listing.add(solution, false);
      }
    }
    return { status: "partial", reason: ending.reason, detail: ending.detail };
  }

  async #explainInfeasibility(): Promise<Verdict> {
    const now = performance.now();
    const budget = Math.min(EXPLAINING_MS, this.#watch.deadline - now);
    this.#watch.endBy(now + budget);
    try {
      const probe = await this.#engine.probe();
      const conflict = await explainInfeasibility(
        this.model,
        probe,
        now + NARROWING_SHARE * budget,
      );
      if (this.#engine.ledger.consistent) return { status: "infeasible", conflict };
    } catch (error) {
      if (!(error instanceof Refuted)) throw error;
    }
    this.#withdrawProofs();
    return this.#explain(new Halt("solver-fault", "the solver contradicted itself"));
  }

  /** A solver that contradicted itself has proven nothing. */
  #withdrawProofs(): void {
    this.#remainder = everything(this.model);
    this.#decomposition = { components: [] };
    this.#hasProofs = false;
    this.#inheritance?.withdrawProofs();
    this.#listing.withdrawProofs();
  }

  #showFront(open: readonly LevelBox[]): void {
    if (!this.#feed) return;
    this.#inheritance?.clear();
    this.#feed.update(open);
  }

  #follow(front: Front): void {
    this.#listing.replace([]);
    this.#inheritance?.joinFront(front);
    this.#feed = new FrontFeed(front, {
      isInteger: (j) => this.model.variables[j].integer,
      toValues: (levels) => levels.map((level, k) => this.#engine.userValue(k, level)),
      toSolution: (values) => nonzerosByName(this.model, values),
      show: (shape) => {
        const key = this.#nextKey++;
        this.#pass(
          "from" in shape ? { key, point: null, segment: shape } : { key, point: shape },
        );
        return key;
      },
      withdraw: (key) => this.#pass({ key, point: null }),
      wasProven: (first, last) => this.#inheritance?.hadProven(first, last) ?? false,
    });
    clearTimeout(this.#feeding);
    const pass = (): void => {
      const started = performance.now();
      this.#showFront(this.#remainder.regions());
      const pause = Math.max(FEEDING.ms, (performance.now() - started) / FEEDING.share);
      this.#feeding = setTimeout(pass, pause);
    };
    this.#feeding = setTimeout(pass);
  }

  #values(): number[][] {
    return this.#listing.entries
      .toSorted((a, b) => compareLexicographically(a.point, b.point))
      .map(({ point }) => point.map((level, k) => this.#engine.userValue(k, level)));
  }

  #openRegions(boxes: LevelBox[] = this.#remainder.regions()): Region[] {
    return boxes.map((box) => toRegion(this.#engine, box));
  }

  #guarantee(): Guarantee | undefined {
    const margins = this.settings.box ? undefined : this.#remainder.margins?.();
    const listed = this.#feed?.front ?? this.#listing;
    return margins && toGuarantee(this.#engine, margins, margins.map((_, k) => listed.range(k)));
  }

  #stats(): Outcome["stats"] {
    return { solves: this.#engine.solves, seconds: this.#watch.seconds };
  }
}

function everything({ objectives }: Model): Remainder {
  const box = { lower: objectives.map(() => -Infinity), upper: objectives.map(() => Infinity) };
  return { regions: () => [box], progress: () => 0 };
}
