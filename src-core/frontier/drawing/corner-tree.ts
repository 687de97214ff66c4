type Corner = readonly number[];

/** A k-d tree of corners. A leaf is one corner, and any other node the highest values below it. */
export type CornerTree = { top: Corner; halves?: [CornerTree, CornerTree] };

/** There must be a corner. */
export function cornerTree(corners: readonly Corner[], axis: number = 0): CornerTree {
  if (corners.length === 1) return { top: corners[0] };
  // One corner stands in for the median, since sorting would take most of the time. Ties alternate.
  const pivot = corners[corners.length >> 1][axis], below: Corner[] = [], above: Corner[] = [];
  let ties = 0;
  for (const corner of corners) {
    const isBelow = corner[axis] === pivot ? ties++ % 2 === 0 : corner[axis] < pivot;
    (isBelow ? below : above).push(corner);
  }
  if (above.length === 0) above.push(below.pop()!);
  const next = (axis + 1) % corners[0].length;
  const low = cornerTree(below, next), high = cornerTree(above, next);
  return { top: low.top.map((value, k) => Math.max(value, high.top[k])), halves: [low, high] };
}
