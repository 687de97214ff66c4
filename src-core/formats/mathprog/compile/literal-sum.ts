// A sum like `3*x1 - x2 + 12.5*x7`, read straight from the text: no node or closure for each term.
import type { Node } from "../parse.ts";
import { isDigit, isNameCharacter } from "../syntax/characters.ts";
import { parseNumeral } from "../values/members.ts";
import { checked, type Compiled } from "./compiled.ts";
import type { DeclaredVariable } from "./declared-variable.ts";
import { STEPS_PER_LOOK_UP } from "./reference.ts";
import type { Scope } from "./scope.ts";

const [PLUS, MINUS, STAR, POINT] = [..."+-*."].map((mark) => mark.charCodeAt(0));
const STEPS_PER_TERM = 3 + STEPS_PER_LOOK_UP;
const NO_SUBSCRIPTS = [] as const;

/** Undefined for any other sum, and for one with a fault, which the general way then names. */
export function compileLiteralSum(sum: Node, scope: Scope): Compiled | undefined {
  const { children: [run], children: { length } } = sum, { text } = scope.context.source;
  if (length > 1 || run.kind !== "FirstTerms" || run.from > scope.context.solveAt) return undefined;
  const variables: DeclaredVariable[] = [], coefficients: number[] = [];
  for (let at = run.from; at < run.to;) {
    let coefficient = 1;
    for (let code; (code = text.charCodeAt(at)) <= 32 || code === PLUS || code === MINUS; at++) {
      if (code === MINUS) coefficient = -coefficient;
    }
    let from = at;
    while (isDigit(text.charCodeAt(at)) || text.charCodeAt(at) === POINT) at++;
    if (at > from) {
      coefficient *= parseNumeral(text.slice(from, at));
      at = afterSpace(text, at);
      if (text.charCodeAt(at) !== STAR || Number.isNaN(coefficient)) return undefined;
      from = at = afterSpace(text, at + 1);
    }
    while (isNameCharacter(text.charCodeAt(at))) at++;
    const name = text.slice(from, at);
    const variable = scope.slotOf(name) === undefined ? scope.lookUp(name, run) : undefined;
    if (variable?.kind !== "variable" || variable.arity > 0) return undefined;
    at = afterSpace(text, at);
    if (at < run.to && text.charCodeAt(at) !== PLUS && text.charCodeAt(at) !== MINUS) {
      return undefined;
    }
    variables.push(variable);
    coefficients.push(coefficient);
  }
  scope.frame.cost += STEPS_PER_TERM * variables.length;
  return {
    type: "form",
    emit(terms, factor) {
      for (let i = 0; i < variables.length; i++) {
        const product = scope.context.arithmetic.multiply(factor, coefficients[i]);
        checked(product, factor, coefficients[i], run, scope);
        terms.addColumn(variables[i].column(NO_SUBSCRIPTS, run, scope), product);
      }
    },
  };
}

function afterSpace(text: string, at: number): number {
  while (text.charCodeAt(at) <= 32) at++;
  return at;
}
