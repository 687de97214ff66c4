// Options and stretches as losses, from 0 at a goal's best to 1 at its worst, in flat arrays.
import type { Goal } from "../../model/classify.ts";

type Values = readonly number[];

/** Goal values in the user's units. For single options alone, `to` is the same list as `from`. */
export type Ends = { from: readonly Values[]; to: readonly Values[] };
export type Bounds = { best: number; worst: number };
/** A `share` of the way along the member at `index`. */
export type Place = { index: number; share: number };

/** A goal that varies by less than this share of its size does so only by rounding. */
const ROUNDING = 1e-13;

export function boundsOf({ from, to }: Ends, goals: readonly Pick<Goal, "sense">[]): Bounds[] {
  const least = goals.map(() => Infinity), most = goals.map(() => -Infinity);
  for (const list of from === to ? [from] : [from, to]) {
    for (const values of list) {
      for (let k = 0; k < values.length; k++) {
        if (values[k] < least[k]) least[k] = values[k];
        if (values[k] > most[k]) most[k] = values[k];
      }
    }
  }
  return goals.map(({ sense }, k) =>
    sense === "min" ? { best: least[k], worst: most[k] } : { best: most[k], worst: least[k] }
  );
}

export class Field {
  /** The goals that vary. Only they have a loss. */
  readonly goals: number[];
  readonly width: number;
  readonly size: number;
  readonly hasStretches: boolean;
  /** `width` losses for each member. */
  readonly from: Float64Array;
  readonly to: Float64Array;

  constructor(ends: Ends, readonly bounds: readonly Bounds[]) {
    this.goals = bounds.flatMap(({ best, worst }, k) =>
      Math.abs(worst - best) > ROUNDING * Math.abs(best) ? [k] : []
    );
    [this.width, this.size] = [this.goals.length, ends.from.length];
    this.hasStretches = ends.from !== ends.to;
    this.from = this.#flatten(ends.from);
    this.to = this.hasStretches ? this.#flatten(ends.to) : this.from;
  }

  lossesOf(values: Values): number[] {
    return [...this.#flatten([values])];
  }

  at({ index, share }: Place): number[] {
    return this.goals.map((_, k) => {
      const [from, to] = [this.from[index * this.width + k], this.to[index * this.width + k]];
      return share === 1 ? to : from + share * (to - from);
    });
  }

  /** The largest difference on any goal between the two ends of a member. */
  lengthOf(index: number): number {
    return this.hasStretches
      ? distance(this.at({ index, share: 0 }), this.at({ index, share: 1 }))
      : 0;
  }

  /** Whether there are two goals, and the members run from the best on one to the best on the other. */
  isChain(): boolean {
    const { from, to, size, width } = this, slack = 1e-7;
    for (let i = 0; width === 2 && i < 2 * size; i += 2) {
      if (to[i] < from[i] - slack || to[i + 1] > from[i + 1] + slack) return false;
      if (i > 0 && (from[i] < to[i - 2] - slack || from[i + 1] > to[i - 1] + slack)) return false;
    }
    return width === 2;
  }

  #flatten(list: readonly Values[]): Float64Array {
    const { goals, width } = this, losses = new Float64Array(list.length * width);
    const bests = goals.map((goal) => this.bounds[goal].best);
    const ranges = goals.map((goal, k) => this.bounds[goal].worst - bests[k]);
    for (let i = 0; i < list.length; i++) {
      const values = list[i];
      for (let k = 0; k < width; k++) {
        losses[i * width + k] = (values[goals[k]] - bests[k]) / ranges[k];
      }
    }
    return losses;
  }
}

/** The largest difference on any goal. */
export function distance(a: Values, b: Values): number {
  return a.reduce((most, loss, k) => Math.max(most, Math.abs(loss - b[k])), 0);
}
