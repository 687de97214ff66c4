// One optimum over the efficient set of an integer model, by sweeps of the kernel. A better solution
// must meet a cap on the cost, and along most of a frontier those that do lie far behind it. So a
// rough frontier rules them out, and only the zones where it cannot are refined.
import { compareLexicographically } from "../../frontier/dominance.ts";
import { PointBlocks } from "../../frontier/point-blocks.ts";
import { Zones } from "../../frontier/zones.ts";
import { type Level, shift } from "../../model/integer-problem.ts";
import type { Solution } from "../../oracle/ledger.ts";
import type { SweepAim } from "../../oracle/oracle.ts";
import type { IntegerCost, IntegerSpace } from "../space/integer-space.ts";
import { Bisection } from "./bisection.ts";
import type { Standing } from "./standing.ts";
import { type Corner, type Frame, sweepZones } from "./sweep-zones.ts";
import { settlePoint } from "./zone-search.ts";

/** The slack of each rough pass, as a share of every objective's range. */
const PASSES = [0.04, 0.012];
/** After a pass, the efficient points at or below this many of its cheapest solutions are found. */
const LEADS = 16;
/** More solutions than this under a cap suggest that it can fall. It doubles each time. */
const CROWD = 1000;

/** What all the optimisations on one model learn. */
export type Knowledge = Frame & {
  readonly feasible: Set<Solution>;
  /** By their points. */
  readonly efficient: Map<string, Solution>;
  /** Whether no efficient point is missing. */
  isWhole: boolean;
};

const cornerOf = ({ point }: Solution): Float64Array => Float64Array.from(point, Number);

export class CappedZones {
  /** Any better efficient solution lies in one of these zones, or at one of these points. */
  readonly #zones: Zones;
  #points: readonly Solution[] = [];

  constructor(
    private readonly space: IntegerSpace,
    private readonly knowledge: Knowledge,
    private readonly cost: IntegerCost,
    private readonly standing: Standing,
  ) {
    this.#zones = new Zones(knowledge.ideal.length);
    this.#zones.add(knowledge.ideal.map(() => Infinity));
  }

  /** @throws {Halt | Declined} */
  async run(): Promise<void> {
    const { knowledge, standing } = this;
    if (knowledge.isWhole) {
      return await this.#finish(await this.#cappedAt([...knowledge.efficient.values()]));
    }
    this.#takeIn([...knowledge.feasible]);
    const bisection = new Bisection(standing, (level) => this.#isClear(BigInt(Math.floor(level))));
    for (const share of PASSES) {
      const slack = knowledge.ranges.map((range) => Math.floor(share * range));
      if (standing.bound >= standing.cost || slack.every((steps) => steps === 0)) break;
      const inner = this.#open().map((corner) => corner.map((level, k) => level - slack[k]));
      this.#takeIn(await this.#sweep(inner, { slack }));
      await this.#followLeads();
      await this.#screen();
      await bisection.advance();
    }
    for (let most = CROWD; standing.bound < standing.cost; most *= 2) {
      const capped = await this.#sweep(
        this.#corners(),
        { cap: this.cost.cappedAt(this.#cap) },
        most,
      );
      if (capped.length <= most) return await this.#finish(capped);
      this.#takeIn(capped);
      await this.#followLeads();
      await bisection.advance();
    }
  }

  get #cap(): Level {
    return shift(this.standing.cost, -1n);
  }

  #open(): Float64Array[] {
    return this.#zones.live().map((zone) => this.#zones.corner(zone));
  }

  #corners(): Corner[] {
    return [...this.#open(), ...this.#points.map(cornerOf)];
  }

  #sweep(corners: readonly Corner[], aim?: SweepAim, most?: number): Promise<Solution[]> {
    return sweepZones(this.space.oracle, this.knowledge, corners, aim, most);
  }

  #takeIn(solutions: readonly Solution[]): void {
    const zones = this.#zones, { ideal, feasible } = this.knowledge;
    const points = [...this.#points];
    for (const solution of nondominated(solutions)) {
      const first = zones.count;
      if (zones.insert(cornerOf(solution)).length === 0) continue;
      feasible.add(solution);
      points.push(solution);
      for (let zone = first; zone < zones.count; zone++) {
        if (zones.corner(zone).some((level, k) => level < ideal[k])) zones.remove(zone);
      }
    }
    this.#points = nondominated(points);
  }

  async #followLeads(): Promise<void> {
    const leads = this.#points.filter((lead) => !this.#isEfficient(lead))
      .map((lead) => ({ lead, cost: this.cost.at(lead) }))
      .sort((a, b) => Number(a.cost - b.cost)).slice(0, LEADS);
    this.#takeIn(await this.#efficientBelow(leads.map(({ lead }) => lead)));
  }

  #isEfficient({ point }: Solution): boolean {
    return this.knowledge.efficient.has(point.join());
  }

  /** Whatever dominates a solution in a zone lies in that zone too, so these are efficient. */
  async #efficientBelow(solutions: readonly Solution[]): Promise<readonly Solution[]> {
    const best = nondominated(await this.#sweep(solutions.map(cornerOf)));
    for (const solution of best) {
      this.knowledge.efficient.set(solution.point.join(), solution);
      this.standing.offer(solution, this.cost.at(solution));
    }
    return best;
  }

  /** Closes the zones in which no solution meets the cap. */
  async #screen(): Promise<void> {
    const zones = this.#zones, witnesses = new PointBlocks(zones.dimension);
    const aim = { cap: this.cost.cappedAt(this.#cap), screens: true };
    for (const found of await this.#sweep(this.#open(), aim)) witnesses.add(cornerOf(found));
    for (const zone of zones.live()) {
      if (witnesses.below(zones.corner(zone), 1).length === 0) zones.remove(zone);
    }
  }

  async #isClear(level: bigint): Promise<boolean> {
    const found = await this.#sweep(this.#corners(), {
      cap: this.cost.cappedAt(level),
      screens: true,
    });
    if (found.length === 0) this.standing.raise(level + 1n);
    return found.length === 0;
  }

  #cappedAt(points: readonly Solution[]): Promise<Solution[]> {
    return this.#sweep(points.map(cornerOf), { cap: this.cost.cappedAt(this.#cap) });
  }

  /** Any better efficient solution shares its point with one of these, which meet the cap. */
  async #finish(solutions: readonly Solution[]): Promise<void> {
    const { cost, standing } = this;
    for (let capped = nondominated(solutions); capped.length > 0;) {
      const unknown = capped.filter((solution) => !this.#isEfficient(solution));
      if (!this.knowledge.isWhole) await this.#efficientBelow(unknown);
      const left = capped.filter((solution) => this.#isEfficient(solution));
      for (const solution of left) standing.offer(solution, cost.at(solution));
      const cheapest = left.find((solution) => cost.at(solution) === standing.cost);
      if (cheapest) await settlePoint(cost, standing, cheapest);
      capped = nondominated(await this.#cappedAt(left.filter((solution) => solution !== cheapest)));
    }
  }
}

/** One for each point. Sweeps take no level that floats do not hold. */
function nondominated(solutions: readonly Solution[]): Solution[] {
  if (solutions.length === 0) return [];
  const kept = new PointBlocks(solutions[0].point.length);
  return solutions.map((solution) => ({ solution, point: cornerOf(solution) }))
    .sort((a, b) => compareLexicographically(a.point, b.point))
    .filter(({ point }) => kept.below(point, 1).length === 0 && (kept.add(point), true))
    .map(({ solution }) => solution);
}
