// Which options can still be the favourite of someone who judges by the weakest goal.
//
// Such a person has an allowance for each goal, and minimises the largest loss per allowance: a
// weighted Chebyshev distance, under which every efficient option can win. The allowances that fit
// a set of answers are closed under taking minima. So there is a least one that admits a given option,
// and the option can be the favourite exactly if no other lies strictly within that.
import type { Field } from "./field.ts";

/** The losses of two options. */
export type Preference = { chosen: readonly number[]; declined: readonly number[] };

/** Keeps quotients finite at a goal's best value. */
export const LEAST_LOSS = 1e-12;
/** Stretches are cut into parts no longer than this, and a part stays if any place on it may win. */
const PART_LENGTH = 1 / 1024;
/** Rounding never rules an option out. */
const MARGIN = 1e-9;
/** Stopping early at any of these limits only leaves more in the running. */
const MOST_SWEEPS = 30;
const MOST_RIVALS = 3000;
const MOST_COMPARISONS = 4_000_000;
const REMEMBERED_RIVALS = 24;

/** Single options, and short parts of stretches. They are known by their place in these lists. */
export class Parts {
  readonly width: number;
  readonly members: Int32Array;
  /** The shares of its member at which each part starts and ends. */
  readonly starts: Float64Array;
  readonly ends: Float64Array;
  /** The losses at each part's middle, and the least ones anywhere on it. */
  readonly middles: Float64Array;
  readonly ideals: Float64Array;

  constructor(field: Field) {
    const { from, to, width, size } = field, counts = new Int32Array(size);
    let total = 0;
    for (let i = 0; i < size; i++) {
      total += counts[i] = Math.ceil(field.lengthOf(i) / PART_LENGTH) || 1;
    }
    this.width = width;
    this.members = new Int32Array(total);
    [this.starts, this.ends] = [new Float64Array(total), new Float64Array(total)];
    this.middles = new Float64Array(total * width);
    this.ideals = field.hasStretches ? new Float64Array(total * width) : this.middles;
    for (let i = 0, part = 0; i < size; i++) {
      for (let j = 0; j < counts[i]; j++, part++) {
        const start = this.starts[part] = j / counts[i],
          end = this.ends[part] = (j + 1) / counts[i];
        this.members[part] = i;
        for (let k = 0; k < width; k++) {
          const first = from[i * width + k], run = to[i * width + k] - first, at = part * width + k;
          this.middles[at] = Math.max(LEAST_LOSS, first + run * (start + end) / 2);
          this.ideals[at] = Math.max(LEAST_LOSS, first + run * (run > 0 ? start : end));
        }
      }
    }
  }

  isSingle(part: number): boolean {
    const at = part * this.width;
    for (let k = 0; k < this.width; k++) {
      if (this.ideals[at + k] !== this.middles[at + k]) return false;
    }
    return true;
  }

  /** The largest loss per allowance. */
  strain(part: number, allowances: Float64Array): number {
    let most = 0;
    for (let k = 0; k < this.width; k++) {
      most = Math.max(most, this.middles[part * this.width + k] / allowances[k]);
    }
    return most;
  }

  /** Writes the least allowances that admit a part and fit the answers. True if the answers raised any. */
  allow(part: number, preferences: readonly Preference[], allowances: Float64Array): boolean {
    const { width, ideals } = this;
    for (let k = 0; k < width; k++) allowances[k] = ideals[part * width + k];
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      let raised = false;
      for (let j = 0; j < preferences.length; j++) {
        const { chosen, declined } = preferences[j];
        let strain = 0;
        // Only a goal on which the declined option is no better can be the reason for the answer.
        for (let k = 0; k < width; k++) {
          if (declined[k] >= chosen[k]) strain = Math.max(strain, declined[k] / allowances[k]);
        }
        for (let k = 0; k < width && strain > 0; k++) {
          if (chosen[k] <= allowances[k] * strain * (1 + MARGIN)) continue;
          allowances[k] = chosen[k] / strain;
          raised = true;
        }
      }
      if (!raised) return sweep > 0;
    }
    return true;
  }
}

/** Those of `running`, the parts left before the last answer, that are left after it. */
export function stillRunning(
  parts: Parts,
  running: Int32Array,
  preferences: readonly Preference[],
): Int32Array {
  const { width, middles } = parts, { declined } = preferences.at(-1)!;
  const allowances = new Float64Array(width), rivals: number[] = [];
  const stride = Math.ceil(running.length / MOST_RIVALS);
  const sample = running.filter((_, j) => j % stride === 0);
  // Comparisons are earned part by part, so that the last parts are examined as well as the first.
  const earning = MOST_COMPARISONS / running.length;
  let comparisons = MOST_COMPARISONS / 10;

  function isWithin(rival: number, strain: number): boolean {
    for (let k = 0; k < width; k++) {
      if (middles[rival * width + k] >= strain * allowances[k]) return false;
    }
    return true;
  }

  function isBeaten(): boolean {
    for (let j = 0; j < rivals.length; j++) {
      const rival = rivals[j];
      if (!isWithin(rival, 1 - MARGIN)) continue;
      rivals[j] = rivals[j >> 1];
      rivals[j >> 1] = rival;
      return true;
    }
    if (comparisons < sample.length) return false;
    comparisons -= sample.length;
    let best = -1, strain = 1 - MARGIN;
    for (let j = 0; j < sample.length; j++) {
      if (isWithin(sample[j], strain)) strain = parts.strain(best = sample[j], allowances);
    }
    if (best < 0) return false;
    if (rivals.unshift(best) > REMEMBERED_RIVALS) rivals.pop();
    return true;
  }

  function isDeclined(part: number): boolean {
    for (let k = 0; k < width; k++) if (middles[part * width + k] !== declined[k]) return false;
    return parts.isSingle(part);
  }

  return running.filter((part) => {
    comparisons += earning;
    return !isDeclined(part) && !(parts.allow(part, preferences, allowances) && isBeaten());
  });
}
