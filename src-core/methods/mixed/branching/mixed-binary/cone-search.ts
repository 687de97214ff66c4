// Section 5: the search of one cone, with one LP a node.
import type { Pair } from "../../../../frontier/pareto-tree/mod.ts";
import { localNadirs } from "../../../../frontier/pareto-tree/outline.ts";
import type { FloatSolution } from "../../../../oracle/float/ledger.ts";
import type { SidedRow } from "../../../../oracle/float/problem.ts";
import { combine } from "../../../../oracle/float/program.ts";
import { dot } from "../../linear-front.ts";
import { isInForce, noGood } from "../../no-good.ts";
import { minus } from "../cover.ts";
import type { Floor } from "../floor.ts";
import { type Bounds, fractionOf, narrowed } from "../slices.ts";
import type { Tree, TreeNode } from "../tree.ts";
import { type Cone, idealIn, nadirValue, wallsOf } from "./cones.ts";

export type Rules = { readonly paretoBranching: string; readonly integerBranching: string };

type Node = {
  readonly bounds: Bounds;
  readonly floor: Floor;
  readonly noGoods: readonly SidedRow[];
  /** No solution has a smaller sum of rescaled objectives. */
  readonly sum: number;
};

export class ConeSearch {
  /** The weights of that sum on the objectives as they are. */
  readonly #weights: Pair;
  readonly #walls: readonly SidedRow[];

  constructor(
    private readonly tree: Tree,
    private readonly cone: Cone,
    private readonly rules: Rules,
  ) {
    const { objectives, lower } = tree.oracle.problem, { ranges } = tree.opening;
    this.#weights = ranges.map((range) => 1 / range);
    this.#walls = wallsOf(cone).map((wall) => {
      const weights = wall.map((weight, k) => weight / ranges[k]);
      const upper = dot(weights, tree.whole.ideal);
      return { ...combine(objectives, weights, lower.length), lower: -Infinity, upper };
    });
  }

  root(): TreeNode {
    const { oracle: { problem: { lower, upper } }, whole } = this.tree;
    return this.#open({ bounds: { lower, upper }, floor: whole, noGoods: [], sum: 0 });
  }

  #open(node: Node): TreeNode {
    const expand = async (): Promise<TreeNode[]> =>
      (await this.#expand(node)).map((child) => this.#open(child));
    return { floor: node.floor, rank: node.sum, expand };
  }

  async #expand(parent: Node): Promise<Node[]> {
    const { tree } = this, { bounds, floor: { limits } } = parent;
    if (this.#liveNadirs(parent).length === 0) return tree.fathom("bound");
    const free = tree.slices.freeIn(bounds);
    if (free.length === 0) {
      await tree.slices.archive(bounds.lower);
      return tree.fathom("leaf");
    }
    const rows = [...this.#walls, ...parent.noGoods], weights = this.#weights;
    const optimum = await tree.oracle.minimize({ weights, limits, bounds, rows, relaxed: true });
    if (!optimum) return tree.fathom("infeasible");
    const node = this.#raised(parent, optimum.point);
    if (this.#liveNadirs(node).length === 0) return tree.fathom("bound");
    if (tree.slices.isIntegral(optimum)) return await this.#branchOnSolution(node, optimum, free);
    return this.#branchOnObjectives(node, optimum.point) ?? branchOnVariable(node, optimum, free);
  }

  #raised(node: Node, optimum: Pair): Node {
    const { whole, opening: { ranges } } = this.tree, [x, y] = this.#rescaled(optimum);
    const ideal = idealIn(this.cone, x + y).map((level, k) => whole.ideal[k] + level * ranges[k]);
    const floor = node.floor.raisedTo(this.#weights, optimum)
      .raisedTo([1, 0], ideal).raisedTo([0, 1], ideal);
    return { ...node, floor, sum: x + y };
  }

  /** Section 5.2. The local nadirs under which the node could still hold a new point. */
  #liveNadirs({ floor, sum }: Node): Pair[] {
    if (floor.isEmpty) return [];
    const { front, cover: { slack } } = this.tree, { tolerance } = front;
    const pieces = front.pieces((x) => x, floor.ideal[0], floor.limits[0]);
    return localNadirs(pieces, tolerance)
      .map((nadir) => minus(nadir, slack).map((level, k) => Math.min(level, floor.limits[k])))
      .filter((nadir) => nadirValue(this.cone, this.#rescaled(minus(nadir, tolerance))) > sum);
  }

  /** Sections 5.3 and 5.8. */
  async #branchOnSolution(node: Node, { values }: FloatSolution, free: number[]): Promise<Node[]> {
    const point = await this.tree.slices.archive(values);
    const rest = { ...node, noGoods: [...node.noGoods, noGood(node.bounds, free, values)] };
    if (!point || this.rules.integerBranching === "plain") return [rest];
    return limitedTo(rest, minus(point, this.tree.cover.slack));
  }

  /** Section 5.9. Undefined unless both children would exclude the LP's point, as they must to end. */
  #branchOnObjectives(node: Node, point: Pair): Node[] | undefined {
    const { front, cover: { slack } } = this.tree, { paretoBranching } = this.rules;
    if (paretoBranching === "none") return undefined;
    const [x, y] = minus(
      point.map((level, k) => Math.min(level, node.floor.limits[k])),
      front.tolerance,
    );
    if (paretoBranching === "plain") {
      const better = front.pieces((level) => level - slack[0], x, x)
        .map(({ x1, y1 }) => minus([x1, y1], slack))
        .find((corner) => corner[0] < x && corner[1] < y);
      return better && limitedTo(node, better);
    }
    const live = this.#liveNadirs(node);
    const west = live.findLast((nadir) => nadir[0] < x), east = live.find((nadir) => nadir[0] >= x);
    if (east && east[1] >= y) return undefined;
    return limitedTo(node, [west?.[0] ?? -Infinity, east?.[1] ?? -Infinity]);
  }

  #rescaled(point: Pair): Pair {
    return minus(point, this.tree.whole.ideal).map((level, k) => level * this.#weights[k]);
  }
}

/** One child for each objective, in which it is at most the corner's level. */
function limitedTo(node: Node, corner: Pair): Node[] {
  return corner.flatMap((level, k) =>
    level === -Infinity
      ? []
      : { ...node, floor: node.floor.within(node.floor.limits.with(k, level)) }
  );
}

/** Section 5.4. The most fractional variable, with its nearer value first. */
function branchOnVariable(node: Node, { values }: FloatSolution, free: number[]): Node[] {
  const j = free.reduce((a, b) => fractionOf(values[b]) > fractionOf(values[a]) ? b : a);
  return (values[j] < 0.5 ? [0, 1] : [1, 0]).map((value) => {
    const bounds = narrowed(node.bounds, j, value, value);
    return { ...node, bounds, noGoods: node.noGoods.filter((row) => isInForce(row, bounds)) };
  });
}
