// The nondominated part of a stream of points and segments, for two minimised objectives.
// Adelgren, Belotti and Gupte, "Efficient storage of Pareto points in biobjective mixed integer
// programming", 2018. Which ends are open follows from the neighbours (outline.ts).
import {
  allBalanced,
  balanced,
  counted,
  type Node,
  nodeOf,
  rebuilt,
  type Tree,
  treeOf,
  withoutItem,
} from "./balance.ts";
import { isClearOf, isWestOf, outside, type Pair, type Piece, pieceBetween } from "./piece.ts";

export { isPoint, type Pair, type Piece } from "./piece.ts";

/**
 * The paper's A1 to A4, and ours. `onPath` mends each node that an insertion visits, and `growth` is
 * the factor in size after which the whole tree is rebalanced.
 */
const SCHEDULES = {
  always: { onPath: undefined, first: 0, growth: 0 },
  periodic: { onPath: undefined, first: 100, growth: 2.01 },
  path: { onPath: balanced, first: Infinity, growth: Infinity },
  pathAndPeriodic: { onPath: balanced, first: 100, growth: 9 },
  rebuilding: { onPath: rebuilt, first: Infinity, growth: Infinity },
} as const;

export type Schedule = keyof typeof SCHEDULES;

/** Sorted input would outgrow the stack between two periodic rebalancings. */
const DEEPEST = 200;

export class ParetoTree<Source> {
  #root: Tree<Piece<Source>>;
  readonly #schedule: typeof SCHEDULES[Schedule];
  #dueAt: number;
  #onPath?: typeof balanced;
  #stored = 0;

  /** Per objective, `tolerance` is the positive difference up to which two levels count as equal. */
  constructor(readonly tolerance: Pair, schedule: Schedule = "rebuilding") {
    this.#schedule = SCHEDULES[schedule];
    this.#dueAt = this.#schedule.first;
  }

  get size(): number {
    return this.#root?.size ?? 0;
  }

  /** In edges. */
  get depth(): number {
    const depthOf = (tree: Tree<unknown>): number =>
      tree ? 1 + Math.max(depthOf(tree.west), depthOf(tree.east)) : -1;
    return depthOf(this.#root);
  }

  /** The distance between the best and the worst level stored. */
  range(objective: number): number {
    let [west, east] = [this.#root, this.#root];
    while (west?.west) west = west.west;
    while (east?.east) east = east.east;
    if (!west || !east) return 0;
    return objective === 0 ? east.item.x2 - west.item.x1 : west.item.y1 - east.item.y2;
  }

  /** Takes back what `pieces` gave, in place of all that it holds. */
  restore(pieces: readonly Piece<Source>[]): void {
    this.#root = treeOf(pieces, 0, pieces.length);
  }

  /** Returns whether any of the segment was stored. */
  insert(a: Pair, b: Pair, source: Source): boolean {
    // Otherwise a repeat would replace its own trimmed copy.
    if (this.covers(a, b)) return false;
    this.#onPath = this.#schedule.onPath;
    if (this.size >= this.#dueAt) {
      this.#root = allBalanced(this.#root);
      this.#dueAt = Math.max(this.#schedule.first, this.#schedule.growth * this.size);
    }
    const before = this.#stored;
    this.#root = this.#insert(this.#root, pieceBetween(a, b, source, this.tolerance), 0);
    return this.#stored > before;
  }

  /** The parts of a point or segment that nothing stored weakly dominates, from west to east. */
  uncovered(a: Pair, b: Pair = a): Piece<undefined>[] {
    const { tolerance } = this;
    const visit = (tree: Tree<Piece<Source>>, piece: Piece<undefined>): Piece<undefined>[] => {
      if (!tree) return [piece];
      if (isClearOf(piece, tree.item, tolerance)) return visit(tree.west, piece);
      if (isClearOf(tree.item, piece, tolerance)) return visit(tree.east, piece);
      return outside(piece, tree.item, tolerance).flatMap((part) => {
        // A part that dominates the node may be dominated on either side of it.
        const west = part.x1 < tree.item.x1 ? visit(tree.west, part) : [part];
        return west.flatMap((rest) => rest.y2 < tree.item.y2 ? visit(tree.east, rest) : [rest]);
      });
    };
    return visit(this.#root, pieceBetween(a, b, undefined, tolerance));
  }

  covers(a: Pair, b: Pair = a): boolean {
    return this.uncovered(a, b).length === 0;
  }

  /**
   * From west to east. With `place`, which must not fall in that direction, only the pieces that reach
   * between two places, and the nearest beyond on either side.
   */
  pieces(
    place: (x: number, y: number) => number = () => 0,
    from: number = 0,
    to: number = 0,
  ): Piece<Source>[] {
    const pieces: Piece<Source>[] = [];
    const visit = (tree: Tree<Piece<Source>>): void => {
      if (!tree) return;
      const { item } = tree, isBefore = place(item.x2, item.y2) < from;
      const isAfter = place(item.x1, item.y1) > to;
      if (isBefore) pieces.length = 0;
      else visit(tree.west);
      const last = pieces.at(-1);
      if (last && place(last.x1, last.y1) > to) return;
      pieces.push(item);
      if (!isAfter) visit(tree.east);
    };
    visit(this.#root);
    return pieces;
  }

  /** Algorithm 1. */
  #insert(tree: Tree<Piece<Source>>, piece: Piece<Source>, depth: number): Tree<Piece<Source>> {
    const { tolerance } = this;
    for (; tree; tree = withoutItem(tree)) {
      if (isClearOf(piece, tree.item, tolerance)) {
        tree.west = this.#insert(tree.west, piece, depth + 1);
        return this.#mended(tree);
      }
      if (isClearOf(tree.item, piece, tolerance)) {
        tree.east = this.#insert(tree.east, piece, depth + 1);
        return this.#mended(tree);
      }
      const parts = outside(piece, tree.item, tolerance);
      if (parts.length === 0) return tree;
      if (outside(tree.item, piece, tolerance).length === 0) continue;
      let kept = [tree.item];
      for (const part of parts) kept = kept.flatMap((own) => outside(own, part, tolerance));
      if (kept.length === 0) continue;
      tree.item = kept[0];
      for (const own of kept.slice(1).reverse()) tree.east = nodeOf(own, tree.east);
      for (const part of parts) {
        const side = isWestOf(part, tree.item, tolerance) ? "west" : "east";
        tree[side] = this.#insert(tree[side], part, depth + 1);
      }
      return this.#mended(tree);
    }
    if (depth > DEEPEST) this.#onPath ??= rebuilt;
    this.#stored++;
    return nodeOf(piece);
  }

  #mended(node: Node<Piece<Source>>): Node<Piece<Source>> {
    return this.#onPath ? this.#onPath(counted(node)) : counted(node);
  }
}
