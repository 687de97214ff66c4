// `sum`, `prod`, `min` and `max` over an indexing expression.
import type { Node } from "../parse.ts";
import { asEmit, asNumber, asTerms, type Compiled, hasVariables } from "./compiled.ts";
import { compile } from "./expression.ts";
import { Indexing } from "./indexing.ts";
import { emitExtreme, emitProduct } from "./nonlinear.ts";
import { operation } from "./operators.ts";
import type { Scope } from "./scope.ts";
import type { Terms } from "./terms.ts";

type Operator = "sum" | "prod" | "min" | "max";

export function compileIterated(node: Node, scope: Scope): Compiled {
  const [keyword, domain, body] = node.children;
  const operator = scope.text(keyword) as Operator;
  const indexing = new Indexing(domain, scope);
  const operand = indexing.compileBody((inner) => compile(body, inner));
  const failEmpty = (): never => scope.fail(node, `the ${operator} of an empty set is undefined`);

  if (!hasVariables(operand)) {
    const number = asNumber(operand);
    const isExtreme = operator === "min" || operator === "max";
    const combine = isExtreme
      ? Math[operator]
      : operation(operator === "sum" ? "+" : "*", node, operand.scope);
    return {
      type: "number",
      run() {
        let result: number | undefined;
        indexing.forEach(() => {
          result = result === undefined ? number() : combine(result, number());
        });
        return result ?? (isExtreme ? failEmpty() : Number(operator === "prod"));
      },
    };
  }

  if (operator === "sum") {
    const emit = asEmit(operand);
    return { type: "form", emit: (terms, factor) => indexing.forEach(() => emit(terms, factor)) };
  }

  const part = indexing.compileBody(() => asTerms(operand));
  const collect = (): Terms[] => {
    const parts: Terms[] = [];
    indexing.forEachKept(() => {
      // Each holds memory until the loop ends.
      scope.context.budget.store(40);
      parts.push(part());
    });
    return parts;
  };
  if (operator === "prod") {
    const emit = emitProduct(node, scope);
    return { type: "form", emit: (terms, factor) => emit(terms, factor, collect(), []) };
  }
  const emit = emitExtreme(operator, node, scope);
  return {
    type: "form",
    emit(terms, factor) {
      const parts = collect();
      if (parts.length === 0) failEmpty();
      emit(terms, factor, parts);
    },
  };
}
