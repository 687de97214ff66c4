// Sets and parameters are evaluated when first needed, and one may wait for a million others. Before
// that would overflow the stack, the deepest request is thrown up, settled there, and the rest redone.
import { type Budget, LimitExceeded, LIMITS } from "../limits.ts";
import type { Span } from "../source.ts";
import { subscripted, type Tuple } from "../values/members.ts";
import type { RandomNumbers } from "../values/random.ts";
import type { Scope } from "./scope.ts";

/** Levels of expressions that may be open on the stack at once. */
const STACK_LEVELS = 500;
const STEPS = { request: 10, deferral: 3000 };

/** A declaration whose members are evaluated on demand. */
export abstract class Lazy<T> {
  abstract readonly name: string;
  abstract readonly span: Span;
  abstract readonly scope: Scope;
  /** How deeply its expressions nest. */
  abstract readonly levels: number;
  /** How many of its members are being evaluated. */
  active = 0;

  /** Evaluates a member. */
  abstract settle(tuple: Tuple): T;
}

class Deferral {
  constructor(readonly owner: Lazy<unknown>, readonly tuple: Tuple) {}
}

export class Recursion {
  #levels = 0;
  /** How many requests the last deferral cut short. */
  #requests = 0;
  /** The answers to deferred requests, since their owners do not keep every answer. */
  readonly #settled = new Map<string, unknown>();

  constructor(private readonly random: RandomNumbers, private readonly budget: Budget) {}

  request<T>(owner: Lazy<T>, tuple: Tuple): T {
    if (this.#levels > STACK_LEVELS) {
      const answer = this.#settled.get(subscripted(owner.name, tuple));
      if (answer === undefined) throw new Deferral(owner, tuple);
      return answer as T;
    }
    if (this.#levels > 0) return this.#enter(owner, tuple);
    const { drawn } = this.random;
    try {
      return this.#enter(owner, tuple);
    } catch (error) {
      if (!(error instanceof Deferral)) throw error;
      return this.#unwind([new Deferral(owner, tuple), error], drawn) as T;
    }
  }

  #enter<T>(owner: Lazy<T>, tuple: Tuple): T {
    const { values } = owner.scope.frame;
    const saved = owner.active > 0 ? values.slice() : undefined;
    this.budget.spend(STEPS.request);
    owner.active++;
    this.#levels += owner.levels;
    try {
      return owner.settle(tuple);
    } catch (error) {
      this.#requests++;
      throw error;
    } finally {
      this.#levels -= owner.levels;
      owner.active--;
      if (saved) { for (let slot = 0; slot < saved.length; slot++) values[slot] = saved[slot]; }
    }
  }

  #unwind([root, first]: Deferral[], drawnBefore: number): unknown {
    const nameOf = ({ owner, tuple }: Deferral): string => subscripted(owner.name, tuple);
    const waiting = [{ deferral: root, depth: 0 }];
    const names = new Set([nameOf(root)]);
    let drawn = drawnBefore;
    const wait = (deferral: Deferral): void => {
      const [{ scope, span }, name] = [deferral.owner, nameOf(deferral)];
      if (names.has(name)) throw scope.error(span, `${name} is defined in terms of itself`);
      if (this.random.drawn !== drawn) {
        // Redoing the work would draw other numbers.
        throw scope.error(span, `${name} is too deep in a recursion that draws random numbers`);
      }
      const depth = waiting.at(-1)!.depth + this.#requests;
      if (depth > LIMITS.recursion) {
        throw new LimitExceeded("levels of recursion", LIMITS.recursion);
      }
      this.budget.spend(STEPS.deferral);
      this.#requests = 0;
      names.add(name);
      waiting.push({ deferral, depth });
    };
    wait(first);
    while (true) {
      const { deferral } = waiting.at(-1)!;
      drawn = this.random.drawn;
      try {
        const value = this.#enter(deferral.owner, deferral.tuple);
        if (deferral === root) return value;
        waiting.pop();
        names.delete(nameOf(deferral));
        this.#settled.set(nameOf(deferral), value);
      } catch (error) {
        if (!(error instanceof Deferral)) throw error;
        wait(error);
      }
    }
  }
}
