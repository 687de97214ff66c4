// Models whose frontier is bounded, not listed. Only this file decides that an enclosure is thin enough.
import { Archive } from "../frontier/archive.ts";
import { Bounds, everywhere } from "../frontier/enclosure/bounds.ts";
import type { Corner } from "../frontier/enclosure/corner-tree.ts";
import type { LocalBounds } from "../frontier/enclosure/local-bounds.ts";
import type { Enclosure, Point, Region } from "../frontier/result.ts";
import { extentOf, findEnds, rangesOver } from "../methods/enclosure/opening.ts";
import { type Account, type EnclosureSearch, stalled } from "../methods/enclosure/search.ts";
import type { EnclosureMethod, Epsilon } from "../methods/method.ts";
import type { OptionValues } from "../methods/options.ts";
import { isLinear } from "../model/expression.ts";
import type { Level } from "../model/integer-problem.ts";
import type { Model } from "../model/model.ts";
import { down, up } from "../model/nonlinear/interval.ts";
import { CheckedFloatOracle } from "../oracle/float/checked-oracle.ts";
import { type FloatOracle, toFloatProblem } from "../oracle/float/problem.ts";
import { Halt, Infeasible } from "../oracle/halt.ts";
import { NonlinearOracle, Pacer } from "../oracle/nonlinear/oracle.ts";
import { type NonlinearProblem, toNonlinearProblem } from "../oracle/nonlinear/problem.ts";
import type { Solution } from "../oracle/nonlinear/task.ts";
import type { Supervision } from "../oracle/supervision.ts";
import { ROW_TOLERANCE } from "../tolerances.ts";
import type { Engine, RunReporting, Solvers } from "./engine.ts";
import { floatProbe } from "./explain/float-probe.ts";
import { nonlinearProbe } from "./explain/nonlinear-probe.ts";
import type { Probe } from "./explain/probe.ts";
import { valuesByIndex } from "./translation.ts";

export type EnclosureSettings = {
  readonly epsilon?: Epsilon;
  readonly box?: Region;
  /** An earlier result for this very model, which a method for enclosures goes on from. */
  readonly from?: { readonly enclosure?: Enclosure; readonly points: readonly Point[] };
};

/** Of each objective's range; with one objective, of its value. */
const DEFAULT_SHARE = { several: 0.01, one: 1e-6 };
/** Corners times objectives. */
const MOST_COORDINATES = 1_000_000;
/** How far the first box lies outside the objectives' ranges, as a share of them. */
const MARGIN = 1e-6;
/** A range is replaced once the listed points span this many times as much. */
const OUTGROWN = 2;

export class EnclosureEngine implements Engine {
  readonly ledger = { solutions: [], consistent: true };
  readonly #problem: NonlinearProblem;
  readonly #oracle: NonlinearOracle;
  readonly #bounds: Bounds;
  readonly #epsilon: Epsilon;
  readonly #archive = new Archive<Solution>();
  /** What a relative epsilon is a share of. In the end they are no more than the listed points'. */
  #ranges?: number[];
  #account: Account = {};
  #share = 0;
  #linearSolver?: FloatOracle;

  /** @throws {InputError} for a missing bound or a domain error. */
  constructor(
    private readonly model: Model,
    private readonly method: EnclosureMethod,
    private readonly options: OptionValues,
    private readonly settings: EnclosureSettings & Solvers,
    private readonly supervision: Supervision,
  ) {
    const problem = this.#problem = toNonlinearProblem(model), { objectives, ranges } = problem;
    const { from, box, epsilon } = settings,
      toLevels = (values: Corner): number[] => this.#flipped(values);
    this.#oracle = new NonlinearOracle(problem, new Pacer(supervision));
    this.#epsilon = epsilon ??
      { amount: objectives.length > 1 ? DEFAULT_SHARE.several : DEFAULT_SHARE.one, relative: true };
    const margins = objectives.map((node) =>
      MARGIN * (ranges.width(node) || Math.abs(ranges.upper[node]) || 1)
    );
    const frame = {
      lower: objectives.map((node, k) => down(ranges.lower[node] - margins[k])),
      upper: objectives.map((node, k) => up(ranges.upper[node] + margins[k])),
    };
    // The upper bounds are rebuilt from the points, which are verified again.
    this.#bounds = new Bounds(frame, from?.enclosure?.optimistic.map(toLevels));
    // Rounding leaves slivers just below the frame, which in a vast one are wider than epsilon.
    this.#bounds.ceiling = objectives.map((node, k) => up(ranges.upper[node] + margins[k] / 2));
    if (!box) return;
    const sides = problem.signs.map((
      sign,
      k,
    ) => [sign * (box.lower[k] ?? -Infinity), sign * (box.upper[k] ?? Infinity)]);
    this.#bounds.focus = {
      lower: sides.map((pair) => Math.min(...pair)),
      upper: sides.map((pair) => Math.max(...pair)),
    };
  }

  get solves(): number {
    return this.#oracle.pacer.solves;
  }

  async search({ report, track }: RunReporting): Promise<void> {
    const [bounds, archive, oracle] = [this.#bounds, this.#archive, this.#oracle];
    if (this.#problem.isEmpty) throw new Infeasible();
    track({
      regions: () => [],
      progress: () => this.#share,
      details: () => this.#account.details?.() ?? {},
    });
    const search: EnclosureSearch = {
      model: this.model,
      problem: this.#problem,
      oracle,
      bounds,
      get solutions() {
        return archive.entries;
      },
      add: (found) => {
        if (archive.covers(found.point)) return false;
        if ((bounds.lower.size + bounds.upper.size) * found.point.length > MOST_COORDINATES) {
          throw new Halt("too-large");
        }
        const solution = oracle.verifier.tidied(found);
        if (!archive.add(solution)) return false;
        report(solution);
        bounds.upper.update(solution.point);
        if (Number.isInteger(Math.log2(archive.entries.length))) this.#outgrowEnds();
        return true;
      },
      track: (account) => this.#account = account,
    };
    await this.#open(search);
    do {
      await this.method.run(search, this.options);
      bounds.lower = this.#lowerBounds();
      this.#account = { details: this.#account.details };
      if (bounds.lower.size === 0 && archive.entries.length === 0) throw new Infeasible();
      if (!bounds.isThin) throw stalled();
      if (archive.entries.length === 0) await this.#findEnds(search);
      this.#rescale();
    } while (!bounds.isThin);
    bounds.focus = everywhere(bounds.epsilon.length);
    if (!bounds.isThin) throw new Halt("box");
  }

  /** As it stands. Undefined if bounds alone show that there is no solution. */
  enclosure(): Enclosure | undefined {
    if (this.#problem.isEmpty) return undefined;
    const bounds = this.#bounds, lower = this.#lowerBounds();
    const ranges = this.#ranges ?? rangesOver({ oracle: this.#oracle }, this.#archive.entries);
    const epsilon = this.#edgesFor(ranges), share = bounds.width(ranges, lower);
    const wanted = Math.min(...epsilon.map((edge, k) => edge / ranges[k]));
    // The work grows with the inverse width, once for each objective but one.
    this.#share = Math.min(1, wanted / share) ** Math.max(1, ranges.length - 1);
    return {
      optimistic: lower.all().map((corner) => this.#flipped(corner)),
      pessimistic: bounds.upper.all().map((corner) => this.#flipped(corner)),
      width: bounds.width(ranges.map(() => 1), lower),
      ranges,
      share,
      epsilon,
      tolerance: ROW_TOLERANCE,
    };
  }

  async probe(): Promise<Probe> {
    const { model, settings, supervision } = this;
    if (!isLinear(model)) return nonlinearProbe(model, this.#oracle.pacer);
    // That one needs no bounds on the variables, which a part of the constraints may not give.
    const problem = toFloatProblem(model);
    this.#linearSolver = await settings.createFloatOracle(problem);
    return floatProbe(model, new CheckedFloatOracle(problem, this.#linearSolver, supervision));
  }

  userValue(objective: number, level: Level): number {
    return this.#problem.signs[objective] * Number(level) + 0;
  }

  close(): void {
    this.#linearSolver?.close();
  }

  async #open(search: EnclosureSearch): Promise<void> {
    const { from } = this.settings, toValues = valuesByIndex(this.model);
    for (const { solution } of from?.points ?? []) {
      const verified = this.#oracle.verifier.solutionAt(toValues(solution));
      if (verified) search.add(verified);
    }
    if (this.#epsilon.relative) {
      // A run that was stopped before it had its ends has no ranges worth keeping.
      const hasEnds = search.solutions.length >= this.#problem.objectives.length;
      this.#ranges = hasEnds && from?.enclosure?.ranges || await this.#findEnds(search);
    }
    this.#bounds.epsilon = this.#edgesFor(this.#ranges ?? this.#problem.signs);
  }

  /** Returns the ranges over them. */
  async #findEnds(search: EnclosureSearch): Promise<number[]> {
    const nowhere = everywhere(this.#problem.objectives.length).upper;
    const ends = await findEnds(
      search,
      (k, bound) => this.#bounds.excludeBelow(nowhere.with(k, bound)),
    );
    for (const end of ends) search.add(end);
    return rangesOver(search, ends);
  }

  /** An end that has turned out to be dominated must not leave its range, and so epsilon, too large. */
  #rescale(): void {
    const listed = rangesOver({ oracle: this.#oracle }, this.#archive.entries);
    this.#ranges &&= this.#ranges.map((range, k) => Math.min(range, listed[k]));
    if (this.#ranges) this.#bounds.epsilon = this.#edgesFor(this.#ranges);
  }

  /** Nor must ends that were missed leave a range, and so epsilon, far too small. */
  #outgrowEnds(): void {
    if (!this.#ranges) return;
    const { entries } = this.#archive;
    this.#ranges = this.#ranges.map((range, k) => {
      const extent = extentOf(entries, k);
      return extent > OUTGROWN * range ? extent : range;
    });
    this.#bounds.epsilon = this.#edgesFor(this.#ranges);
  }

  #edgesFor(ranges: readonly number[]): number[] {
    const { amount, relative } = this.#epsilon;
    return ranges.map((range) => relative ? amount * range : amount);
  }

  #lowerBounds(): LocalBounds {
    const cover = this.#account.cover?.();
    return cover ? this.#bounds.lowerWithin(cover) : this.#bounds.lower;
  }

  /** From the user's senses to minimisation, or back. */
  #flipped(corner: Corner): number[] {
    return corner.map((level, k) => this.userValue(k, level));
  }
}
