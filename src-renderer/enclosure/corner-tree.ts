/** A k-d tree of corners. A leaf is one corner, and any other node the highest values below it. */
export type CornerTree = { top: readonly number[]; halves?: [CornerTree, CornerTree] };

/** There must be a corner. */
export function cornerTree(corners: readonly (readonly number[])[], axis: number = 0): CornerTree {
  if (corners.length === 1) return { top: corners[0] };
  const sorted = corners.toSorted((a, b) => a[axis] - b[axis]), middle = corners.length >> 1;
  const next = (axis + 1) % corners[0].length;
  const low = cornerTree(sorted.slice(0, middle), next),
    high = cornerTree(sorted.slice(middle), next);
  return { top: low.top.map((value, k) => Math.max(value, high.top[k])), halves: [low, high] };
}
