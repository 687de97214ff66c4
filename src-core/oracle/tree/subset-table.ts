// The subsets of a few yes/no departures, sorted by what they use of one row, so that the ones which
// fit a slack are looked up instead of tried (Horowitz and Sahni's meeting in the middle).

export const LARGEST_TABLE = 2048;

export class SubsetTable {
  size = 0;
  use = new Float64Array(LARGEST_TABLE + 1);
  cost = new Float64Array(LARGEST_TABLE);
  /** Bit i is set if the subset holds the i-th departure that was added. */
  members = new Int32Array(LARGEST_TABLE);
  #spare = { use: this.use.slice(), cost: this.cost.slice(), members: this.members.slice() };
  /** Equal stretches of use, each with the first subset that reaches it. */
  readonly #firstIn = new Int32Array(LARGEST_TABLE + 1);
  #perUse = 0;

  clear(): void {
    this.size = 1;
    this.use[0] = this.cost[0] = this.members[0] = 0;
  }

  /** At most doubles the table. Subsets that cost more than `gap` are left out. */
  add(bit: number, extraUse: number, extraCost: number, gap: number): void {
    const { use, cost, members, size } = this, merged = this.#spare;
    let count = 0;
    for (let without = 0, withIt = 0; without < size || withIt < size;) {
      if (withIt < size && cost[withIt] + extraCost > gap) withIt++;
      else if (withIt === size || (without < size && use[without] <= use[withIt] + extraUse)) {
        merged.use[count] = use[without];
        merged.cost[count] = cost[without];
        merged.members[count++] = members[without++];
      } else {
        merged.use[count] = use[withIt] + extraUse;
        merged.cost[count] = cost[withIt] + extraCost;
        merged.members[count++] = members[withIt++] | 1 << bit;
      }
    }
    this.use = merged.use;
    this.cost = merged.cost;
    this.members = merged.members;
    merged.use = use;
    merged.cost = cost;
    merged.members = members;
    this.size = count;
  }

  index(): void {
    const { use, size } = this;
    this.#perUse = size / (use[size - 1] - use[0] + 1);
    for (let stretch = 0, at = 0; stretch <= size; stretch++) {
      while (at < size && Math.floor((use[at] - use[0]) * this.#perUse) < stretch) at++;
      this.#firstIn[stretch] = at;
    }
    use[size] = Infinity;
  }

  /** A place before which every subset uses less than `least`. */
  before(least: number): number {
    const stretch = (least - this.use[0]) * this.#perUse;
    return stretch > 0 ? this.#firstIn[stretch < this.size ? stretch | 0 : this.size] : 0;
  }
}
