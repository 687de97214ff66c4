import type { Field, Place } from "./field.ts";

/** No goal is further from its best than `shortfall`, a share of its range. */
export type Evenest = Place & { shortfall: number };

/** The option whose largest loss is least. Of those that are level, the one with the least total. */
export function evenestOf(field: Field): Evenest {
  const { from, to, width, size, hasStretches } = field;
  let best: Evenest = { index: 0, share: 0, shortfall: Infinity }, leastTotal = Infinity;

  function consider(index: number, share: number): void {
    let shortfall = 0, total = 0;
    for (let at = index * width; at < (index + 1) * width; at++) {
      const loss = share === 1 ? to[at] : from[at] + share * (to[at] - from[at]);
      shortfall = Math.max(shortfall, loss);
      total += loss;
    }
    if (shortfall < best.shortfall || (shortfall === best.shortfall && total < leastTotal)) {
      [best, leastTotal] = [{ index, share, shortfall }, total];
    }
  }

  for (let index = 0; index < size; index++) {
    consider(index, 0);
    if (!hasStretches) continue;
    consider(index, 1);
    // Inside a stretch, the largest loss can be least only where two losses cross.
    for (let j = index * width, end = j + width; j < end; j++) {
      for (let k = j + 1; k < end; k++) {
        const [first, last] = [from[j] - from[k], to[j] - to[k]];
        if (first * last < 0) consider(index, first / (first - last));
      }
    }
  }
  return best;
}
