import { fraction, toFraction, toNumber } from "../../model/fraction.ts";
import type { Formula } from "../../model/model.ts";
import { type ExpressionSum, times } from "../expression-sum.ts";
import { isCoefficient } from "../reading.ts";

/** Adds `factor · formula` with its linear terms drawn out, so a linear graph makes a linear row. */
export function addSeparated(sum: ExpressionSum, formula: Formula, factor: number = 1): void {
  if (formula.op === "variable") return sum.linear.add(formula.index, factor);
  if (formula.op === "sum") {
    return formula.operands.forEach((operand) => addSeparated(sum, operand, factor));
  }
  const { scale, rest } = constantFactor(formula, factor);
  // A zero must not remove a formula, whose domain still limits the variables.
  const isLinear = rest.length === 0 || (rest.length === 1 && rest[0].op === "variable");
  if (!isCoefficient(scale) || (scale === 0 && !isLinear) || rest[0] === formula) {
    sum.addFormula(formula, factor);
  } else if (rest.length === 0) sum.addConstant(scale);
  else if (rest.length === 1) addSeparated(sum, rest[0], scale);
  else sum.addFormula(times(scale, rest), 1);
}

function constantFactor(formula: Formula, factor: number): { scale: number; rest: Formula[] } {
  if (formula.op === "number") return { scale: multiply(factor, formula.value), rest: [] };
  if (formula.op === "divide") {
    const [dividend, divisor] = formula.operands;
    if (divisor.op === "number" && divisor.value !== 0) {
      return { scale: divide(factor, divisor.value), rest: [dividend] };
    }
  }
  if (formula.op !== "product") return { scale: factor, rest: [formula] };
  const numbers = formula.operands.flatMap((x) => x.op === "number" ? [x.value] : []);
  const rest = formula.operands.filter(({ op }) => op !== "number");
  return { scale: numbers.reduce(multiply, factor), rest };
}

/** As decimals, and NaN once out of range, so that a long product cannot underflow to zero. */
function multiply(a: number, b: number): number {
  if (!isCoefficient(a)) return NaN;
  if (a === 1) return b;
  const [x, y] = [toFraction(a), toFraction(b)];
  return toNumber(fraction(x.numerator * y.numerator, x.denominator * y.denominator));
}

function divide(a: number, b: number): number {
  const [x, y] = [toFraction(a), toFraction(b)];
  return toNumber(fraction(x.numerator * y.denominator, x.denominator * y.numerator));
}
