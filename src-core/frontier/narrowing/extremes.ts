import type { Field, Place } from "./field.ts";

/** Along stretches, losses closer than this differ only by rounding. */
const LEVEL = 1e-12;

/**
 * The best option on each goal that varies. Of those that are level, it is the one with the least
 * total loss on the other goals, so none of them beats it.
 */
export function extremesOf(field: Field): Place[] {
  const { width, size, hasStretches } = field, level = hasStretches ? LEVEL : 0;
  const extremes = field.goals.map(() => ({ index: 0, share: 0, loss: Infinity, total: Infinity }));
  for (const share of hasStretches ? [0, 1] : [0]) {
    const losses = share === 0 ? field.from : field.to;
    for (let index = 0; index < size; index++) {
      let total = 0;
      for (let k = 0; k < width; k++) total += losses[index * width + k];
      for (let k = 0; k < width; k++) {
        const loss = losses[index * width + k], best = extremes[k];
        if (loss < best.loss - level || (loss <= best.loss + level && total < best.total - level)) {
          extremes[k] = { index, share, loss, total };
        }
      }
    }
  }
  return extremes.map(({ index, share }) => ({ index, share }));
}
