import { decimalSum } from "./fraction.ts";
import type { LinearExpression, Variable } from "./model.ts";
import { NameMap } from "./name-map.ts";

export type VariableDraft = { -readonly [Key in keyof Variable]: Variable[Key] };

/** Collects the terms of a linear expression. Terms of the same variable add. */
export class LinearSum {
  constant = 0;
  readonly #terms = new Map<number, number>();

  add(index: number, coefficient: number): void {
    this.#terms.set(index, decimalSum(this.#terms.get(index) ?? 0, coefficient));
  }

  addAll({ constant, indices, coefficients }: LinearExpression): void {
    this.constant = decimalSum(this.constant, constant);
    indices.forEach((index, i) => this.add(index, coefficients[i]));
  }

  has(index: number): boolean {
    return this.#terms.has(index);
  }

  toExpression(): LinearExpression {
    const terms = [...this.#terms].filter(([, coefficient]) => coefficient !== 0);
    return {
      kind: "linear",
      constant: this.constant,
      indices: terms.map(([index]) => index),
      coefficients: terms.map(([, coefficient]) => coefficient),
    };
  }
}

/** Variables in order of first mention, each continuous and nonnegative until told otherwise. */
export class VariableTable {
  readonly variables: VariableDraft[] = [];
  readonly #indices = new NameMap<number>();

  find(name: string): VariableDraft | undefined {
    return this.variables[this.#indices.get(name) ?? -1];
  }

  /** The variable's index; a new name declares it. */
  declare(name: string): number {
    let index = this.#indices.get(name);
    if (index === undefined) {
      index = this.variables.push({ name, lower: 0, upper: Infinity, integer: false }) - 1;
      this.#indices.set(name, index);
    }
    return index;
  }
}
