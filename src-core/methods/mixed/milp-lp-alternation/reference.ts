// The reference chain: an earlier slice's frontier, against which the next slice is tested.
import type { Pair } from "../../../frontier/pareto-tree/mod.ts";
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import { areApart } from "../linear-front.ts";

/** `normal · z ≤ normal · through`. */
export type Inequality = {
  readonly normal: Pair;
  readonly through: Pair;
  /** The edge's eastern end; none for the level line that ends the chain. */
  readonly next?: Pair;
};

/** §2.1: a point no higher than the chain's first vertex is dominated if it breaks all of these. */
export function extremeInequalities(chain: readonly FloatSolution[]): Inequality[] {
  return chain.map(({ point: through }, i) => {
    const next = chain[i + 1]?.point;
    if (!next) return { normal: [0, 1], through };
    const normal = [through[1] - next[1], next[0] - through[0]], length = Math.hypot(...normal);
    return { normal: normal.map((part) => part / length), through, next };
  });
}

/** One chain from overlapping parts of a slice's frontier. */
export function pooled(parts: readonly FloatSolution[][], tolerance: Pair): FloatSolution[] {
  const chain: FloatSolution[] = [];
  for (const vertex of parts.flat().sort((a, b) => a.point[0] - b.point[0])) {
    const last = chain.at(-1);
    if (!last || areApart(last.point, vertex.point, tolerance)) chain.push(vertex);
  }
  return chain;
}
