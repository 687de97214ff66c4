// Enumeration over the zones of the search region, for any number of integer objectives.
// Tamby and Vanderpooten, "Enumeration of the Nondominated Set of Multiobjective Discrete
// Optimization Problems", INFORMS Journal on Computing 33(1), 2021, Algorithm 2.
//
// A zone's defining points are solutions that the oracle has met, so it starts from one. Workers
// take different zones; an answer stays valid if its zone was split in the meantime.
import { weaklyDominates } from "../../frontier/dominance.ts";
import { LocalUpperBounds, type Zone } from "../../frontier/local-upper-bounds.ts";
import { isFiniteLevel, type Level, shift } from "../../model/integer-problem.ts";
import type { Solution } from "../../oracle/ledger.ts";
import type { LevelBox, Method, Remainder, Search } from "../method.ts";
import { type Task, workLoop } from "../work-loop.ts";
import {
  ceilingOf,
  idealPoint,
  individualOptima,
  limitsBelow,
  priorityWeights,
  refuseUnlessLinearInteger,
  secondStage,
  singleObjective,
} from "./scalarisation.ts";

/** A zone, the objective to minimise in it, and the logarithm of its volume in the others. */
type Choice = { readonly zone: Zone; readonly objective: number; readonly score: number };

/** Stands in for the range of an objective without a worst value, when zones are ranked. */
const UNLIMITED_RANGE = Number.MAX_SAFE_INTEGER;

export const searchRegionEnumeration: Method = {
  name: "search-region-enumeration",
  summary: "Explores the zones that no known point dominates (Tamby and Vanderpooten).",
  scope: "integer variables, any number of objectives",
  options: {
    variant: {
      help: "direct needs one solve per zone; it uses two stages where its weight would be unsafe",
      default: "direct",
      choices: ["direct", "two-stage"],
    },
  },

  refusal: refuseUnlessLinearInteger,

  async run(search, options) {
    const optima = await individualOptima(search.oracle);
    if (optima.length === 1) return void search.report(optima[0]);
    const ideal = idealPoint(optima);
    const enumeration = new Enumeration(search, ideal, options.variant === "direct");
    search.track(enumeration);
    await workLoop(search.oracle, () => enumeration.nextTask());
  },
};

class Enumeration implements Remainder {
  readonly #region: LocalUpperBounds;
  /** The zones that no worker has taken yet. */
  readonly #waiting = new Set<Choice>();
  /** The paper's lists V(k): per objective and optimal value, the bounds that were explored. */
  readonly #explored: Map<Level, Zone["bound"][]>[];
  /** The paper's M: per objective, one more than the variables' bounds allow. */
  readonly #ceiling: Level[];
  #iterations = 0;

  constructor(
    private readonly search: Search,
    private readonly ideal: readonly bigint[],
    private readonly direct: boolean,
  ) {
    this.#region = new LocalUpperBounds(ideal.length);
    this.#explored = ideal.map(() => new Map());
    this.#ceiling = ceilingOf(search.oracle);
    for (const zone of this.#region.zones) this.#waiting.add({ zone, objective: 0, score: 0 });
  }

  regions(): LevelBox[] {
    return [...this.#region.zones].map((zone) => ({
      lower: this.ideal,
      upper: limitsBelow(zone.bound),
    }));
  }

  progress(): number {
    return (this.#iterations / (this.#iterations + this.#region.zones.size)) ** 4;
  }

  nextTask(): Task | undefined {
    let best: Choice | undefined;
    for (const choice of this.#waiting) {
      if (!this.#region.zones.has(choice.zone)) this.#waiting.delete(choice);
      else if (!best || choice.score > best.score) best = choice;
    }
    const choice = best;
    if (!choice) return undefined;
    this.#waiting.delete(choice);
    return async () => this.#absorb(choice, await this.#solve(choice));
  }

  /** The subproblem Π(k, u). */
  async #solve({ zone, objective }: Choice): Promise<Solution> {
    const { oracle } = this.search;
    const limits = limitsBelow(zone.bound).with(objective, Infinity);
    const others = this.#ranges(zone).toSpliced(objective, 1);
    const span = others.every(isFiniteLevel) ? others.reduce((a, b) => a + b) : Infinity;
    const weights = this.direct ? priorityWeights(oracle, objective, span) : undefined;
    if (weights) return oracle.minimizeFeasible({ weights, limits });
    const first = await oracle.minimizeFeasible(singleObjective(objective, limits));
    return this.search.knows(first.point) ? first : secondStage(oracle, first);
  }

  #absorb({ zone, objective }: Choice, solution: Solution): void {
    const isNew = this.search.report(solution);
    const optimum = solution.point[objective];
    const explored = this.#explored[objective];
    explored.set(optimum, [...explored.get(optimum) ?? [], zone.bound]);
    this.#iterations++;

    const created = isNew ? this.#region.update(solution.point) : [];
    for (const child of created) {
      if (child.bound.some((_, k) => this.#isEmpty(child, k))) this.#region.discard(child);
      else this.#waiting.add(this.#choose(child));
    }
    for (const live of this.#region.zones) {
      if (live.bound[objective] === optimum && this.#isEmpty(live, objective)) {
        this.#region.discard(live);
      }
    }
  }

  /** The ideal rule and the archive rule, of which the own-child rule is a case. */
  #isEmpty({ bound }: Zone, k: number): boolean {
    if (bound[k] === this.ideal[k]) return true;
    return this.#explored[k].get(bound[k])?.some((wider) => weaklyDominates(bound, wider, k)) ??
      false;
  }

  /** Equation 6: the bounded objective whose projection of the zone is largest. */
  #choose(zone: Zone): Choice {
    const logs = this.#ranges(zone).map((range) =>
      Math.log(isFiniteLevel(range) ? Number(range) : UNLIMITED_RANGE)
    );
    const total = logs.reduce((a, b) => a + b);
    return logs
      .map((log, objective) => ({ zone, objective, score: total - log }))
      .filter(({ objective }) => isFiniteLevel(zone.bound[objective]))
      .reduce((a, b) => b.score > a.score ? b : a);
  }

  #ranges({ bound }: Zone): Level[] {
    return bound.map((level, k) =>
      shift(isFiniteLevel(level) ? level : this.#ceiling[k], -this.ideal[k])
    );
  }
}
