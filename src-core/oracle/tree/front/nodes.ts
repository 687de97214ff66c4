// The open nodes of a search along a front, depth first, each with the places where it may still
// reach below the envelope.
import type { Envelope } from "../../../frontier/envelope.ts";
import type { Certificate } from "../certificate.ts";

export type Node = {
  /** The domain's trail, and the tableau to start from. */
  mark: number;
  level: number;
  /** How many variables were free when they were last counted. */
  freeCount: number;
  /** The starts and ends of its open intervals, from west to east. Shared, so never changed. */
  open: readonly number[];
  /** The place that its relaxation aims at. */
  focus: number;
  /** The branching that leads to it. */
  readonly branch?: Branch;
};

export type Branch = {
  readonly variable: number;
  readonly value: number;
  readonly up: boolean;
  readonly parentBound: number;
};

/** What a certificate leaves open of a node's intervals. Gaps are in its own units. */
export type Remains = {
  readonly open: number[];
  /** Not above zero if the focus was closed. */
  readonly focusGap: number;
  readonly widestGap: number;
  readonly widestAt: number;
};

/**
 * Closes the places where the certificate's line is at most `margin` below the envelope. An interval
 * that is open by no more than `grace` goes too, or rounding would leave crumbs at each end.
 */
export function prune(
  { open: before, focus }: Node,
  { weights, bound }: Certificate,
  envelope: Envelope,
  margin: number,
  grace: number,
): Remains {
  const { places, heights } = envelope;
  const total = weights[0] + weights[1], tilt = (weights[0] - weights[1]) / 2;
  const floor = bound + total * margin, open: number[] = [];
  let widestGap = 0, widestAt = focus, focusGap = 0;
  for (let at = 0; at < before.length; at += 2) {
    const end = before[at + 1];
    let place = before[at], next = envelope.cornerAfter(place);
    let gap = total * envelope.heightAt(place, next) + tilt * place - floor;
    let start = place, peak = gap, peakAt = place;
    for (let isLast = false; !isLast; next++) {
      isLast = places[next] >= end;
      const nextPlace = isLast ? end : places[next];
      const height = isLast ? envelope.heightAt(end, next) : heights[next];
      const nextGap = total * height + tilt * nextPlace - floor;
      const crossing = gap > 0 !== nextGap > 0
        ? place + (nextPlace - place) * gap / (gap - nextGap)
        : nextPlace;
      if (!(gap > 0)) start = crossing;
      if (nextGap > peak) {
        peak = nextGap;
        peakAt = nextPlace;
      }
      if (isLast || !(nextGap > 0)) {
        const stop = nextGap > 0 ? nextPlace : crossing;
        if (peak > total * grace) {
          open.push(start, stop);
          if (start <= focus && focus <= stop) {
            focusGap = total * envelope.heightAt(focus) + tilt * focus - floor;
          }
          if (peak > widestGap) {
            widestGap = peak;
            // An end may be where an earlier line met the envelope, and aiming there would gain nothing.
            widestAt = peakAt > start && peakAt < stop ? peakAt : (start + stop + 2 * peakAt) / 4;
          }
        }
        peak = 0;
      }
      place = nextPlace;
      gap = nextGap;
    }
  }
  return { open, focusGap, widestGap, widestAt };
}
