import type { Level } from "../model/integer-problem.ts";

type Question = { readonly weights: readonly Level[]; readonly limits: readonly Level[] };

/** Proven optima by their subproblems, so that a resumed run need not ask for them again. */
export class Journal<Found> {
  /** What an earlier run proved. An oracle checks these like a solver's answers. */
  readonly #recalled = new Map<string, Found>();
  /** Set for as long as optima are to be noted. */
  notes?: Map<string, Found>;

  restore(question: string | Question, optimum: Found): void {
    const key = typeof question === "string" ? question : keyOf(question)!;
    this.#recalled.set(key, optimum);
    this.notes?.set(key, optimum);
  }

  recall(question: Question): Found | undefined {
    return this.#recalled.size > 0 ? this.#recalled.get(keyOf(question) ?? "") : undefined;
  }

  note(question: Question, optimum: Found | undefined): void {
    const key = optimum && this.notes && keyOf(question);
    if (key) this.notes!.set(key, optimum);
  }
}

/** Undefined for a subproblem that is more than a weighted sum within limits. */
function keyOf({ weights, limits, ...rest }: Question): string | undefined {
  return Object.keys(rest).length === 0 ? `${weights} ${limits}` : undefined;
}
