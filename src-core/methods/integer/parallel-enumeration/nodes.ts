// The tree of subproblems. It depends on the frontier alone, so subtrees need nothing of each other.
import type { Vector } from "../../../frontier/dominance.ts";

/** A true combination: the i-th point, found or dummy, bounds objective i. */
export type TreeNode = readonly Vector[];

/** The dummy points that leave the first `bounded` of `dimension` objectives without a bound. */
export function rootNode(bounded: number, dimension: number): TreeNode {
  return Array.from(
    { length: bounded },
    (_, i) => Array(dimension).fill(-Infinity).with(i, Infinity),
  );
}

/** Solutions of the node lie strictly below this. */
export function boundOf(node: TreeNode, dimension: number): Vector {
  return Array.from({ length: dimension }, (_, i) => node[i]?.[i] ?? Infinity);
}

/** The scions of a node with this optimum. The test is not strict, which allows for ties. */
export function childrenOf(node: TreeNode, optimum: Vector): TreeNode[] {
  return [...node.keys()]
    .filter((j) => node.every((point, i) => i === j || optimum[j] >= point[j]))
    .map((j) => node.with(j, optimum));
}

/** True at exactly one of the nodes that have this optimum. */
export function records(node: TreeNode, optimum: Vector): boolean {
  return node.every((point, i) =>
    point.every((level, m) => m <= i || m > node.length || level <= optimum[m])
  );
}
