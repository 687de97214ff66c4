// How large a model may be. docs/mathprog.md lists these.
import type { Source, Span } from "./source.ts";

export const LIMITS = {
  /** Characters before the data section. */
  modelText: 16_000_000,
  nesting: 250,
  /** Definitions that wait for one another, as in `f[t] := f[t - 1] + 1`. */
  recursion: 1_000_000,
  dimension: 20,
  textLength: 1000,
  /** Of one set, or of one declaration's domain. */
  members: 5_000_000,
  /** Of all sets, parameters and variables that are kept. */
  storedValues: 40_000_000,
  variables: 2_000_000,
  rows: 2_000_000,
  nonzeros: 10_000_000,
  /** Of the names of all variables and rows. */
  nameCharacters: 200_000_000,
  steps: 300_000_000,
} as const;

/** Raised where the place is unknown; the statement in progress gets the blame. */
export class LimitExceeded extends Error {
  constructor(what: string, limit: number) {
    super(`the model needs more than the limit of ${limit.toLocaleString("en-US")} ${what}`);
  }
}

/** Gives a limit that `work` exceeds its place. */
export function blaming<T>(source: Source, span: Span, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitExceeded) throw source.error(span, error.message);
    // Bounds that refer to bounds (`.lb`) are the one chain that is followed on the stack.
    if (error instanceof RangeError && /call stack/.test(error.message)) {
      throw source.error(span, "definitions are nested deeper than they can be followed");
    }
    throw error;
  }
}

/** Counts work instead of timing it, so that a model opens on every machine or on none. */
export class Budget {
  #steps: number = LIMITS.steps;
  #stored = 0;
  #nameCharacters = 0;

  /** A step is about one operator or name, evaluated once. */
  spend(steps: number): void {
    this.#steps -= steps;
    if (this.#steps < 0) this.foresee(0);
  }

  /** Refuses work that is certain to pass the limit, before it starts. */
  foresee(steps: number): void {
    if (steps > this.#steps) throw new LimitExceeded("steps of evaluation", LIMITS.steps);
  }

  store(values: number): void {
    this.#stored += values;
    if (this.#stored > LIMITS.storedValues) {
      throw new LimitExceeded("stored subscripts and values", LIMITS.storedValues);
    }
  }

  countName(name: string): void {
    this.#nameCharacters += name.length;
    if (this.#nameCharacters > LIMITS.nameCharacters) {
      throw new LimitExceeded("characters in all names", LIMITS.nameCharacters);
    }
  }
}

export function checkMembers(count: number): void {
  if (count > LIMITS.members) throw new LimitExceeded("members in one set", LIMITS.members);
}
