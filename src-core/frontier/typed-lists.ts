export function copied<List extends Float64Array | Int32Array>(old: List, longer: List): List {
  longer.set(old);
  return longer;
}

/** Whether a point is nowhere above another. Going on to the end spares a branch that cannot be predicted. */
export function isWithin(
  low: ArrayLike<number>,
  lowAt: number,
  high: ArrayLike<number>,
  highAt: number,
  dimension: number,
): boolean {
  let misses = 0;
  for (let k = 0; k < dimension; k++) misses |= +(low[lowAt + k] > high[highAt + k]);
  return misses === 0;
}
