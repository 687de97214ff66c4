// A run's front, and what is proven about it. Sweeps and steps both work on this.
import { Diagonal, Envelope } from "../../../frontier/envelope.ts";
import type { Edge, Front } from "../../../oracle/float/front.ts";
import type { FrontFrame } from "../../../oracle/float/front-sweep.ts";
import { Halt } from "../../../oracle/halt.ts";
import { FRONT_PROOF } from "../../../tolerances.ts";
import type { LevelBox, Remainder } from "../../method.ts";
import type { Opening } from "../opening.ts";
import { type Span, Stretches } from "./stretches.ts";

/** Each objective's range, as a height. It is large so that the simplex's tolerances are small in it. */
export const RANGE = 1024;
/** The share of the progress bar that is filled before any stretch is finished. */
const COARSE_SHARE = 0.25;

export class Proof implements Remainder {
  readonly front: Front;
  readonly diagonal: Diagonal;
  readonly frame: FrontFrame;
  readonly stretches: Stretches;
  readonly #resolution: number;
  #isRefuted = false;

  constructor(readonly opening: Opening) {
    const { west, east, ranges, front } = opening;
    const { tolerance } = this.front = front, units = ranges.map((range) => range / RANGE);
    const diagonal = this.diagonal = new Diagonal(units);
    const resolution = this.#resolution = diagonal.largest(tolerance);
    this.frame = {
      units,
      tolerance,
      nadir: [east.point[0], west.point[1]],
      fine: FRONT_PROOF.fine * resolution,
      rough: FRONT_PROOF.rough * resolution,
    };
    const [from, to] = [west, east].map(({ point: [x, y] }) => diagonal.place(x, y));
    this.stretches = new Stretches({ from, to }, RANGE);
  }

  get isRefuted(): boolean {
    return this.#isRefuted;
  }

  envelope({ from, to }: Span): Envelope {
    return new Envelope(this.front, this.diagonal, from, to);
  }

  /** The front's pieces over a span, as a sweep takes them. */
  known({ from, to }: Span): Float64Array {
    const pieces = this.front.pieces(this.diagonal.place, from, to);
    return Float64Array.from(pieces.flatMap(({ x1, y1, x2, y2 }) => [x1, y1, x2, y2]));
  }

  /**
   * Returns whether any of the edge was new.
   * @throws {Halt} if it lies where nothing was said to be, and then nothing counts as proven.
   */
  add({ from, to }: Edge): boolean {
    const isRefuted = [from, to].some(({ point: [x, y] }) => {
      const place = this.diagonal.place(x, y), height = this.diagonal.height(x, y);
      const allowed = this.stretches.depthAt(place) + FRONT_PROOF.refuted * this.#resolution;
      return !this.front.covers(this.diagonal.pointAt(place, height + allowed));
    });
    const isNew = this.front.add(from, to);
    if (isRefuted) this.#isRefuted = true;
    if (!this.#isRefuted) return isNew;
    throw new Halt(
      "solver-fault",
      "the solver found a solution where it had proven that none exists",
    );
  }

  regions(): LevelBox[] {
    if (this.#isRefuted) return [{ lower: [-Infinity, -Infinity], upper: [Infinity, Infinity] }];
    return this.stretches.boxes(this.envelope(this.stretches.whole), this.diagonal);
  }

  margins(): number[] | undefined {
    if (this.#isRefuted) return undefined;
    return this.frame.units.map((unit) => unit * (this.stretches.depth + this.frame.rough));
  }

  progress(): number {
    const done = (depth: number): number =>
      depth === 0 ? 1 : COARSE_SHARE * Math.min(1, Math.log(RANGE / depth) / Math.log(RANGE));
    const { all, whole } = this.stretches;
    return all.reduce((sum, { from, to, depth }) => sum + (to - from) * done(depth), 0) /
      (whole.to - whole.from);
  }
}
