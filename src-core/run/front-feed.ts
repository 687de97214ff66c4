// Turns a front that keeps changing into findings: the points and segments that differ from last time.
import { isPoint, type Pair, type Piece } from "../frontier/pareto-tree/mod.ts";
import { openEnds, stepBetween } from "../frontier/pareto-tree/outline.ts";
import type { Point, Segment } from "../frontier/result.ts";
import type { LevelBox } from "../methods/method.ts";
import { eastEnd, type Edge, type Front, westEnd } from "../oracle/float/front.ts";
import type { FloatSolution } from "../oracle/float/ledger.ts";
import { withoutDust } from "../oracle/float/sum.ts";
import { STRAIGHTNESS } from "../tolerances.ts";

export type Outlet = {
  isInteger(variable: number): boolean;
  toValues(levels: readonly number[]): number[];
  toSolution(values: Float64Array): Point["solution"];
  /** Returns the key under which it stands. */
  show(shape: Point | Segment): number;
  withdraw(key: number): void;
  /** Whether a straight run of pieces is proven, whatever the open regions say. */
  wasProven?(first: Piece<Edge>, last: Piece<Edge>): boolean;
};

type Shown = { readonly key: number; readonly last: Piece<Edge>; readonly marks: string };

export class FrontFeed {
  /** By the first of the pieces that were joined in it. */
  #shown = new Map<Piece<Edge>, Shown>();

  constructor(readonly front: Front, private readonly outlet: Outlet) {}

  /** The boxes hold every nondominated point that the front lacks. */
  update(open: readonly LevelBox[]): void {
    const { tolerance } = this.front, pieces = this.front.pieces();
    const isThreatened = threatsFrom(open, tolerance), shown = new Map<Piece<Edge>, Shown>();
    const fresh: (() => void)[] = [], pointAt = this.#translator();
    for (let from = 0, to = 0; from < pieces.length; from = ++to) {
      while (to + 1 < pieces.length && this.#continues(pieces[from], pieces[to], pieces[to + 1])) {
        to++;
      }
      const [first, last, previous, next] = [from, to, from - 1, to + 1].map((i) => pieces[i]);
      const startsOpen = openEnds(pieces, from, tolerance)[0];
      const endsOpen = openEnds(pieces, to, tolerance)[1];
      const proven = !isThreatened(last.x2, first.y1) || !!this.outlet.wasProven?.(first, last),
        marks = [startsOpen, endsOpen, proven].join();
      const old = this.#shown.get(first);
      if (old?.last === last && old.marks === marks) {
        shown.set(first, old);
        this.#shown.delete(first);
        continue;
      }
      // An open end lies level with the neighbour that beats it, to the last digit.
      fresh.push(() => {
        const start = pointAt(westEnd(first), 1, startsOpen ? previous.y2 : first.y1, proven);
        const shape = first === last && isPoint(first) ? start : {
          from: { ...start, open: startsOpen },
          to: {
            ...pointAt(eastEnd(last), 0, endsOpen ? next.x1 : last.x2, proven),
            open: endsOpen,
          },
        };
        shown.set(first, { key: this.outlet.show(shape), last, marks });
      });
    }
    for (const { key } of this.#shown.values()) this.outlet.withdraw(key);
    for (const show of fresh) show();
    this.#shown = shown;
  }

  /** Sets an end's level in objective k. Segments that meet share a solution, which saves memory. */
  #translator(): (end: FloatSolution, k: number, level: number, proven: boolean) => Point {
    let last: { values: Float64Array; solution: Point["solution"] } | undefined;
    return ({ values, point }, k, level, proven) => {
      if (last?.values !== values) {
        last = { values, solution: this.outlet.toSolution(values.map(withoutDust)) };
      }
      const levels = point.with(k, level).map(withoutDust);
      return { values: this.outlet.toValues(levels), solution: last.solution, proven };
    };
  }

  /** Whether `next` lengthens a straight run of one slice. */
  #continues(first: Piece<Edge>, last: Piece<Edge>, next: Piece<Edge>): boolean {
    const { tolerance } = this.front, { east, south } = stepBetween(last, next, tolerance);
    if (east || south) return false;
    const [normalX, normalY] = [first.y1 - next.y2, next.x2 - first.x1];
    const bend = normalX * (last.x2 - first.x1) + normalY * (last.y2 - first.y1);
    if (Math.abs(bend) > STRAIGHTNESS * (normalX * tolerance[0] + normalY * tolerance[1])) {
      return false;
    }
    const { values } = next.source.from;
    return first.source.from.values.every((x, j) => x === values[j] || !this.outlet.isInteger(j));
  }
}

/** Tells whether a point of one of the boxes could be as good as (x, y) in both objectives. */
function threatsFrom(
  boxes: readonly LevelBox[],
  tolerance: Pair,
): (x: number, y: number) => boolean {
  const corners = boxes.map(({ lower }) => lower.map((level, k) => Number(level) - tolerance[k]))
    .sort((a, b) => a[0] < b[0] ? -1 : +(a[0] > b[0]));
  let [passed, lowest] = [0, Infinity];
  // It is asked from west to east.
  return (x, y) => {
    for (; corners[passed]?.[0] <= x; passed++) lowest = Math.min(lowest, corners[passed][1]);
    return lowest <= y;
  };
}
