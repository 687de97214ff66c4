// The boxes that are still to be halved, and which of them comes next.
import type { Bounds } from "../../../../frontier/enclosure/bounds.ts";
import { Heap } from "../../../../oracle/nonlinear/heap.ts";
import type { BoundedBox } from "./bounding.ts";

type Measured = { readonly box: BoundedBox; readonly width: number };

/** The paper's order leaves one end of the enclosure untouched until last, so these turns go elsewhere. */
const WIDEST_EVERY = 3;

export class WorkingList {
  /** The two orders below may still hold boxes that have left it. */
  readonly boxes = new Set<BoundedBox>();
  /** The lexicographically least ideal point comes last. */
  readonly #byIdeal: BoundedBox[] = [];
  /** By the width when it was last measured. A width can only fall. */
  readonly #byWidth = new Heap<Measured>(({ width }) => -width);
  #turns = 0;

  constructor(private readonly bounds: Bounds, private readonly isMixed: boolean) {}

  add(box: BoundedBox): void {
    const sorted = this.#byIdeal;
    let [from, to] = [0, sorted.length];
    while (from < to) {
      const half = from + to >> 1, { ideal } = sorted[half];
      const k = ideal.findIndex((level, k) => level !== box.ideal[k]);
      if (k < 0 || ideal[k] > box.ideal[k]) from = half + 1;
      else to = half;
    }
    sorted.splice(from, 0, box);
    this.boxes.add(box);
    if (this.isMixed) this.#byWidth.push({ box, width: Infinity });
  }

  /** It stays among `boxes` until the caller deletes it. */
  next(): BoundedBox | undefined {
    let box = ++this.#turns % WIDEST_EVERY === 0 ? this.#widest() : undefined;
    while (this.boxes.size > 0 && !(box && this.boxes.has(box))) box = this.#byIdeal.pop();
    return box;
  }

  /** Undefined if none keeps the enclosure wide. */
  #widest(): BoundedBox | undefined {
    const { upper, epsilon } = this.bounds, heap = this.#byWidth;
    for (let box; (box = heap.pop()?.box);) {
      const width = this.boxes.has(box) && upper.farthest(box.ideal, epsilon, 1)?.edge;
      if (!width) continue;
      if (-width <= heap.leastKey) return box;
      heap.push({ box, width });
    }
    return undefined;
  }
}
