import { isLinear, variablesOf } from "./expression.ts";
import type { Model, Sense, Variable } from "./model.ts";

export type ModelClass =
  | "integer"
  | "mixed-integer"
  | "linear"
  | "nonlinear-integer"
  | "nonlinear-mixed-integer"
  | "nonlinear";

export type Goal = { name: string; sense: Sense; label?: string };

/** What a model is, without its numbers. */
export type ModelSummary = {
  name: string;
  class: ModelClass;
  objectives: Goal[];
  variables: { binary: number; integer: number; continuous: number };
  constraints: number;
  nonzeros: number;
};

export function isBinary({ integer, lower, upper }: Variable): boolean {
  return integer && lower >= 0 && upper <= 1;
}

/** A variable fixed at a whole number is an integer one, however it was declared. */
export function isContinuous({ integer, lower, upper }: Variable): boolean {
  return !integer && !(lower === upper && Number.isInteger(lower));
}

export function classify(model: Model): ModelClass {
  const [{ variables }, linear] = [model, isLinear(model)];
  if (!variables.some(isContinuous)) return linear ? "integer" : "nonlinear-integer";
  if (!variables.some((variable) => variable.integer)) return linear ? "linear" : "nonlinear";
  return linear ? "mixed-integer" : "nonlinear-mixed-integer";
}

export function summarize(model: Model): ModelSummary {
  const binary = model.variables.filter(isBinary).length;
  const continuous = model.variables.filter(isContinuous).length;
  return {
    name: model.name,
    class: classify(model),
    objectives: model.objectives.map(({ name, sense, label }) =>
      label ? { name, sense, label } : { name, sense }
    ),
    variables: { binary, integer: model.variables.length - binary - continuous, continuous },
    constraints: model.constraints.length,
    nonzeros: model.constraints.reduce((sum, row) => sum + variablesOf(row.expression).length, 0),
  };
}
