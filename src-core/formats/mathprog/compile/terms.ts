// Expressions in variables, while they are collected.
import type { Formula } from "../../../model/model.ts";
import { LimitExceeded, LIMITS } from "../limits.ts";
import type { Arithmetic } from "../values/arithmetic.ts";

/** The variables that were mentioned, numbered in that order. */
export class Columns {
  /** Scratch space for merging terms: where each column is in the expression at hand, or -1. */
  readonly positions: number[] = [];
  #nonzeros = 0;

  get size(): number {
    return this.positions.length;
  }

  add(): number {
    if (this.size >= LIMITS.variables) throw new LimitExceeded("variables", LIMITS.variables);
    return this.positions.push(-1) - 1;
  }

  countNonzeros(added: number): void {
    this.#nonzeros += added;
    if (this.#nonzeros > LIMITS.nonzeros) throw new LimitExceeded("nonzeros", LIMITS.nonzeros);
  }
}

export const numberFormula = (value: number): Formula => ({ op: "number", value });

/** `constant + Σ coefficients · columns + Σ formulas`. */
export class Terms {
  constant = 0;
  readonly columns: number[] = [];
  readonly coefficients: number[] = [];
  readonly formulas: Formula[] = [];

  constructor(private readonly arithmetic: Arithmetic, private readonly all: Columns) {}

  /** Valid after `merge`. */
  get isConstant(): boolean {
    return this.columns.length === 0 && this.formulas.length === 0;
  }

  addConstant(value: number): void {
    this.constant = this.arithmetic.add(this.constant, value);
  }

  addColumn(column: number, coefficient: number): void {
    if (coefficient === 0) return;
    this.all.countNonzeros(1);
    this.columns.push(column);
    this.coefficients.push(coefficient);
  }

  addFormula(formula: Formula, factor: number): void {
    if (factor === 0) return;
    // A formula takes several times the memory of a linear term.
    this.all.countNonzeros(2);
    this.formulas.push(scaled(formula, factor));
  }

  addTerms(other: Terms, factor: number): void {
    const { arithmetic } = this;
    this.addConstant(arithmetic.multiply(other.constant, factor));
    other.columns.forEach((column, k) =>
      this.addColumn(column, arithmetic.multiply(other.coefficients[k], factor))
    );
    for (const formula of other.formulas) this.addFormula(formula, factor);
  }

  /** Adds up the terms of each variable, and drops those that cancel. */
  merge(): this {
    const { columns, coefficients, all: { positions } } = this;
    let distinct = 0, kept = 0;
    for (let k = 0; k < columns.length; k++) {
      const at = positions[columns[k]];
      if (at >= 0) coefficients[at] = this.arithmetic.add(coefficients[at], coefficients[k]);
      else {
        positions[columns[k]] = distinct;
        columns[distinct] = columns[k];
        coefficients[distinct++] = coefficients[k];
      }
    }
    for (let k = 0; k < distinct; k++) {
      positions[columns[k]] = -1;
      if (coefficients[k] === 0) continue;
      columns[kept] = columns[k];
      coefficients[kept++] = coefficients[k];
    }
    if (kept < columns.length) {
      this.all.countNonzeros(kept - columns.length);
      columns.length = coefficients.length = kept;
    }
    return this;
  }

  toFormula(): Formula {
    const linear = this.columns.map((index, k) =>
      scaled({ op: "variable", index }, this.coefficients[k])
    );
    const constant = this.constant !== 0 || this.isConstant ? [numberFormula(this.constant)] : [];
    return combined("sum", [...linear, ...this.formulas, ...constant]);
  }
}

function scaled(formula: Formula, factor: number): Formula {
  if (factor === 1) return formula;
  const factors = formula.op === "product" ? formula.operands : [formula];
  return { op: "product", operands: [numberFormula(factor), ...factors] };
}

/** There is at least one operand. */
export function combined(op: "sum" | "product" | "min" | "max", operands: Formula[]): Formula {
  return operands.length === 1 ? operands[0] : { op, operands };
}
