// Finds efficient points where they are most needed, and knows how much can still be missing.
//
// A zone's depth is how far a solution might lie inside it on every objective at once. So if no zone
// is deeper than d, every solution is within d of a reported point. A probe asks for a solution at
// half the deepest zone's depth: either it finds an efficient one, or that depth is halved.
import { strictlyDominates, weaklyDominates } from "../../../frontier/dominance.ts";
import { LocalUpperBounds, type Zone } from "../../../frontier/local-upper-bounds.ts";
import { isFiniteLevel, type Level, shift } from "../../../model/integer-problem.ts";
import type { Solution } from "../../../oracle/ledger.ts";
import type { Subproblem } from "../../../oracle/oracle.ts";
import type { LevelBox } from "../../method.ts";
import { limitsBelow } from "../scalarisation.ts";

export type Probe = {
  readonly zone: Zone;
  readonly depth: number;
  readonly subproblem: Subproblem;
};

export type SpreadState = {
  readonly units: readonly number[];
  readonly points: readonly (readonly bigint[])[];
  readonly depths: readonly (readonly [Zone, number])[];
};

/** Keeps a depth that was worked out in floats on the safe side. */
const ROUNDING = 1 + 1e-12;
const WEIGHT_RESOLUTION = 4;

export class Spread {
  readonly points: (readonly bigint[])[] = [];
  readonly #region: LocalUpperBounds;
  readonly #depths = new Map<Zone, number>();
  readonly #taken = new WeakSet<Zone>();
  readonly #weights: bigint[];

  /** A depth of 1 is `units[k]` steps of objective k. `ranges` only balance the objectives. */
  constructor(
    private readonly ideal: readonly bigint[],
    private readonly units: readonly number[],
    ranges: readonly number[],
    state?: SpreadState,
  ) {
    this.#region = new LocalUpperBounds(ideal.length, state?.depths.map(([zone]) => zone));
    for (const zone of this.#region.zones) this.#depths.set(zone, Infinity);
    if (state) this.#restore(state);
    const widest = Math.max(1, ...ranges);
    this.#weights = ranges.map((range) =>
      BigInt(Math.round(WEIGHT_RESOLUTION * widest / (range || widest)))
    );
  }

  state(): SpreadState {
    return { units: this.units, points: this.points, depths: [...this.#depths] };
  }

  get isExhausted(): boolean {
    return this.#depths.size === 0;
  }

  /** The depth of the deepest zone. */
  depth(): number {
    let deepest = 0;
    for (const depth of this.#depths.values()) deepest = Math.max(deepest, depth);
    return deepest;
  }

  /** Per objective: the steps that a depth stands for. */
  margins(depth: number): bigint[] {
    return this.units.map((unit) => BigInt(Math.floor(depth * unit)));
  }

  regions(): LevelBox[] {
    return [...this.#depths.keys()].map(({ bound }) => (
      { lower: this.ideal, upper: limitsBelow(bound) }
    ));
  }

  /**
   * Takes the deepest zone that no one is working on, unless none is deeper than `enough`.
   * A zone no deeper than `wholeFrom` is probed whole, which closes it if it is empty.
   */
  nextProbe(enough: number, wholeFrom: number): Probe | undefined {
    let [zone, deepest]: [Zone | undefined, number] = [undefined, enough];
    for (const [candidate, depth] of this.#depths) {
      if (depth > deepest && !this.#taken.has(candidate)) [zone, deepest] = [candidate, depth];
    }
    if (!zone) return undefined;
    this.#taken.add(zone);
    const depth = Math.max(deepest > wholeFrom ? deepest / 2 : 0, enough),
      margins = this.margins(depth);
    const limits = zone.bound.map((level, k): Level => shift(level, -1n - margins[k]));
    return { zone, depth, subproblem: { weights: this.#weights, limits } };
  }

  /** Records that a probe has no solution. */
  exclude({ zone, depth }: Probe): void {
    this.#taken.delete(zone);
    if (this.#depths.has(zone)) this.#setDepth(zone, depth);
  }

  /** Takes in an efficient solution. */
  add({ point }: Solution): void {
    const parents = [...this.#depths].filter(([{ bound }]) => strictlyDominates(point, bound));
    if (parents.length === 0) return;
    this.points.push(point);
    for (const [parent] of parents) this.#depths.delete(parent);
    for (const child of this.#region.update(point)) {
      const [, inherited] = parents.find(([{ bound }]) => weaklyDominates(child.bound, bound))!;
      this.#setDepth(child, Math.min(this.#depthAboveIdeal(child), inherited));
    }
  }

  /** Another kind of epsilon has other units, in which a depth must stand for no smaller margins. */
  #restore({ units, points, depths }: SpreadState): void {
    const isSame = units.every((unit, k) => unit === this.units[k]);
    const factor = ROUNDING * Math.max(...units.map((unit, k) => unit && unit / this.units[k]));
    for (const point of points) this.points.push(point);
    for (const [zone, depth] of depths) {
      const converted = isSame ? depth : depth * factor;
      this.#setDepth(zone, Math.min(converted, this.#depthAboveIdeal(zone)));
    }
  }

  #depthAboveIdeal({ bound }: Zone): number {
    return Math.min(...bound.map((level, k) => {
      if (!isFiniteLevel(level)) return Infinity;
      return level <= this.ideal[k] ? 0 : ROUNDING * Number(level - this.ideal[k]) / this.units[k];
    }));
  }

  #setDepth(zone: Zone, depth: number): void {
    if (this.units.some((unit) => depth * unit >= 1)) return void this.#depths.set(zone, depth);
    this.#depths.delete(zone);
    this.#region.discard(zone);
  }
}
