// Expressions of degree two or less, multiplied out in exact fractions.
import { add, divide, type Fraction, fraction, multiply, toFraction } from "./fraction.ts";
import type { Expression, Formula, Variable } from "./model.ts";

/** `coefficient · x[first] · x[second]`, with `first ≥ second`. The index `UNIT` stands for 1. */
export type Monomial = {
  readonly first: number;
  readonly second: number;
  readonly coefficient: Fraction;
};

export type Polynomial = {
  readonly terms: readonly Monomial[];
  /** What the way it is written shows: 1 for a sum of squares, −1 for its negative, 0 if it is linear. */
  readonly bend: number | undefined;
};

export const UNIT = -1;

/** Multiplying out is part of opening a model, so it gives up after this many products. */
const MOST_PRODUCTS = 1_000_000;
const ONE = fraction(1n);

const monomial = (first: number, coefficient: Fraction): Polynomial => (
  { terms: coefficient.numerator === 0n ? [] : [{ first, second: UNIT, coefficient }], bend: 0 }
);

function constantOf({ terms }: Polynomial): Fraction | undefined {
  if (terms.some(({ first }) => first !== UNIT)) return undefined;
  return terms[0]?.coefficient ?? fraction(0n);
}

export function scaledBy({ terms, bend }: Polynomial, factor: Fraction): Polynomial {
  if (factor.numerator === 0n) return monomial(UNIT, factor);
  return {
    terms: terms.map((term) => ({ ...term, coefficient: multiply(term.coefficient, factor) })),
    bend: bend && (factor.numerator > 0n ? bend : -bend),
  };
}

export class Expander {
  #products = 0;

  constructor(private readonly variables: readonly Variable[]) {}

  /** Undefined if it is no polynomial of degree two or less, or is too long. */
  expand(expression: Expression): Polynomial | undefined {
    const { constant, indices, coefficients } = expression.kind === "linear"
      ? expression
      : expression.linear;
    const curved = expression.kind === "linear" ? this.#sum([]) : this.#formula(expression.formula);
    return curved && this.#sum([
      curved,
      monomial(UNIT, toFraction(constant)),
      ...indices.map((j, i) => scaledBy(this.#variable(j), toFraction(coefficients[i]))),
    ]);
  }

  #variable(index: number): Polynomial {
    const { lower, upper } = this.variables[index];
    const isFixed = lower === upper && Number.isInteger(lower);
    return isFixed ? monomial(UNIT, toFraction(lower)) : monomial(index, ONE);
  }

  #formula(formula: Formula): Polynomial | undefined {
    if (formula.op === "number") return monomial(UNIT, toFraction(formula.value));
    if (formula.op === "variable") return this.#variable(formula.index);
    const parts: Polynomial[] = [];
    for (const operand of formula.operands) {
      const part = this.#formula(operand);
      if (!part) return undefined;
      parts.push(part);
    }
    if (formula.op === "sum") return this.#sum(parts);
    if (formula.op === "product") {
      return parts.reduce<Polynomial | undefined>(
        (product, part) => product && this.#product(product, part),
        monomial(UNIT, ONE),
      );
    }
    const number = parts.length === 2 ? constantOf(parts[1]) : undefined;
    if (formula.op === "divide" && number?.numerator) {
      return scaledBy(parts[0], divide(ONE, number));
    }
    if (formula.op !== "power" || number?.denominator !== 1n) return undefined;
    if (number.numerator === 2n) return this.#product(parts[0], parts[0]);
    return number.numerator === 1n ? parts[0] : undefined;
  }

  #sum(parts: readonly Polynomial[]): Polynomial {
    const bends = new Set(parts.map(({ bend }) => bend).filter((bend) => bend !== 0));
    const terms = this.#merged(parts.flatMap(({ terms }) => terms));
    return { terms, bend: bends.size === 0 ? 0 : bends.size === 1 ? [...bends][0] : undefined };
  }

  #product(a: Polynomial, b: Polynomial): Polynomial | undefined {
    const [left, right] = [constantOf(a), constantOf(b)];
    if (left) return scaledBy(b, left);
    if (right) return scaledBy(a, right);
    this.#products += a.terms.length * b.terms.length;
    const isCurved = [...a.terms, ...b.terms].some(({ second }) => second !== UNIT);
    if (isCurved || this.#products > MOST_PRODUCTS) return undefined;
    const terms = a.terms.flatMap((p) =>
      b.terms.map((q): Monomial => ({
        first: Math.max(p.first, q.first),
        second: Math.min(p.first, q.first),
        coefficient: multiply(p.coefficient, q.coefficient),
      }))
    );
    return { terms: this.#merged(terms), bend: a === b ? 1 : undefined };
  }

  #merged(terms: readonly Monomial[]): Monomial[] {
    const byPair = new Map<number, Monomial>();
    for (const term of terms) {
      const key = term.first * (this.variables.length + 1) + term.second, like = byPair.get(key);
      byPair.set(
        key,
        like ? { ...term, coefficient: add(like.coefficient, term.coefficient) } : term,
      );
    }
    return [...byPair.values()].filter(({ coefficient }) => coefficient.numerator !== 0n);
  }
}
