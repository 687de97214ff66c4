// Section 3.1: the method that the paper measures itself against, with one MILP a node.
import type { FloatSolution } from "../../../../oracle/float/ledger.ts";
import { dot, normalOf } from "../../linear-front.ts";
import { noGood } from "../../no-good.ts";
import { minus } from "../cover.ts";
import type { Floor } from "../floor.ts";
import type { Tree, TreeNode } from "../tree.ts";

type Ends = readonly [FloatSolution, FloatSolution];

/** Phase 1: dichotomic search between two supported solutions. */
export function supportedBetween(tree: Tree, [west, east]: Ends, outer: Floor): TreeNode {
  const floor = outer.within([east.point[0], west.point[1]]);
  const expand = async (): Promise<TreeNode[]> => {
    const weights = normalOf(west.point, east.point);
    const best = await tree.oracle.minimizeFeasible({ weights, limits: [Infinity, Infinity] });
    await tree.slices.archive(best.values);
    const raised = floor.raisedTo(weights, best.point), { tolerance } = tree.front;
    const liesBetween = minus(best.point, west.point)[0] > tolerance[0] &&
      minus(best.point, east.point)[1] > tolerance[1];
    return liesBetween && dot(weights, minus(west.point, best.point)) > dot(weights, tolerance)
      ? [[west, best] as const, [best, east] as const].map((ends) =>
        supportedBetween(tree, ends, raised)
      )
      : [rankedBetween(tree, [west, east], raised, [west, east].map(({ values }) => values))];
  };
  return { floor, expand };
}

/** Phase 2: the triangle's next best binary vector, until its sum passes that of every local nadir. */
function rankedBetween(
  tree: Tree,
  ends: Ends,
  floor: Floor,
  met: readonly Float64Array[],
): TreeNode {
  const expand = async (): Promise<TreeNode[]> => {
    const { oracle, slices } = tree, weights = normalOf(ends[0].point, ends[1].point);
    const rows = met.map((values) => noGood(oracle.problem, slices.freeIn(oracle.problem), values));
    const next = await oracle.minimize({ weights, limits: floor.limits, rows });
    if (!next) return tree.fathom("infeasible");
    await slices.archive(next.values);
    return [rankedBetween(tree, ends, floor.raisedTo(weights, next.point), [...met, next.values])];
  };
  return { floor, expand };
}
