// The clock of a run or an inquiry, and the ways in which one is ended early.
import type { OptionValues } from "../methods/options.ts";
import { Halt } from "../oracle/halt.ts";
import type { Solver } from "../oracle/oracle.ts";
import type { Supervision } from "../oracle/supervision.ts";

/** Time past the deadline for a solver to hand in its best solution before it is abandoned. */
const GRACE_MS = 250;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export class Watch implements Supervision {
  readonly #startedAt = performance.now();
  readonly #halt = new AbortController();
  readonly signal: AbortSignal = this.#halt.signal;
  readonly firstRigour: Supervision["firstRigour"];
  readonly solver: Solver;
  deadline: number;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(options: OptionValues, timeLimit: number = Infinity) {
    this.deadline = this.#startedAt + 1000 * timeLimit;
    this.firstRigour = options.arithmetic === "exact" ? "exact" : "standard";
    this.solver = options.oracle as Solver;
  }

  get seconds(): number {
    return Math.round(performance.now() - this.#startedAt) / 1000;
  }

  /** Sets the alarm, for the time limit or an earlier time. */
  endBy(deadline: number = this.deadline): void {
    this.deadline = deadline;
    const ms = deadline + GRACE_MS - performance.now();
    if (ms > LONGEST_TIMER_MS) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.halt(new Halt("time-limit")), Math.max(0, ms));
  }

  halt(reason: Halt): void {
    clearTimeout(this.#timer);
    this.#halt.abort(reason);
  }
}
