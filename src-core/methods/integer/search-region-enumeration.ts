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
import type { CheckpointReader } from "../checkpoint/reader.ts";
import type { CheckpointWriter } from "../checkpoint/writer.ts";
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

/** A solved subproblem: the zone's bound, the objective that was minimised, and the optimum. */
type Solved = { bound: Zone["bound"]; objective: number; solution: Solution };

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

  resumes: true,
  refusal: refuseUnlessLinearInteger,

  async run(search, options) {
    const state = search.memory?.recall(readState);
    const optima = state?.optima ?? await individualOptima(search.oracle);
    if (optima.length === 1) return void search.report(optima[0]);
    const enumeration = new Enumeration(search, idealPoint(optima), options.variant === "direct");
    enumeration.restore(state?.solved ?? []);
    search.track(enumeration);
    search.memory?.keep((to) => writeState(to, { optima, solved: enumeration.solved }));
    await workLoop(search.oracle, () => enumeration.nextTask());
  },
};

/** The open zones follow from these, and are far more. */
type State = { optima: readonly Solution[]; solved: readonly Solved[] };

function writeState(to: CheckpointWriter, { optima, solved }: State): void {
  for (const optimum of optima) to.solution(optimum);
  to.list(solved, ({ bound, objective, solution }) => {
    to.levels(bound);
    to.count(objective);
    to.solution(solution);
  });
}

function readState(from: CheckpointReader<Solution>): State {
  const optima = from.vector(() => from.solution());
  const solved = from.list(() => (
    { bound: from.levels(), objective: from.count(optima.length), solution: from.solution() }
  ));
  return { optima, solved };
}

class Enumeration implements Remainder {
  readonly solved: Solved[] = [];
  readonly #region: LocalUpperBounds;
  /** The zones that no worker has taken yet. */
  readonly #waiting = new Set<Choice>();
  /** The paper's lists V(k): per objective and optimal value, the bounds that were explored. */
  readonly #explored: Map<Level, Zone["bound"][]>[];
  /** The paper's M: per objective, one more than the variables' bounds allow. */
  readonly #ceiling: Level[];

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
    return (this.solved.length / (this.solved.length + this.#region.zones.size)) ** 4;
  }

  /** With all that was explored known first, an empty zone is dropped as soon as it is made. */
  restore(solved: readonly Solved[]): void {
    for (const one of solved) this.#note(one);
    for (const { solution } of solved) {
      if (this.search.report(solution)) this.#split(solution);
    }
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
    this.#note({ bound: zone.bound, objective, solution });
    if (isNew) this.#split(solution);
    for (const live of this.#region.zones) {
      if (live.bound[objective] === optimum && this.#isEmpty(live, objective)) {
        this.#region.discard(live);
      }
    }
  }

  #note(solved: Solved): void {
    const explored = this.#explored[solved.objective];
    const optimum = solved.solution.point[solved.objective];
    explored.set(optimum, [...explored.get(optimum) ?? [], solved.bound]);
    this.solved.push(solved);
  }

  #split({ point }: Solution): void {
    for (const child of this.#region.update(point)) {
      if (child.bound.some((_, k) => this.#isEmpty(child, k))) this.#region.discard(child);
      else this.#waiting.add(this.#choose(child));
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
