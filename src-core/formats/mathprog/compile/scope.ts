// The names that an expression can see. Expressions compile to closures, which read the values of
// their statement's indices from one shared array.
import { quote } from "../../../input-error.ts";
import type { SourceError, Span } from "../source.ts";
import { labelOf, type Member } from "../values/members.ts";
import { suggestion } from "../wording.ts";
import type { Context, Declared } from "./context.ts";

/** An index, such as the `i` of `{i in I}`; it has no name in `{I}`. */
type Index = { readonly name?: string; readonly slot: number; readonly outer?: Index };

/** Stands among the slots that an expression reads, if its value can change by itself. */
const VOLATILE = -1;

/** One statement's indices. */
export class Frame {
  readonly values: Member[] = [];
  /** Every slot that was referred to, in the order of compilation. */
  readonly reads: number[] = [];
  /** Grows with the steps that one evaluation of the compiled code takes. */
  cost = 0;
}

export class Scope {
  constructor(
    readonly context: Context,
    readonly frame: Frame = new Frame(),
    private readonly innermost?: Index,
  ) {}

  /** The slot of the newest index. */
  get slot(): number {
    return this.innermost?.slot ?? -1;
  }

  withIndex(name?: string): Scope {
    const slot = this.frame.values.push(0) - 1;
    return new Scope(this.context, this.frame, { name, slot, outer: this.innermost });
  }

  slotOf(name: string): number | undefined {
    for (let index = this.innermost; index; index = index.outer) {
      if (index.name === name) return index.slot;
    }
    return undefined;
  }

  /** The declaration of a name, if it comes before this use. */
  lookUp(name: string, use: Span): Declared | undefined {
    const declared = this.context.declared.get(name);
    return declared && declared.span.from < use.from ? declared : undefined;
  }

  text(span: Span): string {
    return this.context.source.slice(span);
  }

  markVolatile(): void {
    this.frame.reads.push(VOLATILE);
  }

  /** Compiles something, and tells what it reads of this scope. */
  watching<T>(compile: () => T): { compiled: T; slots: number[]; isVolatile: boolean } {
    const { reads, values } = this.frame;
    const [start, firstInnerSlot] = [reads.length, values.length];
    const compiled = compile();
    const outer = [...new Set(reads.splice(start))].filter((slot) => slot < firstInnerSlot);
    reads.push(...outer);
    const slots = outer.filter((slot) => slot !== VOLATILE);
    return { compiled, slots, isVolatile: slots.length < outer.length };
  }

  /** Compiles a loop's body, and tells its steps, which the loop will spend on each turn. */
  costing<T>(compile: () => T): [compiled: T, steps: number] {
    const before = this.frame.cost;
    const compiled = compile();
    const steps = this.frame.cost - before;
    this.frame.cost = before;
    return [compiled, steps];
  }

  /** A fault in the text. */
  error(span: Span, reason: string): SourceError {
    return this.context.source.error(span, reason);
  }

  /** A fault in evaluation, with the values of the indices. */
  fail(span: Span, reason: string): never {
    const bindings = this.#named().reverse()
      .map(({ name, slot }) => `${name} = ${labelOf(this.frame.values[slot])}`);
    throw this.error(
      span,
      bindings.length > 0 ? `${reason} (where ${bindings.join(", ")})` : reason,
    );
  }

  unknown(name: string, span: Span): SourceError {
    const { declared } = this.context;
    if (declared.has(name)) return this.error(span, `${quote(name)} is used before it is declared`);
    const near = suggestion(
      name,
      [...this.#named(), ...declared.values()].map(({ name }) => name!),
    );
    return this.error(span, `${quote(name)} is not declared${near}`);
  }

  #named(): Index[] {
    const named = [];
    for (let index = this.innermost; index; index = index.outer) if (index.name) named.push(index);
    return named;
  }
}

/** Evaluates again only when an index that the expression reads has changed. */
export function remembering<T>(evaluate: () => T, slots: readonly number[], frame: Frame): () => T {
  const { values } = frame;
  const seen: Member[] = [];
  let last: T | undefined;
  return () => {
    let same = 0;
    while (same < slots.length && seen[same] === values[slots[same]]) same++;
    if (last !== undefined && same === slots.length) return last;
    const value = evaluate();
    for (let k = 0; k < slots.length; k++) seen[k] = values[slots[k]];
    return last = value;
  };
}
