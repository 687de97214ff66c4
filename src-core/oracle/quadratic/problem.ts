// A pure-integer model with convex quadratic objectives, restated in whole numbers as a linear one is
// (model/integer-problem.ts). Its constraints are linear, or convex quadratic too.
import { quote } from "../../input-error.ts";
import { divide, floorDivide, fraction, subtract, toFraction } from "../../model/fraction.ts";
import {
  activity,
  type BoundedRow,
  type Domain,
  type IntegerObjective,
  inWholeSteps,
  toIntegerProblem,
} from "../../model/integer-problem.ts";
import type { Constraint, LinearExpression, LinearModel, Model } from "../../model/model.ts";
import { isSemidefinite } from "../../model/nonlinear/semidefinite.ts";
import { Expander, type Polynomial, scaledBy, UNIT } from "../../model/polynomial.ts";
import { type Box, copyBox, propagate } from "../exact/propagation.ts";

export type Product = {
  readonly first: number;
  readonly second: number;
  readonly coefficient: bigint;
};

/** A convex function in steps: its linear row plus its products. */
export type Form = IntegerObjective & { readonly products: readonly Product[] };

export type QuadraticProblem = Domain & {
  /** True if the linear constraints leave some variable no value. Otherwise all bounds are finite. */
  readonly isEmpty: boolean;
  readonly constraints: readonly BoundedRow[];
  readonly curvedConstraints: readonly (Form & { readonly upper: bigint })[];
  readonly objectives: readonly Form[];
};

/** The relaxation is dense: variables and constraints in all, and variables in one form's products. */
const MOST = { size: 3000, curved: 500 };
/** Twice a value, plus one, is still a whole float. */
const LARGEST_BOUND = 2 ** 50;
const PROPAGATIONS = 10;

const problems = new WeakMap<Model, QuadraticProblem | string>();

/** For a pure-integer model. A string says why it does not fit. A model is restated only once. */
export function toQuadraticProblem(model: Model): QuadraticProblem | string {
  if (!problems.has(model)) problems.set(model, restate(model));
  return problems.get(model)!;
}

export function levelOf(form: Form, values: ArrayLike<number>): bigint {
  let level = activity(form, values);
  for (const { first, second, coefficient } of form.products) {
    if (values[first] === 0 || values[second] === 0) continue;
    level += coefficient * BigInt(values[first]) * BigInt(values[second]);
  }
  return level;
}

/** The variables that a form multiplies, and twice the symmetric matrix of their products. */
export function hessianOf({ products }: Form): { variables: number[]; matrix: bigint[][] } {
  const variables = curvedVariables(products), places = new Map(variables.map((j, i) => [j, i]));
  const matrix = variables.map(() => variables.map(() => 0n));
  for (const { first, second, coefficient } of products) {
    const [i, k] = [places.get(first)!, places.get(second)!];
    matrix[i][k] += coefficient;
    matrix[k][i] += coefficient;
  }
  return { variables, matrix };
}

/** The model's variables and linear constraints, with nothing to optimise. */
export function linearPartOf(model: Model): LinearModel {
  const expression: LinearExpression = {
    kind: "linear",
    constant: 0,
    indices: [],
    coefficients: [],
  };
  return {
    ...model,
    constraints: model.constraints.filter((row): row is Constraint<LinearExpression> =>
      row.expression.kind === "linear"
    ),
    objectives: model.objectives.map((objective) => ({ ...objective, expression })),
  };
}

function restate(model: Model): QuadraticProblem | string {
  const size = model.variables.length + model.constraints.length;
  if (size > MOST.size) {
    return `with quadratic terms it takes up to ${MOST.size} variables and constraints, and the model has ${size}`;
  }
  const expander = new Expander(model.variables);
  const objectives: Form[] = [], curvedConstraints: (Form & { upper: bigint })[] = [];
  for (const { name, expression, sense } of model.objectives) {
    const form = convexForm(name, expander.expand(expression), sense === "min" ? 1n : -1n);
    if (typeof form === "string") return form;
    objectives.push(form);
  }
  for (const { name, expression, lower, upper } of model.constraints) {
    if (expression.kind === "linear") continue;
    for (const [side, sign] of [[upper, 1n], [lower, -1n]] as const) {
      if (!Number.isFinite(side)) continue;
      const form = convexForm(name, expander.expand(expression), sign);
      if (typeof form === "string") return form;
      const { numerator, denominator } = divide(subtract(toFraction(side), form.offset), form.step);
      curvedConstraints.push({ ...form, upper: floorDivide(numerator, denominator) });
    }
  }

  const linear = toIntegerProblem(linearPartOf(model)), { constraints } = linear;
  const box = copyBox(linear), forms = [...objectives, ...curvedConstraints];
  let isEmpty = box.lower.some((lower, j) => lower > box.upper[j]) ||
    constraints.some(({ lower, upper }) => lower > upper);
  if (!isEmpty) fixIdle(box, constraints, forms);
  for (let round = 0; round < PROPAGATIONS; round++) isEmpty ||= !propagate(constraints, box);
  const loose = box.lower.findIndex((lower, j) => Math.max(-lower, box.upper[j]) > LARGEST_BOUND);
  if (loose >= 0 && !isEmpty) {
    const side = box.upper[loose] > LARGEST_BOUND ? "an upper" : "a lower";
    return `the variable ${quote(model.variables[loose].name)} needs ${side} bound`;
  }
  return { ...box, isEmpty, constraints, curvedConstraints, objectives };
}

/** Of `sign` times a polynomial. */
function convexForm(name: string, polynomial: Polynomial | undefined, sign: bigint): Form | string {
  if (!polynomial) {
    return `it needs a linear or quadratic model, but ${
      quote(name)
    } is neither, or is too long to multiply out`;
  }
  const { terms, bend } = scaledBy(polynomial, fraction(sign));
  const varying = terms.filter(({ first }) => first !== UNIT);
  const { whole, step } = inWholeSteps(varying.map(({ coefficient }) => coefficient));
  const all = varying.map((term, i): Product => ({ ...term, coefficient: whole[i] }));
  const linear = all.filter(({ second }) => second === UNIT);
  const form: Form = {
    indices: linear.map(({ first }) => first),
    coefficients: linear.map(({ coefficient }) => coefficient),
    products: all.filter(({ second }) => second !== UNIT),
    step: fraction(sign * step.numerator, step.denominator),
    offset: polynomial.terms.find(({ first }) => first === UNIT)?.coefficient ?? fraction(0n),
  };
  if (curvedVariables(form.products).length > MOST.curved) {
    return `it takes up to ${MOST.curved} variables in the quadratic terms of ${quote(name)}`;
  }
  const isConvex = bend === 1 ||
    isSemidefinite(hessianOf(form).matrix.map((row) => row.map((entry) => fraction(entry))));
  if (isConvex) return form;
  return `it needs a convex model, but ${quote(name)} is not proven ${
    sign > 0n ? "convex" : "concave"
  }`;
}

function curvedVariables(products: readonly Product[]): number[] {
  return [...new Set(products.flatMap(({ first, second }) => [first, second]))];
}

/** A variable that nothing uses needs no bounds. */
function fixIdle({ lower, upper }: Box, rows: readonly BoundedRow[], forms: readonly Form[]): void {
  const used = new Set([
    ...[...rows, ...forms].flatMap(({ indices }) => indices),
    ...forms.flatMap(({ products }) => curvedVariables(products)),
  ]);
  for (const j of lower.keys()) {
    if (!used.has(j)) lower[j] = upper[j] = Math.min(upper[j], Math.max(lower[j], 0));
  }
}
