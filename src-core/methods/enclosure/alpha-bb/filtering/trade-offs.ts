// The archive of the pair (aim, breach), and its two points on either side of feasibility.
import { Archive } from "../../../../frontier/archive.ts";

/** `point` is the aim's value and the largest breach, which is positive unless this is a solution. */
export type TradeOff = { readonly point: readonly number[]; readonly values: ArrayLike<number> };

export class TradeOffs {
  /** The paper's q¹ and q². */
  leastInfeasible?: TradeOff;
  bestFeasible?: TradeOff;
  readonly #archive = new Archive<TradeOff>();

  /** Points that are worse than `cutoff` are of no interest. */
  constructor(private readonly cutoff: number) {}

  /** From the best value to the least breach. */
  get entries(): TradeOff[] {
    return this.#archive.entries.toSorted((a, b) => a.point[0] - b.point[0]);
  }

  /** The local upper bound between the two, below which every minimiser lies. It can also rise. */
  get upperBound(): [value: number, breach: number] {
    return [
      this.bestFeasible?.point[0] ?? this.cutoff,
      this.leastInfeasible?.point[1] ?? Infinity,
    ];
  }

  add(entry: TradeOff): void {
    if (entry.point[0] > this.cutoff || !this.#archive.add(entry)) return;
    this.leastInfeasible = this.bestFeasible = undefined;
    let [least, best] = [Infinity, Infinity];
    for (const other of this.#archive.entries) {
      const [value, breach] = other.point;
      if (breach > 0 && breach < least) [this.leastInfeasible, least] = [other, breach];
      if (breach <= 0 && value < best) [this.bestFeasible, best] = [other, value];
    }
  }
}
