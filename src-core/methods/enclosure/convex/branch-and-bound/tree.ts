// The paper's Algorithm 3.1, and then a stage of our own that makes the enclosure thin. A box is let go
// only once its halves have taken its place, so the boxes cover the efficient decisions at every moment.
import type { Corner } from "../../../../frontier/enclosure/corner-tree.ts";
import { LocalBounds } from "../../../../frontier/enclosure/local-bounds.ts";
import { Halt } from "../../../../oracle/halt.ts";
import { type EnclosureSearch, pointOn, polished, rayThrough, stalled } from "../../search.ts";
import type { Bisection, DecisionBox } from "./bisection.ts";
import { type BoundedBox, type Bounding, cornersOf } from "./bounding.ts";
import type { WorkingList } from "./working-list.ts";

/** Boxes times variables. They all go into the result. */
const MOST_COORDINATES = 500_000;
/** How closely a search along a diagonal is solved, as a share of it. */
const RAISING_GAP = 0.1;

export class Tree {
  readonly #stored = new Set<BoundedBox>();
  #nodes = 0;

  constructor(
    private readonly search: EnclosureSearch,
    private readonly bounding: Bounding,
    private readonly bisection: Bisection,
    private readonly working: WorkingList,
  ) {
    working.add({ ...bisection.root, ideal: search.bounds.frame.lower, halfSpaces: [] });
  }

  async run(): Promise<void> {
    const { search, bounding, bisection, working } = this, { pacer } = search.oracle;
    search.track({
      cover: () => this.#boxes.flatMap(cornersOf),
      details: () => ({
        nodes: this.#nodes,
        integerSolves: bounding.integerSolves,
        boxes: this.#decisions(),
      }),
    });
    for (let box; (box = working.next());) {
      if (pacer.isDue) await pacer.pause();
      const parts = this.#nodes === 0 ? [box] : bounding.survives(box) ? bisection.halves(box) : [];
      const kept = await this.#bound(parts, box.ideal);
      working.boxes.delete(box);
      for (const part of kept) (bisection.isSmall(part) ? this.#stored : working).add(part);
    }
    // A step for each box in turn, so that the enclosure tightens everywhere at once.
    const wide = new Set(search.bounds.isThin ? [] : this.#stored);
    for (const box of wide) {
      if (pacer.isDue) await pacer.pause();
      wide.delete(box);
      for (const part of await this.#narrow(box)) wide.add(part);
    }
    for (const box of this.#stored) {
      if (pacer.isDue) await pacer.pause();
      if (!bounding.survives(box)) this.#stored.delete(box);
    }
  }

  get #boxes(): BoundedBox[] {
    return [...this.#stored, ...this.working.boxes];
  }

  async #bound(parts: readonly DecisionBox[], floor: Corner): Promise<BoundedBox[]> {
    const count = this.working.boxes.size + this.#stored.size, kept: BoundedBox[] = [];
    if (count * this.bisection.root.lower.length > MOST_COORDINATES) {
      throw new Halt("too-large", `the decisions need over ${count} boxes; ask for a larger delta`);
    }
    for (const part of parts) {
      this.#nodes++;
      const bounded = await this.bounding.bound(part, floor);
      if (bounded) kept.push(bounded);
    }
    return kept;
  }

  /**
   * A stored box that keeps the enclosure wide has its integers split, and then its bounds raised.
   * Returns the boxes that may need more of that.
   */
  async #narrow(box: BoundedBox): Promise<BoundedBox[]> {
    const { search: { bounds }, bisection, bounding } = this;
    if (!cornersOf(box).some((corner) => bounds.widestUpper(corner))) return [];
    const parts = !bounding.survives(box)
      ? []
      : bisection.hasFreeIntegers(box)
      ? await this.#bound(bisection.halves(box, true), box.ideal)
      : [await this.#raise(box)];
    this.#stored.delete(box);
    for (const part of parts) this.#stored.add(part);
    return parts;
  }

  /** Searches along the widest diagonal from each of its lower bounds. */
  async #raise(box: BoundedBox): Promise<BoundedBox> {
    const { search } = this, { oracle, bounds } = search;
    const raised = box.raised ??= new LocalBounds("lower", [box.ideal]);
    let hasShrunk = false;
    for (const lower of raised.all()) {
      const upper = raised.has(lower) && bounds.widestUpper(lower);
      if (!upper) continue;
      const ray = rayThrough(lower, upper), cutoff = search.solutions.length > 0 ? 1 : undefined;
      const { bound, value, best } = await oracle.minimize(
        { ...ray, box, gap: RAISING_GAP, cutoff },
      );
      if (best && value < 1) search.add(polished(search, best));
      bounds.excludeBelow(pointOn(ray, bound), raised);
      hasShrunk ||= bound > RAISING_GAP || value < 1 - RAISING_GAP;
    }
    if (!hasShrunk) throw stalled();
    return box;
  }

  /** A variable that nothing uses may take any value, so it is left out. */
  #decisions(): { variables: string[]; lower: number[][]; upper: number[][] } {
    const { model: { variables }, problem: { tape } } = this.search, used = new Set(tape.variables);
    const listed = [...variables.keys()].filter((j) =>
      used.has(j) || variables[j].lower === variables[j].upper
    );
    const boxes = this.#boxes;
    return {
      variables: listed.map((j) => variables[j].name),
      lower: boxes.map(({ lower }) => listed.map((j) => lower[j] + 0)),
      upper: boxes.map(({ upper }) => listed.map((j) => upper[j] + 0)),
    };
  }
}
