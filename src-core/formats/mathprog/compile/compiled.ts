// The types of expressions, and the conversions between them.
import { quote } from "../../../input-error.ts";
import type { Node } from "../parse.ts";
import type { Span } from "../source.ts";
import { isDataNumber } from "../syntax/characters.ts";
import { type Member, parseNumeral, type Tuple } from "../values/members.ts";
import { ListedSet, type TupleSet } from "../values/sets.ts";
import { count } from "../wording.ts";
import type { DeclaredSet } from "./declared-set.ts";
import type { Scope } from "./scope.ts";
import { Terms } from "./terms.ts";

/** Adds `factor` times an expression in variables to the terms. */
export type Emit = (terms: Terms, factor: number) => void;

/** The declared set that one component of a tuple is drawn from; tables use it to find their keys. */
export type Axis = { set: DeclaredSet; component: number } | undefined;

export type CompiledSet = {
  readonly type: "set";
  readonly dimension: number;
  readonly run: () => TupleSet;
  readonly axes?: readonly Axis[];
  /** `{}` has whatever dimension is wanted. */
  readonly isEmptyLiteral?: boolean;
};

export type Compiled =
  | { readonly type: "number"; readonly run: () => number }
  | { readonly type: "member"; readonly run: () => Member }
  | { readonly type: "logical"; readonly run: () => boolean }
  | { readonly type: "tuple"; readonly dimension: number; readonly run: () => Tuple }
  | { readonly type: "form"; readonly emit: Emit }
  | CompiledSet;

/** A compiled expression with its place. */
export type Operand = { readonly value: Compiled; readonly node: Node; readonly scope: Scope };

const DESCRIPTIONS = {
  number: "a number",
  member: "a number or text",
  logical: "a condition",
  tuple: "a tuple",
  form: "an expression with variables",
  set: "a set",
};

export function mistyped({ value, node, scope }: Operand, expected: string): never {
  const found = `${scope.context.source.quote(node)}, which is ${DESCRIPTIONS[value.type]}`;
  const isFlag = value.type === "logical" && expected === DESCRIPTIONS.number;
  const hint = isFlag ? '; write "if … then 1 else 0"' : "";
  throw scope.error(node, `expected ${expected}, found ${found}${hint}`);
}

export function asNumber(operand: Operand): () => number {
  const { value, node, scope } = operand;
  if (value.type === "number") return value.run;
  if (value.type !== "member") return mistyped(operand, DESCRIPTIONS.number);
  const { run } = value;
  return () => {
    const member = run();
    if (typeof member === "number") return member;
    scope.context.budget.spend(10 + member.text.length);
    const number = isDataNumber(member.text) ? parseNumeral(member.text) : NaN;
    if (!Number.isNaN(number)) return number;
    return scope.fail(node, `expected a number, found the text ${quote(member.text)}`);
  };
}

export function asMember(operand: Operand): () => Member {
  const { value } = operand;
  if (value.type === "number" || value.type === "member") return value.run;
  return mistyped(operand, DESCRIPTIONS.member);
}

export function asLogical(operand: Operand): () => boolean {
  const { value } = operand;
  if (value.type === "logical") return value.run;
  if (value.type !== "number" && value.type !== "member") {
    return mistyped(operand, DESCRIPTIONS.logical);
  }
  const number = asNumber(operand);
  return () => number() !== 0;
}

export function asTuple(operand: Operand): { dimension: number; run: () => Tuple } {
  if (operand.value.type === "tuple") return operand.value;
  const member = asMember(operand);
  return { dimension: 1, run: () => [member()] };
}

export function asSet(operand: Operand, dimension?: number): CompiledSet {
  const { value, node, scope } = operand;
  if (value.type !== "set") return mistyped(operand, DESCRIPTIONS.set);
  if (dimension === undefined || dimension === value.dimension) return value;
  if (value.isEmptyLiteral) return { type: "set", dimension, run: () => new ListedSet(dimension) };
  const found = `${scope.context.source.quote(node)}, whose members have ${value.dimension}`;
  const expected = `a set whose members have ${count(dimension, "component")}`;
  throw scope.error(node, `expected ${expected}, found ${found}`);
}

/** The dimension of the first that is a set with one. */
export function commonDimension(operands: readonly Operand[]): number | undefined {
  for (const { value } of operands) {
    if (value.type === "set" && !value.isEmptyLiteral) return value.dimension;
  }
  return undefined;
}

export function asEmit(operand: Operand): Emit {
  if (operand.value.type === "form") return operand.value.emit;
  const number = asNumber(operand);
  const { arithmetic } = operand.scope.context;
  return (terms, factor) => terms.addConstant(arithmetic.multiply(factor, number()));
}

const STEPS_PER_COLLECTION = 20;

/** Evaluates an expression in variables on its own. */
export function asTerms(operand: Operand): () => Terms {
  const emit = asEmit(operand);
  const { context: { arithmetic, columns }, frame } = operand.scope;
  frame.cost += STEPS_PER_COLLECTION;
  return () => {
    const terms = new Terms(arithmetic, columns);
    emit(terms, 1);
    return terms.merge();
  };
}

export const hasVariables = ({ value }: Operand): boolean => value.type === "form";

export function tupleOf(members: readonly (() => Member)[]): () => Tuple {
  const [first, second, third] = members;
  if (members.length === 1) return () => [first()];
  if (members.length === 2) return () => [first(), second()];
  if (members.length === 3) return () => [first(), second(), third()];
  return () => members.map((member) => member());
}

/** Passes the result of an operation on, unless it is undefined or has overflowed. */
export function checked(result: number, a: number, b: number, span: Span, scope: Scope): number {
  if (result - result === 0) return result;
  if (!Number.isNaN(result) && !(Number.isFinite(a) && Number.isFinite(b))) return result;
  const problem = Number.isNaN(result) ? "is undefined" : "is too large for a number";
  return scope.fail(span, `${scope.context.source.quote(span)} ${problem}`);
}
