// "This or that?": the next question, and what the answers so far leave in the running.
import { distance, type Field, type Place } from "./field.ts";
import { LEAST_LOSS, Parts, type Preference, stillRunning } from "./running.ts";

/** Two options by their goal values. `choice` is the one preferred, or null for a skipped question. */
export type Reply = { pair: [number[], number[]]; choice: 0 | 1 | null };
/** The shares of a member that are in the running. */
export type Remnant = { index: number; from: number; to: number };
/** There is no `question` once none would tell those left apart. */
export type Standing = { remnants: Remnant[]; question?: [Place, Place] };

/** Questions are drawn from this many options, and tried on this many possible favourites. */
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
    return {
      remnants: this.#remnantsOf(running),
      question: this.#question(running, preferences, pairs, skipped),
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

  /** The pair on which the possible favourites disagree most evenly. */
  #question(
    running: Int32Array,
    preferences: readonly Preference[],
    asked: readonly number[][][],
    skipped: readonly number[][],
  ): [Place, Place] | undefined {
    const parts = this.#parts;
    const trials = spaced(running, TRIALS).map((part) => {
      const allowances = new Float64Array(parts.width);
      parts.allow(part, preferences, allowances);
      return allowances;
    });
    const candidates = spaced(running, CANDIDATES).map((part) => {
      const share = (parts.starts[part] + parts.ends[part]) / 2;
      const place = { index: parts.members[part], share }, losses = this.field.at(place);
      const is = (other: readonly number[]): boolean => distance(losses, other) < SAME;
      return {
        place,
        losses,
        isSingle: parts.isSingle(part),
        strains: trials.map((allowances) => parts.strain(part, allowances)),
        questions: asked.filter((pair) => pair.some(is)),
        penalty: AGAINST_SKIPPED * skipped.filter(is).length,
      };
    });
    let question: [Place, Place] | undefined, best = -Infinity;
    for (const [i, a] of candidates.entries()) {
      for (const b of candidates.slice(i + 1)) {
        const apart = distance(a.losses, b.losses);
        if (apart < (a.isSingle && b.isSingle ? SAME : LEAST_DIFFERENCE)) continue;
        if (a.questions.some((pair) => b.questions.includes(pair))) continue;
        const forA = a.strains.filter((strain, t) => strain < b.strains[t]).length;
        const forB = a.strains.filter((strain, t) => strain > b.strains[t]).length;
        const worth = Math.min(forA, forB) / trials.length + FOR_DISTANCE * apart - a.penalty -
          b.penalty;
        if (worth > best) [question, best] = [[a.place, b.place], worth];
      }
    }
    return question;
  }
}

/** At most `count`, with the first and the last. */
function spaced(list: Int32Array, count: number): number[] {
  if (list.length <= count) return [...list];
  return Array.from(
    { length: count },
    (_, i) => list[Math.round(i * (list.length - 1) / (count - 1))],
  );
}
