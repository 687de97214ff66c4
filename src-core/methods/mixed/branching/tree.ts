// The search that both branching methods run: the open nodes, the workers, and what is left to prove.
import type { Pair } from "../../../frontier/pareto-tree/mod.ts";
import type { CheckedFloatOracle } from "../../../oracle/float/checked-oracle.ts";
import type { Front } from "../../../oracle/float/front.ts";
import { Halt } from "../../../oracle/halt.ts";
import type { FloatSearch, LevelBox, Remainder } from "../../method.ts";
import type { OptionSpecs, OptionValues } from "../../options.ts";
import { workLoop } from "../../work-loop.ts";
import type { Opening } from "../opening.ts";
import { Cover, stepSlack } from "./cover.ts";
import { Floor } from "./floor.ts";
import { distanceGap, hypervolumeGap } from "./gaps.ts";
import { SliceArchive } from "./slices.ts";

export type TreeNode = {
  /** Bounds the solutions that the node answers for. It may rise during `expand`. */
  readonly floor: Floor;
  /** The node of least rank is searched next. Without ranks the search is depth first. */
  readonly rank?: number;
  /** Nodes that hold all its solutions that the front does not cover. The first is searched first. */
  expand(): Promise<TreeNode[]>;
};

/** `share` is the node's part of the progress bar. */
type Entry = { readonly node: TreeNode; readonly share: number };

const NODES_BETWEEN_GAP_TESTS = 25;
/** With more open nodes, or variables' bounds in them, the search goes depth first to save memory. */
const MOST_RANKED = { nodes: 5000, bounds: 1e7 };

export const TREE_OPTIONS: OptionSpecs = {
  "hypervolume-gap": {
    help: "stop, as partial, once at most this percentage of the dominated area can be missing",
    default: 0,
    min: 0,
    max: 100,
  },
};

export class Tree implements Remainder {
  readonly oracle: CheckedFloatOracle;
  readonly front: Front;
  readonly cover: Cover;
  readonly slices: SliceArchive;
  /** The box between the two ends of the frontier. */
  readonly whole: Floor;
  readonly #waiting: Entry[] = [];
  readonly #running = new Set<Entry>();
  /** Nodes that hold nothing better than the front by more than the user's epsilon. */
  readonly #setAside: Floor[] = [];
  readonly #fathomed: Record<string, number> = {};
  /** What a distance of 1 is in each objective. */
  readonly #units: Pair;
  #nodes = 0;
  #done = 0;

  constructor(
    private readonly search: FloatSearch,
    readonly opening: Opening,
    private readonly options: OptionValues,
  ) {
    const { west, east, ranges, front } = opening, { oracle, epsilon } = search;
    this.oracle = oracle;
    this.front = front;
    this.cover = new Cover(front, stepSlack(oracle.problem, [west, east]));
    this.slices = new SliceArchive(oracle, front);
    this.whole = new Floor([[west.point[0], east.point[1]]], [east.point[0], west.point[1]]);
    this.#units = epsilon?.relative === false ? [1, 1] : ranges;
  }

  /** Returns only once nothing is missing. */
  async explore(root: TreeNode): Promise<void> {
    this.#waiting.push({ node: root, share: 1 });
    this.search.track(this);
    await workLoop(this.oracle, () => {
      const entry = this.#waiting.pop();
      return entry && (() => this.#visit(entry));
    });
    if (this.#openFloors().length > 0) throw new Halt("epsilon");
  }

  /** Counts a node as closed by a rule. Gives its children, which are none. */
  fathom(rule: string): [] {
    this.#fathomed[rule] = (this.#fathomed[rule] ?? 0) + 1;
    return [];
  }

  regions(): LevelBox[] {
    // Many nodes end at the same local nadirs, and one box will do for them.
    const byLimits = Map.groupBy(this.#openFloors(), ({ limits }) => limits.join());
    return [...byLimits.values()].map((floors) => ({
      lower: [0, 1].map((k) => floors.reduce((a, { ideal }) => Math.min(a, ideal[k]), Infinity)),
      upper: floors[0].limits,
    }));
  }

  margins(): number[] {
    const units = this.#units, guess = this.search.epsilon?.amount || 1;
    const distance = distanceGap(this.front, this.#openFloors(), units, guess);
    return units.map((unit) => distance * unit);
  }

  progress(): number {
    return Math.min(1, this.#done);
  }

  details(): Record<string, unknown> {
    const floors = this.#openFloors();
    return {
      nodes: this.#nodes,
      slices: this.slices.count,
      fathomed: { ...this.#fathomed },
      hypervolumeGap: hypervolumeGap(this.front, floors, this.whole.limits),
      hausdorffGap: 100 * distanceGap(this.front, floors, this.opening.ranges),
    };
  }

  async #visit(entry: Entry): Promise<void> {
    // A node whose solve fails stays here, and so stays open.
    this.#running.add(entry);
    const { node, share } = entry;
    const children = this.#closesUnsolved(node.floor) ? [] : await this.#expand(node);
    this.#running.delete(entry);
    for (const child of children.toReversed()) {
      this.#enqueue({ node: child, share: share / children.length });
    }
    if (children.length === 0) this.#done += share;
  }

  #enqueue(entry: Entry): void {
    const waiting = this.#waiting, { rank } = entry.node;
    const room = Math.min(MOST_RANKED.nodes, MOST_RANKED.bounds / this.oracle.problem.lower.length);
    if (rank === undefined || waiting.length > room) return void waiting.push(entry);
    let [low, high] = [0, waiting.length];
    while (low < high) {
      const middle = low + high >> 1;
      if ((waiting[middle].node.rank ?? 0) >= rank) low = middle + 1;
      else high = middle;
    }
    waiting.splice(low, 0, entry);
  }

  #closesUnsolved(floor: Floor): boolean {
    if (this.cover.coversFloor(floor)) return true;
    const amount = this.search.epsilon?.amount;
    if (!amount) return false;
    const nearly = new Cover(this.front, this.#units.map((unit) => amount * unit));
    if (!this.cover.openParts(floor).every((part) => nearly.coversFloor(part))) return false;
    this.#setAside.push(floor);
    return true;
  }

  #expand(node: TreeNode): Promise<TreeNode[]> {
    const enough = Number(this.options["hypervolume-gap"]);
    if (enough > 0 && this.#nodes % NODES_BETWEEN_GAP_TESTS === 1) {
      const gap = hypervolumeGap(this.front, this.#openFloors(), this.whole.limits);
      if (gap <= enough) throw new Halt("epsilon");
    }
    this.#nodes++;
    return node.expand();
  }

  #openFloors(): Floor[] {
    return [...this.#waiting, ...this.#running].map(({ node }) => node.floor)
      .concat(this.#setAside)
      .flatMap((floor) => this.cover.openParts(floor));
  }
}
