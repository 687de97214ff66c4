// "This or that?": the next question, and what the answers so far leave in the running.
import { distance, type Field, type Place } from "./field.ts";
import { LEAST_LOSS, Parts, type Preference, stillRunning } from "./running.ts";

/** Two options by their goal values. `choice` is the one preferred, or null for a skipped question. */
export type Reply = { pair: [number[], number[]]; choice: 0 | 1 | null };
/** The shares of a member that are in the running. */
export type Remnant = { index: number; from: number; to: number };
/** There is no `question` once none would tell those left apart, and no `suggestion` if none is left. */
export type Standing = { remnants: Remnant[]; question?: [Place, Place]; suggestion?: Place };

/** A trial is a way to judge that fits the answers. `strains` has the candidate's result in each. */
type Candidate = { place: Place; losses: number[]; isSingle: boolean; strains: number[] };

/** Questions are drawn from this many options, and put to this many trials. */
const [CANDIDATES, TRIALS] = [24, 160];
/** Places on stretches that are closer than this are not worth a question. */
const LEAST_DIFFERENCE = 0.01;
/** Beside an even split, a question should have options that are far apart, and were not skipped. */
const [FOR_DISTANCE, AGAINST_SKIPPED] = [0.05, 0.25];
const SAME = 1e-9;

export class Guide {
  readonly #parts: Parts;
  /** What each answer left, so that one more or one fewer costs one step at most. */
  readonly #stages: { answer: string; running: Int32Array }[] = [];

  /** The field's best values are those from which the user measures a shortfall. */
  constructor(private readonly field: Field) {
    this.#parts = new Parts(field);
  }

  after(replies: readonly Reply[]): Standing {
    const pairs = replies.map(({ pair }) =>
      pair.map((values) => this.field.lossesOf(values).map((loss) => Math.max(LEAST_LOSS, loss)))
    );
    const preferences = replies.flatMap(({ choice }, i): Preference[] =>
      choice === null ? [] : [{ chosen: pairs[i][choice], declined: pairs[i][1 - choice] }]
    );
    let running: Int32Array = this.#parts.members.map((_, part) => part);
    for (const [i, preference] of preferences.entries()) {
      const answer = JSON.stringify(preference);
      if (this.#stages[i]?.answer !== answer) {
        running = stillRunning(this.#parts, running, preferences.slice(0, i + 1));
        this.#stages.splice(i, Infinity, { answer, running });
      }
      running = this.#stages[i].running;
    }
    const skipped = pairs.filter((_, i) => replies[i].choice === null).flat();
    const candidates = this.#candidates(running, preferences);
    return {
      remnants: this.#remnantsOf(running),
      question: bestQuestion(candidates, pairs, skipped),
      suggestion: mostLiked(candidates),
    };
  }

  #remnantsOf(running: Int32Array): Remnant[] {
    const { members, starts, ends } = this.#parts, remnants: Remnant[] = [];
    for (const part of running) {
      const last = remnants[remnants.length - 1];
      if (last?.index === members[part] && last.to === starts[part]) last.to = ends[part];
      else remnants.push({ index: members[part], from: starts[part], to: ends[part] });
    }
    return remnants;
  }

  #candidates(running: Int32Array, preferences: readonly Preference[]): Candidate[] {
    const parts = this.#parts;
    const trials = spaced(running, TRIALS).map((part) => {
      const allowances = new Float64Array(parts.width);
      parts.allow(part, preferences, allowances);
      return allowances;
    });
    return spaced(running, CANDIDATES).map((part) => {
      const share = (parts.starts[part] + parts.ends[part]) / 2;
      const place = { index: parts.members[part], share };
      return {
        place,
        losses: this.field.at(place),
        isSingle: parts.isSingle(part),
        strains: trials.map((allowances) => parts.strain(part, allowances)),
      };
    });
  }
}

/** The share of the trials in which one candidate is preferred to another. */
function votes({ strains }: Candidate, other: Candidate): number {
  return strains.filter((strain, trial) => strain < other.strains[trial]).length / strains.length;
}

/** The pair, not asked before, on which the trials disagree most evenly. */
function bestQuestion(
  candidates: readonly Candidate[],
  asked: readonly number[][][],
  skipped: readonly number[][],
): [Place, Place] | undefined {
  const pasts = candidates.map(({ losses }) => {
    const is = (other: readonly number[]): boolean => distance(losses, other) < SAME;
    return { pairs: asked.filter((pair) => pair.some(is)), skips: skipped.filter(is).length };
  });
  let question: [Place, Place] | undefined, best = -Infinity;
  for (const [i, a] of candidates.entries()) {
    for (let j = i + 1; j < candidates.length; j++) {
      const b = candidates[j], apart = distance(a.losses, b.losses);
      if (apart < (a.isSingle && b.isSingle ? SAME : LEAST_DIFFERENCE)) continue;
      if (pasts[i].pairs.some((pair) => pasts[j].pairs.includes(pair))) continue;
      const worth = Math.min(votes(a, b), votes(b, a)) + FOR_DISTANCE * apart -
        AGAINST_SKIPPED * (pasts[i].skips + pasts[j].skips);
      if (worth > best) [question, best] = [[a.place, b.place], worth];
    }
  }
  return question;
}

/** By Borda's count over the trials. */
function mostLiked(candidates: readonly Candidate[]): Place | undefined {
  const totals = candidates.map((a) => candidates.reduce((sum, b) => sum + votes(a, b), 0));
  return candidates[totals.indexOf(Math.max(...totals))]?.place;
}

/** At most `count`, with the first and the last. */
function spaced(list: Int32Array, count: number): number[] {
  if (list.length <= count) return [...list];
  return Array.from(
    { length: count },
    (_, i) => list[Math.round(i * (list.length - 1) / (count - 1))],
  );
}
