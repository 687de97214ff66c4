import type { Model, Sense, Variable } from "./model.ts";

export type ModelClass = "integer" | "mixed-integer" | "linear";

export type Goal = { name: string; sense: Sense };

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

export function classify({ variables }: Model): ModelClass {
  if (!variables.some(isContinuous)) return "integer";
  return variables.some((variable) => variable.integer) ? "mixed-integer" : "linear";
}

export function summarize(model: Model): ModelSummary {
  const binary = model.variables.filter(isBinary).length;
  const continuous = model.variables.filter(isContinuous).length;
  return {
    name: model.name,
    class: classify(model),
    objectives: model.objectives.map(({ name, sense }) => ({ name, sense })),
    variables: { binary, integer: model.variables.length - binary - continuous, continuous },
    constraints: model.constraints.length,
    nonzeros: model.constraints.reduce((sum, row) => sum + row.expression.indices.length, 0),
  };
}
