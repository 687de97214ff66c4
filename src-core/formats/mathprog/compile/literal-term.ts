// A term like `12.5 * x[3]`. A model may write out a million, so each gets one closure instead of ten.
import type { Node } from "../parse.ts";
import { parseNumeral } from "../values/members.ts";
import { checked, type Compiled } from "./compiled.ts";
import { nameOf, STEPS_PER_LOOK_UP } from "./reference.ts";
import type { Scope } from "./scope.ts";

/** Undefined for any other product, and for one with a fault, which the general way then names. */
export function compileLiteralTerm(node: Node, scope: Scope): Compiled | undefined {
  const { children: [number, operator, reference], children: { length } } = node;
  if (length !== 3 || operator.kind !== "*" || reference.kind !== "Reference") return undefined;
  const coefficient = literalValue(number, scope);
  if (Number.isNaN(coefficient) || node.from > scope.context.solveAt) return undefined;
  const tuple = reference.children.map((subscript) => literalValue(subscript, scope));
  const name = nameOf(reference, scope);
  if (tuple.some(Number.isNaN) || scope.slotOf(name) !== undefined) return undefined;
  const variable = scope.lookUp(name, reference);
  if (variable?.kind !== "variable" || variable.arity !== tuple.length) return undefined;
  scope.frame.cost += 2 + tuple.length + STEPS_PER_LOOK_UP;
  // Offsets, so that the nodes need not be kept.
  const { from, to } = node, { from: referenceFrom } = reference;
  return {
    type: "form",
    emit(terms, factor) {
      const product = scope.context.arithmetic.multiply(factor, coefficient);
      checked(product, factor, coefficient, { from, to }, scope);
      terms.addColumn(variable.column(tuple, { from: referenceFrom, to }, scope), product);
    },
  };
}

function literalValue(node: Node, scope: Scope): number {
  return node.kind === "Number" ? parseNumeral(scope.text(node)) : NaN;
}
