// Closes the search region: many neighbouring zones at a time by a sweep of the tree kernel, or one
// at a time by a step, which any solver can take.
import { isFiniteLevel, type Level } from "../../../model/integer-problem.ts";
import type { CheckedOracle } from "../../../oracle/checked-oracle.ts";
import type { Solution } from "../../../oracle/ledger.ts";
import type { SweepAim } from "../../../oracle/oracle.ts";
import { priorityWeights, secondStage, singleObjective } from "../scalarisation.ts";
import type { SearchRegion } from "./search-region.ts";
import { ZoneSizes } from "./zone-sizes.ts";

/** Resolves to the number of zones that it closed. */
export type Closing = () => Promise<number>;

export type Findings = {
  /** A solution that is proven efficient by itself, and one that is only feasible. */
  efficient(solution: Solution): void;
  feasible(solution: Solution): void;
  isReported(solution: Solution): boolean;
};

/** A sweep reports back at its first pause after a slice. Slices start short, to feed idle workers. */
const SLICE_SECONDS = { first: 0.01, longest: 0.25, shareOfRun: 0.1 };
const LEAST_PATIENCE_SECONDS = 1;
const MOST_ZONES_PER_SWEEP = 1500;

export class Closer {
  /** False once the solver has declined a sweep. */
  #canSweep: boolean;
  readonly #startedAt = performance.now();
  /** How long a sweep may stay in one tree. It doubles whenever that was not enough. */
  #patience = LEAST_PATIENCE_SECONDS;
  /** Zones on which the tree met numerical trouble once, which a fresh tableau mostly cures, and twice. */
  readonly #suspect = new Set<number>();
  readonly #doubtful = new Set<number>();
  readonly #sizes: ZoneSizes;

  constructor(
    private readonly oracle: CheckedOracle,
    private readonly region: SearchRegion,
    private readonly findings: Findings,
    private readonly ideal: readonly number[],
    ranges: readonly number[],
    private readonly aim: SweepAim = {},
  ) {
    this.#canSweep = oracle.offersSweeps;
    this.#sizes = new ZoneSizes(region.zones, ideal, ranges);
  }

  /** Takes the largest free zone and those nearest to it, leaving enough for `idle` workers. */
  nextSweep(idle: number): Closing | undefined {
    if (!this.#canSweep) return undefined;
    let free = this.region.unclaimed();
    if (this.#doubtful.size > 0) free = free.filter((zone) => !this.#doubtful.has(zone));
    if (free.length === 0) return undefined;
    const share = Math.ceil(free.length / Math.max(idle, Math.min(2, this.oracle.concurrency)));
    const zones = this.#sizes.aroundLargest(free, Math.min(share, MOST_ZONES_PER_SWEEP));
    const corners = this.region.cornersOf(zones), claim = this.region.claim(zones);

    return async () => {
      const startedAt = performance.now(), patience = this.#patience;
      const { first, longest, shareOfRun } = SLICE_SECONDS;
      const slice = Math.min(longest, first + shareOfRun * (startedAt - this.#startedAt) / 1000);
      const result = await this.oracle.sweep({ ...this.aim, corners, slice, patience });
      const closedBefore = this.region.closedCount;
      if (!result) this.#canSweep = false;
      result?.solutions.forEach(this.findings.feasible);
      this.region.release(claim, result?.open);
      for (const zone of result?.inDoubt ? claim : []) {
        (this.#suspect.has(zone) ? this.#doubtful : this.#suspect).add(zone);
      }
      if (performance.now() - startedAt > 1000 * patience) this.#patience = 2 * patience;
      return this.region.closedCount - closedBefore;
    };
  }

  /** Minimises one objective within a zone's limits on the others, as Tamby and Vanderpooten do. */
  nextStep(): Closing | undefined {
    const free = this.region.unclaimed();
    if (free.length === 0) return undefined;
    const zone = this.#sizes.largest(free), corner = [...this.region.zones.corner(zone)];
    const claim = this.region.claim([zone]);
    const sizes = corner.map((level, k) =>
      level < Infinity ? this.#sizes.extent(level, k) : Infinity
    );
    const objective = sizes.indexOf(Math.min(...sizes));
    const limits = corner.map((level, k): Level =>
      level === Infinity || k === objective ? Infinity : BigInt(level)
    );

    return async () => {
      const solution = await this.#minimiseFirst(objective, limits);
      const closedBefore = this.region.closedCount;
      if (solution) this.findings.efficient(solution);
      this.region.closeWithin(
        corner.with(objective, solution ? Number(solution.point[objective] - 1n) : Infinity),
      );
      this.region.release(claim);
      return this.region.closedCount - closedBefore;
    };
  }

  async #minimiseFirst(objective: number, limits: readonly Level[]): Promise<Solution | undefined> {
    const others = limits.toSpliced(objective, 1), floors = this.ideal.toSpliced(objective, 1);
    const span = others.every(isFiniteLevel)
      ? others.reduce((sum, limit, k) => sum + limit - BigInt(floors[k]), 0n)
      : Infinity;
    const weights = priorityWeights(this.oracle, objective, span);
    if (weights) return await this.oracle.minimize({ weights, limits });
    const first = await this.oracle.minimize(singleObjective(objective, limits));
    return !first || this.findings.isReported(first)
      ? first
      : await secondStage(this.oracle, first);
  }
}
