// From a model's expressions to nodes of a graph. Numbers are multiplied out on the way, in floats.
import { LinearSum } from "../builder.ts";
import type { Expression, Formula, LinearExpression } from "../model.ts";
import { ABS, COS, type Curve, EXP, LOG, power, SIN } from "./curves.ts";
import type { Graph } from "./graph.ts";

const CURVES = { sqrt: power(0.5), exp: EXP, log: LOG, sin: SIN, cos: COS, abs: ABS };

/** A linear expression whose indices are nodes. */
type Form = LinearExpression;

const constantForm = (constant: number): Form => (
  { kind: "linear", constant, indices: [], coefficients: [] }
);

const nodeForm = (node: number): Form => (
  { kind: "linear", constant: 0, indices: [node], coefficients: [1] }
);

const isConstant = ({ indices }: Form): boolean => indices.length === 0;

function scaledForm(form: Form, factor: number): Form {
  if (factor === 0) return constantForm(0);
  const coefficients = form.coefficients.map((coefficient) => factor * coefficient);
  return { ...form, constant: factor * form.constant + 0, coefficients };
}

function sumOf(forms: readonly Form[]): Form {
  const sum = new LinearSum();
  for (const form of forms) sum.addAll(form);
  return sum.toExpression();
}

export class Compiler {
  /** A power with a varying exponent is built on a logarithm. By that node: the exponent, for messages. */
  readonly exponents = new Map<number, number>();

  /** `fixed` gives the value of a variable that has only one. */
  constructor(
    private readonly graph: Graph,
    private readonly fixed: (variable: number) => number | undefined = () => undefined,
  ) {}

  /** The node for `factor · expression`. */
  compile(expression: Expression, factor: number = 1): number {
    const linear = expression.kind === "linear" ? expression : expression.linear;
    const parts = linear.indices.map((j, i) =>
      scaledForm(this.#variable(j), linear.coefficients[i])
    );
    if (expression.kind === "nonlinear") parts.push(this.#form(expression.formula));
    return this.#node(scaledForm(sumOf([constantForm(linear.constant), ...parts]), factor));
  }

  #node({ constant, indices, coefficients }: Form): number {
    return this.graph.sum(constant, indices.map((node, i) => [node, coefficients[i]]));
  }

  #variable(index: number): Form {
    const value = this.fixed(index);
    return value === undefined ? nodeForm(index) : constantForm(value);
  }

  #form(formula: Formula): Form {
    if (formula.op === "number") return constantForm(formula.value);
    if (formula.op === "variable") return this.#variable(formula.index);
    const forms = formula.operands.map((operand) => this.#form(operand));
    switch (formula.op) {
      case "sum":
        return sumOf(forms);
      case "product":
        return this.#product(forms);
      case "divide":
        return this.#product([forms[0], this.#curve(power(-1), forms[1])]);
      case "power":
        return this.#power(forms[0], forms[1]);
      case "max":
        return this.#max(forms);
      case "min":
        return scaledForm(this.#max(forms.map((form) => scaledForm(form, -1))), -1);
      default:
        return this.#curve(CURVES[formula.op], forms[0]);
    }
  }

  /** A number outside the curve's domain stays a node, for the check of domains to name. */
  #curve(curve: Curve, form: Form): Form {
    const value = isConstant(form) ? curve.at(form.constant) : NaN;
    if (Number.isFinite(value)) return constantForm(value);
    return nodeForm(this.graph.curve(curve, this.#node(form)));
  }

  #power(base: Form, exponent: Form): Form {
    if (!isConstant(exponent)) {
      const log = this.#curve(LOG, base);
      if (!isConstant(log)) this.exponents.set(log.indices[0], this.#node(exponent));
      return this.#curve(EXP, this.#product([exponent, log]));
    }
    if (exponent.constant === 0) return constantForm(1);
    return exponent.constant === 1 ? base : this.#curve(power(exponent.constant), base);
  }

  /** Equal factors become a power, whose range and convexity are known where a product's are not. */
  #product(forms: readonly Form[]): Form {
    const counts = new Map<number, number>();
    let factor = 1;
    const take = (node: number): void => {
      const { kind, operands, curve } = this.graph.nodes[node];
      if (kind === "product") return operands.forEach(take);
      const isPolynomial = curve?.name === "power" && !curve.domain;
      const base = isPolynomial ? operands[0] : node;
      counts.set(base, (counts.get(base) ?? 0) + (isPolynomial ? curve.exponent! : 1));
    };
    for (const form of forms) {
      if (isConstant(form)) factor *= form.constant;
      else if (form.constant !== 0 || form.indices.length > 1) take(this.#node(form));
      else {
        factor *= form.coefficients[0];
        take(form.indices[0]);
      }
    }
    if (counts.size === 0) return constantForm(factor);
    const product = [...counts].sort(([a], [b]) => a - b)
      .map(([node, count]) => count === 1 ? node : this.graph.curve(power(count), node))
      .reduce((a, b) => this.graph.product(a, b));
    return scaledForm(this.#opened(product), factor);
  }

  /** A sum is given by its terms, so that no sum holds another. */
  #opened(node: number): Form {
    const { kind, constant, operands, factors } = this.graph.nodes[node];
    if (kind !== "sum") return nodeForm(node);
    return { kind: "linear", constant, indices: operands, coefficients: factors };
  }

  #max(forms: readonly Form[]): Form {
    if (forms.every(isConstant)) {
      return constantForm(forms.reduce((most, form) => Math.max(most, form.constant), -Infinity));
    }
    // Halving keeps the graph shallow.
    const most = (nodes: number[], half: number = nodes.length >> 1): number =>
      half === 0 ? nodes[0] : this.graph.max(most(nodes.slice(0, half)), most(nodes.slice(half)));
    return this.#opened(most(forms.map((form) => this.#node(form))));
  }
}
