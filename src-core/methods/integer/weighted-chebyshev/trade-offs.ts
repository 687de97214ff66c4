// What the paper reads off a two-objective frontier (sections 3.1 and 3.5). The points are in any
// order, senses and units: on a frontier, a gain in one objective is a loss in the other.

type Pair = readonly number[];

/**
 * Between each two neighbours, the first objective's weight at which the norm ranks them equally
 * (equation 7). They rise, as the points get better in the first objective.
 */
export function breakpoints(points: readonly Pair[], ideal: Pair): number[] {
  const distances = points
    .map((point) => point.map((value, k) => Math.abs(value - ideal[k])))
    .sort((a, b) => b[0] - a[0]);
  return distances.slice(1).map(([, second], i) => second / (distances[i][0] + second));
}

/**
 * The most of objective `gained` that a move from `point` buys per unit of the other (equation 17).
 * Undefined where nothing can be gained. On part of a frontier it is only a lower bound.
 */
export function globalTradeOff(
  points: readonly Pair[],
  ideal: Pair,
  point: Pair,
  gained: 0 | 1,
): number | undefined {
  const distance = (values: Pair): number => Math.abs(values[gained] - ideal[gained]);
  const rates = points.filter((other) => distance(other) < distance(point)).map((other) =>
    Math.abs((other[gained] - point[gained]) / (other[1 - gained] - point[1 - gained]))
  );
  return rates.length > 0 ? rates.reduce((a, b) => Math.max(a, b)) : undefined;
}
