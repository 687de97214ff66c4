// What all statements of one model share.
import { NameMap } from "../../../model/name-map.ts";
import type { Tuning } from "../../model-data.ts";
import { Budget } from "../limits.ts";
import type { Source, Span } from "../source.ts";
import { Arithmetic } from "../values/arithmetic.ts";
import { Words } from "../values/members.ts";
import { RandomNumbers } from "../values/random.ts";
import type { DeclaredParameter } from "./declared-parameter.ts";
import type { DeclaredSet } from "./declared-set.ts";
import type { DeclaredVariable } from "./declared-variable.ts";
import { Recursion } from "./recursion.ts";
import { Columns } from "./terms.ts";

export type DeclaredRow = {
  readonly kind: "constraint" | "objective";
  readonly name: string;
  readonly span: Span;
};

export type Declared = DeclaredSet | DeclaredParameter | DeclaredVariable | DeclaredRow;

export class Context {
  readonly declared = new NameMap<Declared>();
  readonly budget = new Budget();
  readonly arithmetic = new Arithmetic(this.budget);
  readonly words = new Words(this.budget);
  readonly random = new RandomNumbers();
  readonly recursion = new Recursion(this.random, this.budget);
  readonly columns = new Columns();
  /** Where the `solve` statement is. */
  solveAt = Infinity;
  tuning?: Tuning;

  constructor(readonly source: Source) {}

  checkUnused(name: string, span: Span): void {
    const earlier = this.declared.get(name);
    if (!earlier || earlier.span.from >= span.from) return;
    const line = this.source.lineOf(earlier.span.from);
    throw this.source.error(span, `"${name}" is already the ${earlier.kind} of line ${line}`);
  }

  declare<D extends Declared>(declared: D): D {
    this.checkUnused(declared.name, declared.span);
    this.declared.set(declared.name, declared);
    return declared;
  }
}
