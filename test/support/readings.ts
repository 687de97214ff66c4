// Readable views of what a reader made of a text.
import assert from "node:assert/strict";
import { readModel } from "../../src-core/mod.ts";

/** The model as short lines of text. */
export function spelledOut({ variables, constraints, objectives }) {
  const spelled = ({ op, value, index, operands }) =>
    operands ? `${op}(${operands.map(spelled).join(", ")})` : value ?? variables[index].name;
  const terms = ({ constant, indices, coefficients, linear, formula }) =>
    formula
      ? [...terms(linear), spelled(formula)]
      : [...indices.map((j, i) => `${coefficients[i]} ${variables[j].name}`), constant || []];
  const sum = (expression) => terms(expression).flat().join(" + ");
  const range = ({ lower, upper }) => `[${lower}, ${upper}]`.replaceAll("Infinity", "inf");
  return {
    objectives: objectives.map((row) => `${row.sense} ${row.name}: ${sum(row.expression)}`),
    constraints: constraints.map((row) => `${row.name}: ${sum(row.expression)} in ${range(row)}`),
    variables: variables.map((x) => `${x.integer ? "integer " : ""}${x.name} in ${range(x)}`),
  };
}

const OPERATIONS = {
  sum: (...x) => x.reduce((a, b) => a + b),
  product: (...x) => x.reduce((a, b) => a * b),
  divide: (a, b) => a / b,
  power: Math.pow,
};

/** The value of an expression, with the variables at `x`. */
export function valueAt({ constant, indices, coefficients, linear, formula }, x) {
  const evaluate = ({ op, value, index, operands }) =>
    operands ? (OPERATIONS[op] ?? Math[op])(...operands.map(evaluate)) : value ?? x[index];
  if (formula) return valueAt(linear, x) + evaluate(formula);
  return indices.reduce((sum, j, i) => sum + coefficients[i] * x[j], constant);
}

export function assertRefused(text, fileName, line, cause) {
  assert.throws(() => readModel(text, fileName), (error) => {
    assert.equal(error.name, "InputError", error.stack);
    assert.match(error.message, new RegExp(`^line ${line}: `));
    assert.match(error.message, cause);
    return true;
  }, `accepted: ${text}`);
}

/** One made-up model in both formats. */
export const SAMPLE_LP = `\\ A made-up plan
Maximize multi-objectives
 gain: Priority=2 Weight=1 AbsTol=0 RelTol=0
  3 café + 2.5 tea + 10
 waste: Priority=1 Weight=-1
  café - 0.5 tea
Subject To
 budget: 2 café + 1.5 tea <= 12
 mix: -1 <= café - tea <= 3
Bounds
 café <= 4
 -2 <= tea <= 6
Generals
 café tea
End
`;

export const SAMPLE_MPS = `* A made-up plan
NAME plan
OBJSENSE
    MAX
ROWS
 N gain 2 1 0 0
 N waste 1 -1 0 0
 L budget
 G mix
COLUMNS
    M1 'MARKER' 'INTORG'
    café gain 3 waste 1
    café budget 2 mix 1
    tea gain 2.5 waste -0.5
    tea budget 1.5 mix -1
    M2 'MARKER' 'INTEND'
RHS
    rhs gain -10 budget 12
    rhs mix -1
RANGES
    rng mix 4
BOUNDS
 UP bnd café 4
 LO bnd tea -2
 UP bnd tea 6
ENDATA
`;

export const SAMPLE = {
  objectives: ["max gain: 3 café + 2.5 tea + 10", "min waste: 1 café + -0.5 tea"],
  constraints: ["budget: 2 café + 1.5 tea in [-inf, 12]", "mix: 1 café + -1 tea in [-1, 3]"],
  variables: ["integer café in [0, 4]", "integer tea in [-2, 6]"],
};
