// What a question may ask of a model, whether that is counted in whole steps or in floats.
import type { Level } from "../../model/integer-problem.ts";
import type { LinearExpression, LinearModel, Model, Sense } from "../../model/model.ts";
import type { Narrowing } from "../../methods/mixed/no-good.ts";
import type { Columns } from "../../oracle/float/problem.ts";
import type { Candidate } from "../../run/engine.ts";

export type Part = Narrowing & {
  /** Upper limits on the objectives. */
  readonly limits?: readonly Level[];
  /** Keeps only these constraints, by index. */
  readonly constraints?: readonly number[];
};

/** An expression as something to minimise. */
export interface Cost {
  at(found: Candidate): Level;
  userValue(level: Level): number;
  /** Undefined if the part has no solution. The cost must have a bound there. */
  minimize(part?: Part): Promise<Candidate | undefined>;
  /** Whether it can fall for ever while no objective worsens. */
  isEndless(): Promise<boolean>;
}

/** A level to aim at, in the user's units, and the distance that counts as one. */
export type Aim = { readonly objective: number; readonly target: number; readonly range: number };

export interface Space {
  readonly model: Model;
  readonly columns: Columns;
  /** They do not depend on the objectives' units, and serve before their ranges are known. */
  readonly evenWeights: readonly number[];
  userValue(objective: number, level: Level): number;
  /** The highest level that is no worse than a value. */
  levelOf(objective: number, value: number): Level;
  /** The tightest limits that a solution surely meets. */
  limitsAt(found: Candidate): Level[];
  /** Whether the first solution is better in an objective, by more than rounding. */
  isBetter(objective: number, found: Candidate, than: Candidate): boolean;
  /** Undefined unless these values solve the model. */
  solutionOf(values: Float64Array): Candidate | undefined;
  cost(expression: LinearExpression, sense: Sense): Cost;
  /** Weights count per user's unit, and may be rounded; a positive one stays positive. */
  minimize(weights: readonly number[], part?: Part): Promise<Candidate | undefined>;
  /**
   * Of the solutions within the limits, takes those whose largest shortfall from the aims is least,
   * and returns limits that hold just them. Undefined if there is none.
   */
  closest(aims: readonly Aim[], limits: readonly Level[]): Promise<Level[] | undefined>;
}

export function noLimits({ model }: Space): Level[] {
  return model.objectives.map(() => Infinity);
}

export function unitWeights({ model }: Space, objective: number): number[] {
  return model.objectives.map((_, k) => +(k === objective));
}

export function evenWeights(model: LinearModel): number[] {
  return model.objectives.map(({ expression }) =>
    1 / (expression.coefficients.reduce((sum, term) => sum + Math.abs(term), 0) || 1)
  );
}
