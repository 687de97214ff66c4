// Many subsets have the same coverage error. The one shown should also have options that differ.
import { distance, type Field, type Place } from "./field.ts";

/**
 * Moves each centre as far from the others as it can go while it still covers, within `radius`,
 * the options that no other does. For single options only.
 */
export function spread(field: Field, first: readonly Place[], radius: number): Place[] {
  const centres = [...first], covers = new Uint8Array(field.size);
  const covered = centres.map((centre) => within(field, boxAround(field.at(centre), radius)));
  for (const members of covered) for (const member of members) covers[member]++;
  for (let c = 0; c < centres.length; c++) {
    const own = covered[c].filter((member) => --covers[member] === 0);
    const others = centres.filter((_, j) => j !== c).map((centre) => field.at(centre));
    let widest = Math.min(...others.map((other) => distance(other, field.at(centres[c]))));
    for (const index of within(field, boxReaching(field, own, radius))) {
      const gap = gapTo(field, index, others, widest);
      if (gap > widest) [centres[c], widest] = [{ index, share: 0 }, gap];
    }
    for (const member of within(field, boxAround(field.at(centres[c]), radius))) covers[member]++;
  }
  return centres;
}

type Box = { lows: number[]; highs: number[] };

/** Keeps an option at exactly the radius inside, in spite of rounding. */
const SLACK = 1e-14;

function boxAround(centre: readonly number[], radius: number): Box {
  return { lows: centre.map((x) => x - radius), highs: centre.map((x) => x + radius) };
}

/** The places from which all these members are within the radius. */
function boxReaching({ from, width }: Field, members: Int32Array, radius: number): Box {
  const lows: number[] = Array(width).fill(-Infinity),
    highs: number[] = Array(width).fill(Infinity);
  for (const member of members) {
    for (let k = 0; k < width; k++) {
      lows[k] = Math.max(lows[k], from[member * width + k] - radius);
      highs[k] = Math.min(highs[k], from[member * width + k] + radius);
    }
  }
  return { lows, highs };
}

function within({ from, width, size }: Field, { lows, highs }: Box): Int32Array {
  const members = new Int32Array(size);
  let count = 0;
  for (let i = 0; i < size; i++) {
    let k = 0;
    while (
      k < width && from[i * width + k] >= lows[k] - SLACK && from[i * width + k] <= highs[k] + SLACK
    ) k++;
    if (k === width) members[count++] = i;
  }
  return members.subarray(0, count);
}

/** The distance to the nearest of the others. It is exact only above `floor`. */
function gapTo({ from, width }: Field, index: number, others: number[][], floor: number): number {
  let gap = Infinity;
  for (let j = 0; j < others.length && gap > floor; j++) {
    let own = 0;
    for (let k = 0; k < width; k++) {
      own = Math.max(own, Math.abs(from[index * width + k] - others[j][k]));
    }
    gap = Math.min(gap, own);
  }
  return gap;
}
