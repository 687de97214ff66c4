/** Objective values, all minimised. Only comparisons are used, so floats and big integers serve. */
export type Vector = readonly (number | bigint)[];

type Levels = ArrayLike<number | bigint>;

/** Whether `a` is nowhere worse than `b`, leaving out component `ignored` if given. */
export function weaklyDominates(a: Levels, b: Levels, ignored: number = -1): boolean {
  for (let k = 0; k < a.length; k++) if (k !== ignored && a[k] > b[k]) return false;
  return true;
}

/** Whether `a` is everywhere better than `b`, leaving out component `ignored` if given. */
export function strictlyDominates(a: Vector, b: Vector, ignored: number = -1): boolean {
  for (let k = 0; k < a.length; k++) if (k !== ignored && a[k] >= b[k]) return false;
  return true;
}

export function compareLexicographically(a: Levels, b: Levels): number {
  for (let k = 0; k < a.length; k++) {
    if (a[k] < b[k]) return -1;
    if (a[k] > b[k]) return 1;
  }
  return 0;
}
