// Products, powers and extremes of expressions with variables. The data decide whether one is really
// nonlinear: `x ^ p` with p = 1 is not.
import type { Node } from "../parse.ts";
import { operation } from "./operators.ts";
import type { Scope } from "./scope.ts";
import { combined, numberFormula, type Terms } from "./terms.ts";

const formulasOf = (all: readonly Terms[]) => all.map((terms) => terms.toFormula());

export function emitProduct(
  node: Node,
  scope: Scope,
): (terms: Terms, factor: number, factors: readonly Terms[], divisors: readonly Terms[]) => void {
  const [multiply, divide] = [operation("*", node, scope), operation("/", node, scope)];
  return (terms, factor, factors, divisors) => {
    for (const part of factors) if (part.isConstant) factor = multiply(factor, part.constant);
    for (const part of divisors) if (part.isConstant) factor = divide(factor, part.constant);
    const [above, below] = [factors, divisors].map((all) => all.filter((part) => !part.isConstant));
    if (below.length > 0) {
      const dividend = above.length > 0 ? combined("product", formulasOf(above)) : numberFormula(1);
      const divisor = combined("product", formulasOf(below));
      terms.addFormula({ op: "divide", operands: [dividend, divisor] }, factor);
    } else if (above.length > 1) terms.addFormula(combined("product", formulasOf(above)), factor);
    else if (above.length === 1) terms.addTerms(above[0], factor);
    else terms.addConstant(factor);
  };
}

export function emitPower(
  node: Node,
  scope: Scope,
): (terms: Terms, factor: number, base: Terms, exponent: Terms) => void {
  const [multiply, power] = [operation("*", node, scope), operation("^", node, scope)];
  return (terms, factor, base, exponent) => {
    const fixed = exponent.isConstant ? exponent.constant : undefined;
    if (fixed === 0) terms.addConstant(factor);
    else if (fixed === 1) terms.addTerms(base, factor);
    else if (fixed !== undefined && base.isConstant) {
      terms.addConstant(multiply(factor, power(base.constant, fixed)));
    } else {
      terms.addFormula({ op: "power", operands: [base.toFormula(), exponent.toFormula()] }, factor);
    }
  };
}

/** There is at least one candidate. */
export function emitExtreme(
  op: "min" | "max",
  node: Node,
  scope: Scope,
): (terms: Terms, factor: number, candidates: readonly Terms[]) => void {
  const multiply = operation("*", node, scope);
  const neutral = op === "min" ? Infinity : -Infinity;
  return (terms, factor, candidates) => {
    const varying = candidates.filter((candidate) => !candidate.isConstant);
    const fixed = candidates.filter((candidate) => candidate.isConstant)
      .reduce((best, { constant }) => Math[op](best, constant), neutral);
    if (varying.length === 0) terms.addConstant(multiply(factor, fixed));
    else if (varying.length === 1 && fixed === neutral) terms.addTerms(varying[0], factor);
    else {
      const operands = [...formulasOf(varying), ...fixed === neutral ? [] : [numberFormula(fixed)]];
      terms.addFormula({ op, operands }, factor);
    }
  };
}
