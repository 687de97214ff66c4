import { LinearSum } from "../model/builder.ts";
import { decimalSum } from "../model/fraction.ts";
import type { Expression, Formula } from "../model/model.ts";

type Product = { first: number; second: number; coefficient: number };

/** Collects linear, quadratic and other terms. It stays linear if the quadratic ones cancel. */
export class ExpressionSum {
  readonly linear = new LinearSum();
  #products?: Map<string, Product>;
  #formulas?: Formula[];

  addConstant(value: number): void {
    this.linear.constant = decimalSum(this.linear.constant, value);
  }

  addProduct(i: number, j: number, coefficient: number): void {
    const [first, second] = i <= j ? [i, j] : [j, i];
    const [products, key] = [this.#products ??= new Map(), `${first} ${second}`];
    const sum = decimalSum(products.get(key)?.coefficient ?? 0, coefficient);
    products.set(key, { first, second, coefficient: sum });
  }

  addFormula(formula: Formula, coefficient: number): void {
    (this.#formulas ??= []).push(times(coefficient, [formula]));
  }

  toExpression(): Expression {
    const linear = this.linear.toExpression();
    const products = [...this.#products?.values() ?? []].filter((term) => term.coefficient !== 0);
    const operands = [...products.map(productFormula), ...this.#formulas ?? []];
    if (operands.length === 0) return linear;
    const formula: Formula = operands.length === 1 ? operands[0] : { op: "sum", operands };
    return { kind: "nonlinear", linear, formula };
  }
}

export function times(value: number, factors: readonly Formula[]): Formula {
  const operands = value === 1 ? factors : [{ op: "number", value } as const, ...factors];
  return operands.length === 1 ? operands[0] : { op: "product", operands };
}

/** A square is a power, whose range interval arithmetic gets exactly. */
function productFormula({ first, second, coefficient }: Product): Formula {
  const [x, y] = [first, second].map((index): Formula => ({ op: "variable", index }));
  const square: Formula = { op: "power", operands: [x, { op: "number", value: 2 }] };
  return times(coefficient, first === second ? [square] : [x, y]);
}
