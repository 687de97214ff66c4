// A linear expression over a model of any format: its variables and objectives by name, numbers,
// + - * / and brackets. `open[*]` is the sum of all variables that are called `open[…]`.
import { InputError, quote } from "../input-error.ts";
import { LinearSum } from "../model/builder.ts";
import { divide, multiply, toFraction, toNumber } from "../model/fraction.ts";
import type { Expression, LinearExpression, Model, Variable } from "../model/model.ts";

export const LONGEST_EXPRESSION = 1_000_000;
const DEEPEST = 100;
const NUMBER = /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/iy;
const QUOTED = /"([^"]*)"|'([^']*)'|“([^”]*)”/y;
const WORD = /[^\s+\-*/()]+/y;
const IN_WORD = /[\p{L}\p{N}_]/u;
const SIGNS = new Map([["+", 1], ["-", -1], ["−", -1]]);

/**
 * `totals` are further names, which the model's own go before.
 * @throws {InputError}
 */
export function readExpression(
  text: string,
  model: Model,
  totals: ReadonlyMap<string, LinearExpression> = new Map(),
): LinearExpression {
  if (text.length > LONGEST_EXPRESSION) {
    throw new InputError(`the expression is longer than ${LONGEST_EXPRESSION} characters`);
  }
  return new ExpressionReader(text, namesOf(model, totals)).read();
}

/** `open`, for a variable that is called `open[…]`. */
export function familyOf({ name }: Variable): string | undefined {
  return /^[^[]+(?=\[)/.exec(name)?.[0];
}

function namesOf(
  { variables, objectives }: Model,
  totals: ReadonlyMap<string, LinearExpression>,
): Map<string, Expression> {
  const names = new Map<string, Expression>(totals);
  const families = Map.groupBy(variables.keys(), (j) => familyOf(variables[j]));
  for (const [family, indices] of families) if (family) names.set(`${family}[*]`, sumOf(indices));
  for (const { label, expression } of objectives) if (label) names.set(label, expression);
  for (const { name, expression } of objectives) names.set(name, expression);
  variables.forEach(({ name }, j) => names.set(name, sumOf([j])));
  return names;
}

const sumOf = (indices: readonly number[], constant: number = 0): LinearExpression => (
  { kind: "linear", constant, indices, coefficients: indices.map(() => 1) }
);

class ExpressionReader {
  #at = 0;
  /** Of the names, the longest first. */
  readonly #lengths: number[];

  constructor(
    private readonly text: string,
    private readonly names: ReadonlyMap<string, Expression>,
  ) {
    this.#lengths = [...new Set([...names.keys()].map(({ length }) => length))].sort((a, b) =>
      b - a
    );
  }

  read(): LinearExpression {
    const sum = this.#sum(0);
    if (this.#peek() !== "") this.#fail('"+", "-" or the end');
    return sum;
  }

  #sum(depth: number): LinearExpression {
    const sum = new LinearSum();
    do sum.addAll(this.#product(depth)); while (SIGNS.has(this.#peek()));
    return sum.toExpression();
  }

  #product(depth: number): LinearExpression {
    let product = this.#factor(depth);
    for (
      let next = this.#peek();
      next !== "" && next !== ")" && !SIGNS.has(next);
      next = this.#peek()
    ) {
      const from = this.#at, hasOperator = "*·×/".includes(next);
      // As in an LP file, "3 x" needs no sign; but "3 4" is a slip.
      if (hasOperator) this.#at++;
      const factor = this.#factor(depth);
      const [isLeftNumber, isRightNumber] = [product, factor].map(({ indices }) =>
        indices.length === 0
      );
      if (!hasOperator && (!isLeftNumber || isRightNumber)) this.#fail('"+", "-" or "*"', from);
      if (!isRightNumber && (next === "/" || !isLeftNumber)) {
        throw this.#error(from, "this is not linear: multiply and divide by numbers only");
      }
      if (next === "/" && factor.constant === 0) throw this.#error(from, "division by zero");
      product = isRightNumber
        ? scaled(product, factor.constant, next === "/" ? divide : multiply)
        : scaled(factor, product.constant);
      if (![product.constant, ...product.coefficients].every(Number.isFinite)) {
        throw this.#error(from, "a number is too large");
      }
    }
    return product;
  }

  #factor(depth: number): LinearExpression {
    const next = this.#peek(), from = this.#at;
    if (depth > DEEPEST) {
      throw this.#error(from, `more than ${DEEPEST} brackets and signs are nested`);
    }
    const digits = this.#match(NUMBER)?.[0] ?? "", name = this.#name();
    // A row of a table may be called "2030" or "(old) mill".
    if (name !== undefined && name.length > digits.length) return this.#named(name, name.length);
    if (digits !== "") {
      if (!Number.isFinite(Number(digits))) throw this.#error(from, "a number is too large");
      this.#at += digits.length;
      return sumOf([], Number(digits));
    }
    const quoted = this.#match(QUOTED);
    if (quoted) return this.#named(quoted[1] ?? quoted[2] ?? quoted[3], quoted[0].length);
    if (SIGNS.has(next) || next === "(") this.#at++;
    if (SIGNS.has(next)) return scaled(this.#factor(depth + 1), SIGNS.get(next)!);
    if (next === "(") {
      const inner = this.#sum(depth + 1);
      if (this.#peek() !== ")") this.#fail('")"');
      this.#at++;
      return inner;
    }
    const word = this.#match(WORD)?.[0];
    return word === undefined ? this.#fail("a number or a name") : this.#named(word, word.length);
  }

  /** The longest name that starts here, and does not end in the middle of a word. */
  #name(): string | undefined {
    const { text } = this, at = this.#at;
    const length = this.#lengths.find((length) =>
      at + length <= text.length && this.names.has(text.slice(at, at + length)) &&
      !(IN_WORD.test(text[at + length - 1]) && /[\p{L}\p{N}_[]/u.test(text[at + length] ?? ""))
    );
    return length === undefined ? undefined : text.slice(at, at + length);
  }

  #named(name: string, length: number): LinearExpression {
    const expression = this.names.get(name);
    if (!expression) {
      const alike = [...this.names.keys()].find((known) =>
        known.toLowerCase() === name.toLowerCase()
      ) ??
        (this.names.has(`${name}[*]`) ? `${name}[*]` : undefined);
      const hint = alike === undefined ? "" : `; did you mean ${quote(alike)}?`;
      throw this.#error(this.#at, `no variable or objective is called ${quote(name)}${hint}`);
    }
    if (expression.kind !== "linear") throw this.#error(this.#at, `${quote(name)} is not linear`);
    this.#at += length;
    return expression;
  }

  #peek(): string {
    while (/\s/.test(this.text[this.#at] ?? "")) this.#at++;
    return this.text[this.#at] ?? "";
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.text);
  }

  #fail(expected: string, at: number = this.#at): never {
    const rest = this.text.slice(at);
    throw this.#error(at, `expected ${expected}, found ${rest === "" ? "the end" : quote(rest)}`);
  }

  #error(at: number, reason: string): InputError {
    return new InputError(`the expression, character ${at + 1}: ${reason}`);
  }
}

/** In decimals, so that 0.1 · 3 is 0.3. */
export function scaled(
  expression: LinearExpression,
  factor: number,
  operate: typeof multiply = multiply,
): LinearExpression {
  if (factor === 1) return expression;
  const times = (value: number): number => toNumber(operate(toFraction(value), toFraction(factor)));
  return {
    ...expression,
    constant: times(expression.constant),
    coefficients: expression.coefficients.map(times),
  };
}
