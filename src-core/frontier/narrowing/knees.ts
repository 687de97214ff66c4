// Knees: where the frontier bulges most beyond the blends of the best option on each goal.
import { bestCase } from "./best-case.ts";
import { Contest } from "./contest.ts";
import type { Field, Place } from "./field.ts";

/** It beats some blend of the extremes on every goal by `bulge`, a share of that goal's range. */
export type Knee = Place & { bulge: number };

/** A frontier that bulges less has no knee. A further knee must also stand out by this much. */
export const LEAST_BULGE = 0.05;
const MOST_KNEES = 3;
const ROUNDING = 1e-9;

/** The greatest bulge first. Only two goals can have more than one. */
export function kneesOf(field: Field, extremes: readonly Place[]): Knee[] {
  if (field.width < 2) return [];
  return field.isChain() ? peaksOf(field) : greatestBulge(field, extremes);
}

/** The extremes of a chain are (0, 1) and (1, 0). The bulge is linear along a stretch, so ends suffice. */
function peaksOf(field: Field): Knee[] {
  const { from, to, size } = field, peaks: Knee[] = [];
  let peak: Knee | undefined, valley = 0;
  for (let end = 0; end < 2 * size; end++) {
    const index = end >> 1, share = end & 1, losses = share === 0 ? from : to;
    const bulge = (1 - losses[2 * index] - losses[2 * index + 1]) / 2;
    if (peak && bulge <= peak.bulge - LEAST_BULGE + ROUNDING) {
      peaks.push(peak);
      [peak, valley] = [undefined, bulge];
    } else if (bulge >= (peak ? peak.bulge + ROUNDING : Math.max(0, valley) + LEAST_BULGE)) {
      peak = { index, share, bulge };
    }
    valley = Math.min(valley, bulge);
  }
  return peaks.sort((a, b) => b.bulge - a.bulge).slice(0, MOST_KNEES);
}

/**
 * An option's bulge is the value of a matrix game against the extremes. The weights that solve it
 * also bound every other option's bulge, so few games are played.
 */
function greatestBulge(field: Field, extremes: readonly Place[]): Knee[] {
  const { from, width } = field, gains = (place: Place) => field.at(place).map((loss) => -loss);
  const corners = extremes.map(gains), bounds = new Float64Array(field.size).fill(Infinity);
  let knee: Knee | undefined, open = Int32Array.from(bounds.keys()), index = 0;
  while (open.length > 0) {
    const place = { index, share: 0 };
    const game = bestCase(new Contest([gains(place), ...corners]), 0);
    if (game && -game.lead >= (knee?.bulge ?? LEAST_BULGE)) knee = { ...place, bulge: -game.lead };
    const weights = game?.weights ?? field.goals.map(() => 1 / width);
    const level = Math.max(
      ...corners.map((corner) => corner.reduce((sum, gain, k) => sum - gain * weights[k], 0)),
    );
    const needed = knee ? knee.bulge + ROUNDING : LEAST_BULGE;
    bounds[index] = -Infinity;
    let left = 0;
    for (let j = 0; j < open.length; j++) {
      const i = open[j];
      let bound = level;
      for (let k = 0; k < width; k++) bound -= weights[k] * from[i * width + k];
      if (bound < bounds[i]) bounds[i] = bound;
      if (bounds[i] < needed) continue;
      open[left++] = i;
      if (bounds[i] > bounds[index]) index = i;
    }
    open = open.subarray(0, left);
  }
  return knee ? [knee] : [];
}
