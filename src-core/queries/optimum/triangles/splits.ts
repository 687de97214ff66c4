// The paper's ways to new nondominated points in a box (§3.1, §3.4).
import type { Pair } from "../../../frontier/pareto-tree/mod.ts";
import type { Box } from "../../../methods/mixed/boxes.ts";
import { areApart, depthBelow, dot, normalOf } from "../../../methods/mixed/linear-front.ts";
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import type { FloatSpace } from "../../space/float-space.ts";

/** The corner that is best in objective k. */
export const cornerOf = ({ west, east }: Box, k: number): FloatSolution => k === 0 ? west : east;

export class Splits {
  constructor(
    private readonly space: FloatSpace,
    private readonly tolerance: Pair,
    private readonly steps: Pair,
    private readonly skipsSecondStage: boolean,
  ) {}

  /** Tip 1: the corners are nondominated, so upper limits alone describe a box. */
  limitsOf({ west, east }: Box): number[] {
    return [this.space.limitsAt(east)[0], this.space.limitsAt(west)[1]];
  }

  /** The box's corners and its supported points between, from west to east. */
  async weightedSums(box: Box): Promise<FloatSolution[]> {
    const { west, east } = box;
    if (!areApart(west.point, east.point, this.tolerance)) return [west, east];
    const weights = normalOf(west.point, east.point), limits = this.limitsOf(box);
    const best = await this.space.oracle.minimizeFeasible({ weights, limits }, west.values);
    if (depthBelow(weights, west.point, best.point) <= dot(weights, this.tolerance)) {
      return [west, east];
    }
    const [before, after] = await Promise.all([
      this.weightedSums({ west, east: best }),
      this.weightedSums({ west: best, east }),
    ]);
    return [...before, ...after.slice(1)];
  }

  /**
   * Cuts a box halfway in objective k. Returns the nondominated points next to the cut: `near` on the
   * side that is better in k, and `far` on the other. They are one if it lies on the cut.
   */
  async halve(box: Box, k: number): Promise<{ near: FloatSolution; far: FloatSolution }> {
    const other = 1 - k, middle = (box.west.point[k] + box.east.point[k]) / 2;
    const near = await this.lexicographic(box, other, middle);
    if (middle - near.point[k] <= this.tolerance[k]) return { near, far: near };
    return { near, far: await this.lexicographic(box, k, near.point[other] - this.steps[other]) };
  }

  /** Minimises objective k under a limit on the other, and then that other. */
  async lexicographic(box: Box, k: number, limit: number): Promise<FloatSolution> {
    const { oracle } = this.space, other = 1 - k, corner = cornerOf(box, other);
    if (limit <= corner.point[other]) return corner;
    const limits = this.limitsOf(box).with(other, limit);
    const first = await oracle.minimizeFeasible(
      { weights: [0, 0].with(k, 1), limits },
      corner.values,
    );
    if (this.skipsSecondStage && first.point[k] >= corner.point[k] - this.tolerance[k]) {
      return corner;
    }
    return await oracle.minimizeFeasible({
      weights: [0, 0].with(other, 1),
      limits: this.space.limitsAt(first),
    }, first.values);
  }
}
