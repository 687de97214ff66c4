// A few options that stand for all the others, with as small a coverage error as is quickly found.
import { BISECTIONS, Clusters, sharesWithin } from "./coverage.ts";
import type { Field, Place } from "./field.ts";
import { spread } from "./spreading.ts";

export type Representation = { places: Place[]; error: number };

/** Distances that may be measured in improving on the first subset. It is a count, so results repeat. */
const EFFORT = 1_500_000;
const MOST_STARTS = 12;
/** A smaller error is only rounding, so further options would be the same again. */
const NO_ERROR = 1e-9;

/**
 * With two goals no subset of this size has a smaller error. With more, the error is at most twice
 * the least, as for any farthest-first traversal. The field must not be empty.
 */
export function representatives(field: Field, count: number): Representation {
  const tight = field.isChain()
    ? filled(field, bestOnChain(field, count), count)
    : searched(field, count);
  const { centres, error } = field.hasStretches
    ? tight
    : filled(field, spread(field, tight.centres, tight.error), count);
  return { places: centres.toSorted((a, b) => a.index - b.index || a.share - b.share), error };
}

type Subset = { centres: Place[]; owners: Uint8Array; error: number };

/** Adds the farthest option until there are enough. */
function filled(field: Field, first: readonly Place[], count: number): Subset {
  const clusters = new Clusters(field, first), { centres, owners } = clusters;
  while (true) {
    const { error, farthest } = clusters.coverage();
    if (centres.length >= count || error <= (field.hasStretches ? NO_ERROR : 0)) {
      return { centres, owners, error };
    }
    clusters.add(farthest);
  }
}

function searched(field: Field, count: number): Subset {
  let rounds = Math.max(1, EFFORT / (field.size * count)), best: Subset | undefined;
  const starts = Math.min(MOST_STARTS, field.size);
  for (let start = 0; start < starts && rounds > 0; start++) {
    let subset = filled(
      field,
      [{ index: Math.floor(start * field.size / starts), share: 0 }],
      count,
    );
    while (rounds-- > 0) {
      const next = filled(field, middlesOf(field, subset), count);
      if (next.error >= subset.error) break;
      subset = next;
    }
    if (!best || subset.error < best.error) best = subset;
  }
  return best!;
}

/** In each cluster, the member from which the farthest other one is nearest. */
function middlesOf({ from, width, size }: Field, { centres, owners }: Subset): Place[] {
  const lows = new Float64Array(centres.length * width).fill(Infinity);
  const highs = new Float64Array(centres.length * width).fill(-Infinity);
  for (let i = 0; i < size; i++) {
    for (let k = 0, box = owners[i] * width; k < width; k++) {
      const loss = from[i * width + k];
      if (loss < lows[box + k]) lows[box + k] = loss;
      if (loss > highs[box + k]) highs[box + k] = loss;
    }
  }
  const middles = [...centres], reaches = centres.map(() => Infinity);
  for (let i = 0; i < size; i++) {
    const owner = owners[i], box = owner * width;
    let reach = 0;
    for (let k = 0; k < width && reach < reaches[owner]; k++) {
      const loss = from[i * width + k];
      reach = Math.max(reach, loss - lows[box + k], highs[box + k] - loss);
    }
    if (reach < reaches[owner]) [middles[owner], reaches[owner]] = [{ index: i, share: 0 }, reach];
  }
  return middles;
}

/** Distance grows along a chain, so a greedy cover is the smallest for its radius. */
function bestOnChain(field: Field, count: number): Place[] {
  let [low, high, best] = [0, 1, [{ index: 0, share: 0 }]];
  for (let step = 0; step < BISECTIONS; step++) {
    const radius = (low + high) / 2, centres = coverOf(field, radius, count);
    if (centres) [high, best] = [radius, centres];
    else low = radius;
  }
  return best;
}

function coverOf(field: Field, radius: number, count: number): Place[] | undefined {
  const centres: Place[] = [];
  for (let next: Place = { index: 0, share: 0 }; next.index < field.size;) {
    if (centres.length === count) return undefined;
    const centre = lastWithin(field, next, radius), end = lastWithin(field, centre, radius);
    centres.push(centre);
    next = end.share < 1 ? end : { index: end.index + 1, share: 0 };
  }
  return centres;
}

function lastWithin(field: Field, start: Place, radius: number): Place {
  const centre = field.at(start), { from } = field;
  let [index, beyond] = [start.index, field.size];
  while (beyond - index > 1) {
    const middle = (index + beyond) >> 1;
    const gap = Math.max(from[2 * middle] - centre[0], centre[1] - from[2 * middle + 1]);
    if (gap <= radius) index = middle;
    else beyond = middle;
  }
  return { index, share: sharesWithin(field, index, centre, radius)[1] };
}
