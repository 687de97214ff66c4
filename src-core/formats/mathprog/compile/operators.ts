// Arithmetic operators, on numbers and on expressions with variables.
import type { Node } from "../parse.ts";
import { forEachPart } from "../plain-terms.ts";
import {
  asEmit,
  asNumber,
  asTerms,
  checked,
  type Compiled,
  hasVariables,
  type Operand,
} from "./compiled.ts";
import { compile, compileChain } from "./expression.ts";
import { emitPower, emitProduct } from "./nonlinear.ts";
import type { Scope } from "./scope.ts";

type Operation = (a: number, b: number) => number;

/** An operator on numbers, which fails at `node` where it has no result. */
export function operation(operator: string, node: Node, scope: Scope): Operation {
  const { arithmetic } = scope.context;
  const divide: Operation = (a, b) =>
    b === 0
      ? scope.fail(node, `${scope.context.source.quote(node)} divides by zero`)
      : checked(arithmetic.divide(a, b), a, b, node, scope);
  switch (operator) {
    case "+":
      return (a, b) => checked(arithmetic.add(a, b), a, b, node, scope);
    case "-":
      return (a, b) => checked(arithmetic.add(a, -b) + 0, a, b, node, scope);
    case "less":
      return (a, b) => a > b ? checked(arithmetic.add(a, -b), a, b, node, scope) : 0;
    case "*":
      return (a, b) => checked(arithmetic.multiply(a, b), a, b, node, scope);
    case "/":
      return divide;
    case "div":
      return (a, b) => Math.trunc(divide(a, b)) + 0;
    case "mod":
      return (a, b) => checked(arithmetic.modulo(a, b), a, b, node, scope);
    default:
      return (a, b) =>
        (a === 0 && b < 0) || (a < 0 && !Number.isInteger(b))
          ? scope.fail(node, `${a} to the power ${b} is undefined`)
          : checked(arithmetic.power(a, b), a, b, node, scope);
  }
}

/** Operands are evaluated from the right, as in glpsol, which decides who gets which random number. */
function foldNumbers(operands: Operand[], operators: string[], node: Node): () => number {
  const numbers = operands.map(asNumber);
  const operations = operators.map((operator) => operation(operator, node, operands[0].scope));
  if (numbers.length === 2) {
    const [left, right] = numbers, [apply] = operations;
    return () => {
      const second = right();
      return apply(left(), second);
    };
  }
  return () => {
    const waiting = [];
    for (let i = numbers.length - 1; i > 0; i--) waiting.push(numbers[i]());
    let result = numbers[0]();
    for (const apply of operations) result = apply(result, waiting.pop()!);
    return result;
  };
}

/** Works out a chain as far as its last operator that takes numbers only. */
function foldNumericStart(
  [operands, operators]: [Operand[], string[]],
  node: Node,
): [Operand[], string[]] {
  const end = operators.findLastIndex((operator) => operator.length > 1) + 1;
  if (end === 0) return [operands, operators];
  const run = foldNumbers(operands.slice(0, end + 1), operators.slice(0, end), node);
  const start: Operand = { ...operands[0], value: { type: "number", run } };
  return [[start, ...operands.slice(end + 1)], operators.slice(end)];
}

export function compileSigned({ children: [sign, inner] }: Node, scope: Scope): Compiled {
  const operand = compile(inner, scope);
  const direction = sign.kind === "-" ? -1 : 1;
  if (hasVariables(operand)) {
    const emit = asEmit(operand);
    return { type: "form", emit: (terms, factor) => emit(terms, direction * factor) };
  }
  const number = asNumber(operand);
  return { type: "number", run: () => direction * number() + 0 };
}

function compileAddends(sum: Node, scope: Scope): [Operand[], operators: string[]] {
  const [operands, operators]: [Operand[], string[]] = [[], []];
  let hasForm = false;
  forEachPart(sum.children, scope.context.source.text, (part) => {
    if (operands.length > operators.length) return void operators.push(scope.text(part));
    const operand = compile(part, scope);
    // Only the first with variables can be blamed, so a long sum need not keep the others' nodes.
    operands.push(hasForm && hasVariables(operand) ? { ...operand, node: sum } : operand);
    hasForm ||= hasVariables(operand);
  });
  return [operands, operators];
}

export function compileSum(node: Node, scope: Scope): Compiled {
  const chain = compileAddends(node, scope);
  if (!chain[0].some(hasVariables)) return { type: "number", run: foldNumbers(...chain, node) };
  const [operands, operators] = foldNumericStart(chain, node);
  const parts = operands.map(asEmit);
  const signs = [1, ...operators.map((operator) => operator === "-" ? -1 : 1)];
  return {
    type: "form",
    emit(terms, factor) {
      for (let i = 0; i < parts.length; i++) parts[i](terms, signs[i] * factor);
    },
  };
}

export function compileProduct(node: Node, scope: Scope): Compiled {
  const chain = compileChain(node, scope);
  if (!chain[0].some(hasVariables)) return { type: "number", run: foldNumbers(...chain, node) };
  const [operands, rest] = foldNumericStart(chain, node);
  const operators = ["*", ...rest];
  const at = operands.findIndex(hasVariables);
  if (at !== operands.findLastIndex(hasVariables) || operators[at] === "/") {
    const parts = operands.map(asTerms);
    const having = (operator: string) => parts.filter((_, i) => operators[i] === operator);
    const [factors, divisors] = [having("*"), having("/")];
    const emit = emitProduct(node, scope);
    return {
      type: "form",
      emit: (terms, factor) =>
        emit(terms, factor, factors.map((part) => part()), divisors.map((part) => part())),
    };
  }
  const emit = asEmit(operands[at]);
  const numbers = operands.toSpliced(at, 1).map(asNumber);
  const operations = operators.toSpliced(at, 1).map((operator) => operation(operator, node, scope));
  return {
    type: "form",
    emit(terms, factor) {
      for (let i = 0; i < numbers.length; i++) factor = operations[i](factor, numbers[i]());
      emit(terms, factor);
    },
  };
}

export function compilePower(node: Node, scope: Scope): Compiled {
  const operands = node.children.map((child) => compile(child, scope));
  scope.frame.cost += 4;
  if (!operands.some(hasVariables)) {
    return { type: "number", run: foldNumbers(operands, ["^"], node) };
  }
  const [base, exponent] = operands.map(asTerms);
  const emit = emitPower(node, scope);
  return { type: "form", emit: (terms, factor) => emit(terms, factor, base(), exponent()) };
}
