// What the parts of the method share in one run.
import type { Pair } from "../../../frontier/pareto-tree/mod.ts";
import type { CheckedFloatOracle } from "../../../oracle/float/checked-oracle.ts";
import type { Front } from "../../../oracle/float/front.ts";
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import type { Box } from "../boxes.ts";
import { areApart, depthBelow, dot } from "../linear-front.ts";
import { type Opening, strictSteps } from "../opening.ts";
import { Slices } from "../slices.ts";

/** A stretch of the frontier with nothing left to find between its ends: a segment, or a point. */
export type Span = Box;

export const spanAt = (solution: FloatSolution): Span => ({ west: solution, east: solution });

export class Scene {
  readonly front: Front;
  readonly ranges: Pair;
  readonly slices: Slices;
  /** Per objective, what is taken off a limit to make it strict: the paper's ε. */
  readonly steps: Pair;
  /** Whether an objective takes whole values only, so that its step of 1 passes over nothing. */
  readonly isWhole: readonly boolean[];

  constructor(readonly oracle: CheckedFloatOracle, opening: Opening) {
    const { objectives, integer } = oracle.problem, { front, ranges } = opening;
    [this.front, this.ranges] = [front, ranges];
    this.slices = new Slices(oracle, front.tolerance);
    this.isWhole = objectives.map(({ indices, values }, k) =>
      front.tolerance[k] < 0.25 &&
      indices.every((j, i) => integer[j] && Number.isInteger(values[i]))
    );
    this.steps = strictSteps(oracle.problem, opening).map((step, k) => this.isWhole[k] ? 1 : step);
  }

  /** Grows along the frontier from west to east. */
  placeOf({ point }: FloatSolution): number {
    return point[0] / this.ranges[0] - point[1] / this.ranges[1];
  }

  /** Twice the tolerance, since an edge may hide a vertex that lies one tolerance below it. */
  isBelow(normal: Pair, through: Pair, point: Pair): boolean {
    return depthBelow(normal, through, point) > 2 * dot(normal, this.front.tolerance);
  }

  /** Adds to the front what a solution's slice has within limits, and returns those vertices. */
  async addSlice(member: FloatSolution, limits: Pair): Promise<FloatSolution[]> {
    const chain = await this.slices.chain(member, limits);
    this.front.addChain(chain);
    return chain;
  }

  /** What is left of a box: a box between each two neighbours that differ in both objectives. */
  boxesAround(spans: readonly Span[], box: Box): Box[] {
    const inOrder = spans.toSorted((a, b) => this.placeOf(a.west) - this.placeOf(b.west));
    const boxes: Box[] = [];
    let reached = box.west;
    for (const { west, east } of [...inOrder, spanAt(box.east)]) {
      if (areApart(reached.point, west.point, this.front.tolerance)) {
        boxes.push({ west: reached, east: west });
      }
      if (this.placeOf(east) > this.placeOf(reached)) reached = east;
    }
    return boxes;
  }
}
