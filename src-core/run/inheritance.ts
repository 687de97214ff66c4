// What an earlier run had found. Each piece stays on show until the resumed run has one as good, so
// the result is never less than it was. No claim of completeness rests on any of it.
import { weaklyDominates } from "../frontier/dominance.ts";
import type { Piece } from "../frontier/pareto-tree/mod.ts";
import type { Point } from "../frontier/result.ts";
import type { Model } from "../model/model.ts";
import { type Edge, Front } from "../oracle/float/front.ts";
import { VERTEX_RESOLUTION } from "../tolerances.ts";
import type { Candidate } from "./engine.ts";
import type { Finding } from "./run.ts";
import { valuesByIndex } from "./translation.ts";

type Heirloom = {
  readonly finding: Finding;
  readonly from: Candidate;
  readonly to: Candidate;
  readonly proven: boolean;
};

export class Inheritance {
  /** Above every key of the earlier run. */
  readonly firstFreeKey: number;
  /** Those still on show, by their levels. */
  readonly #shown = new Map<string, Heirloom>();
  readonly #unproven = new Set<Heirloom>();
  readonly #proven: Heirloom[] = [];
  #provenFront?: Front;
  #isWithdrawn = false;

  constructor(
    private readonly model: Model,
    private findings: readonly Finding[],
    private readonly outlet: (finding: Finding) => void,
  ) {
    this.firstFreeKey = findings.reduce((most, { key }) => Math.max(most, key + 1), 0);
  }

  /** Drops what does not solve the model, and returns the rest. */
  verify<Found extends Candidate>(
    verify: (values: Float64Array) => Found | undefined,
  ): { from: Found; to: Found }[] {
    const toValues = valuesByIndex(this.model), { variables } = this.model;
    const verified = ({ solution }: Point): Found | undefined => verify(toValues(solution));
    const edges = this.findings.flatMap((finding) => {
      const { point, segment } = finding, start = segment?.from ?? point!;
      const from = verified(start), to = segment ? verified(segment.to) : from;
      const isEdge = from && to && !this.#shown.has(nameOf(from, to)) &&
        variables.every(({ integer }, j) => !integer || from.values[j] === to.values[j]);
      if (!isEdge) {
        this.outlet({ key: finding.key, point: null });
        return [];
      }
      const heirloom = { finding, from, to, proven: start.proven };
      this.#shown.set(nameOf(from, to), heirloom);
      if (start.proven) this.#proven.push(heirloom);
      else if (!segment) this.#unproven.add(heirloom);
      return [{ from, to }];
    });
    this.findings = [];
    return edges;
  }

  /** Makes way for a newly listed point. If it is on show already, it keeps its key and its proof. */
  yieldTo(solution: Candidate, point: Point): number | undefined {
    const same = this.#shown.get(nameOf(solution, solution));
    if (same) this.#forget(same);
    for (const old of this.#unproven) {
      if (weaklyDominates(solution.point, old.from.point)) this.#drop(old);
    }
    if (!same) return undefined;
    const { key, point: old } = same.finding;
    const proven = point.proven || (same.proven && !this.#isWithdrawn);
    const isUnchanged = !this.#isWithdrawn && old?.proven === proven &&
      `${old.values}` === `${point.values}` &&
      solution.values.every((value, j) => value === same.from.values[j]);
    if (!isUnchanged) this.outlet({ key, point: { ...point, proven } });
    return key;
  }

  /** Whether a feasible point would add nothing to what is on show. */
  outdoes(solution: Candidate): boolean {
    if (this.#shown.has(nameOf(solution, solution))) return true;
    for (const { from, finding } of this.#shown.values()) {
      if (finding.segment || weaklyDominates(from.point, solution.point)) return true;
    }
    return false;
  }

  /** The front takes everything in. Call `clear` as its pieces are first shown. */
  joinFront(front: Front): void {
    const provenFront = this.#provenFront = new Front(front.tolerance);
    for (const { from, to } of this.#shown.values() as Iterable<Edge>) front.add(from, to);
    for (const { from, to } of this.#proven.splice(0) as Edge[]) provenFront.add(from, to);
  }

  /** Whether the earlier run had proven this straight run of a front's pieces. */
  hadProven(first: Piece<Edge>, last: Piece<Edge>): boolean {
    if (this.#isWithdrawn || !this.#provenFront) return false;
    return this.#provenFront.covers([first.x1, first.y1], [last.x2, last.y2]);
  }

  /** Whether a point in whole steps is better than a frontier that is said to be complete. */
  refutes(covers: (point: Candidate["point"]) => boolean): boolean {
    return [...this.#shown.values()]
      .some(({ from: { point } }) => typeof point[0] === "bigint" && !covers(point));
  }

  /** Drops the points that a listed one matches, in floats up to rounding. */
  dropCovered(covers: (point: Candidate["point"]) => boolean): void {
    for (const old of this.#shown.values()) {
      const eased = old.from.point.map((level) =>
        typeof level === "bigint" ? level : level + VERTEX_RESOLUTION * Math.abs(level)
      );
      if (!old.finding.segment && covers(eased)) this.#drop(old);
    }
  }

  withdrawProofs(): void {
    this.#isWithdrawn = true;
    for (const { finding: { key, point, segment } } of this.#shown.values()) {
      this.outlet({
        key,
        point: point && { ...point, proven: false },
        segment: segment &&
          { from: { ...segment.from, proven: false }, to: { ...segment.to, proven: false } },
      });
    }
  }

  clear(): void {
    for (const { key } of this.findings) this.outlet({ key, point: null });
    this.findings = [];
    for (const old of this.#shown.values()) this.#drop(old);
  }

  #forget(old: Heirloom): void {
    this.#shown.delete(nameOf(old.from, old.to));
    this.#unproven.delete(old);
  }

  #drop(old: Heirloom): void {
    this.#forget(old);
    this.outlet({ key: old.finding.key, point: null });
  }
}

const nameOf = (from: Candidate, to: Candidate): string => `${from.point} ${to.point}`;
