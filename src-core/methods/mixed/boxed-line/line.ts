// The overestimate of an efficient segment: an edge of a slice, which is cut back from both ends
// towards an efficient point on it. End k is the one that limits objective k: 0 east, 1 west.
import type { Pair } from "../../../frontier/pareto-tree/mod.ts";
import { type Edge, solutionBetween } from "../../../oracle/float/front.ts";
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import { Halt } from "../../../oracle/halt.ts";
import type { Box } from "../boxes.ts";
import { depthBelow, normalOf } from "../linear-front.ts";
import type { Scene, Span } from "./scene.ts";

/** `by` is the solution that set the level. At an open end it dominates the line. */
type End = { readonly level: number; readonly open: boolean; readonly by: FloatSolution };

export class Line {
  readonly normal: Pair;
  readonly ends: End[];

  /** Line generation (§3.4). Undefined if the anchor is all of its slice's frontier. */
  static async through(scene: Scene, anchor: FloatSolution, box: Box): Promise<Line | undefined> {
    const edge = await scene.slices.edgeThrough(anchor);
    if (!edge) return undefined;
    scene.front.add(edge.from, edge.to);
    return new Line(scene, anchor, edge, box);
  }

  private constructor(
    private readonly scene: Scene,
    readonly anchor: FloatSolution,
    readonly edge: Edge,
    { west, east }: Box,
  ) {
    this.normal = normalOf(edge.from.point, edge.to.point);
    this.ends = [[edge.to, east], [edge.from, west]].map(([vertex, corner], k) => {
      const isInside = vertex.point[k] < corner.point[k] - scene.front.tolerance[k];
      const by = isInside ? vertex : corner;
      return { level: by.point[k], open: false, by };
    });
  }

  isBeatenBy({ point }: FloatSolution): boolean {
    return this.scene.isBelow(this.normal, this.edge.from.point, point);
  }

  /** The end on whose side of the anchor a solution lies. */
  sideOf(solution: FloatSolution): number {
    return this.scene.placeOf(solution) < this.scene.placeOf(this.anchor) ? 1 : 0;
  }

  /** Opens the ends that a corner of the box dominates. */
  openAtCorners(): void {
    this.ends.forEach((end, k) => this.ends[k] = { ...end, open: this.isBeatenBy(end.by) });
  }

  /** Problem 7: an efficient solution that dominates part of the line, if there is one. */
  async findBetter(): Promise<FloatSolution | undefined> {
    const limits = [this.#limit(0), this.#limit(1)];
    const best = await this.scene.oracle.minimize({ weights: this.normal, limits });
    if (!best || !this.isBeatenBy(best)) return undefined;
    this.scene.front.add(best);
    return best;
  }

  /** Moves an end level with `by`, so that `findBetter` cannot return `better` again. */
  cut(k: number, by: FloatSolution, better: FloatSolution): void {
    const before = this.#limit(k), level = Math.max(by.point[k], this.anchor.point[k]);
    const open = this.isBeatenBy(by) || better.point[k] <= level + this.scene.steps[k];
    this.ends[k] = { level, open, by };
    if (this.#limit(k) >= Math.min(before, better.point[k])) {
      throw new Halt("solver-fault", "the solver cannot tell two nearby solutions apart");
    }
  }

  /** Line trimming (§4.2): drops what lies beyond a crossing with another line, and behind it. */
  trimBy(other: Line): void {
    const { tolerance } = this.scene.front, through = other.edge.from.point;
    const depthOf = ({ point }: FloatSolution): number => depthBelow(other.normal, through, point);
    for (const k of [0, 1]) {
      const end = this.endAt(k);
      if (!this.scene.isBelow(other.normal, end.point, through)) continue;
      const depth = Math.max(0, depthOf(this.anchor));
      const by = solutionBetween({ from: this.anchor, to: end }, depth / (depth - depthOf(end)));
      const isOnOther = other.ends.every(({ level }, i) => by.point[i] <= level + tolerance[i]);
      if (isOnOther) this.ends[k] = { level: by.point[k], open: false, by };
    }
  }

  /** The line's own solution at an end. */
  endAt(k: number): FloatSolution {
    const { from, to } = this.edge;
    const share = (this.ends[k].level - from.point[k]) / (to.point[k] - from.point[k]);
    return solutionBetween(this.edge, Math.min(1, Math.max(0, share)));
  }

  /** Where another slice takes over at a closed end, the next box gets that slice's solution. */
  get span(): Span {
    const [east, west] = this.ends.map(({ open, by }, k) =>
      !open && !this.isBeatenBy(by) ? by : this.endAt(k)
    );
    return { west, east };
  }

  #limit(k: number): number {
    const { level, open } = this.ends[k];
    return open ? level - this.scene.steps[k] : level;
  }
}
