export type Sense = "min" | "max";

export type Variable = {
  readonly name: string;
  /** Bounds may be infinite. */
  readonly lower: number;
  readonly upper: number;
  readonly integer: boolean;
};

/** `constant + Σ coefficients[i] · variable[indices[i]]`, each variable at most once. */
export type LinearExpression = {
  readonly kind: "linear";
  readonly constant: number;
  readonly indices: readonly number[];
  readonly coefficients: readonly number[];
};

/** Tagged by `kind`, so that the compiler finds every reader when another kind is added. */
export type Expression = LinearExpression;

export type Objective = {
  readonly name: string;
  readonly sense: Sense;
  readonly expression: Expression;
};

export type Constraint = {
  readonly name: string;
  readonly expression: Expression;
  readonly lower: number;
  readonly upper: number;
};

/** A problem as its author stated it. Nothing in the core changes one. */
export type Model = {
  readonly name: string;
  readonly variables: readonly Variable[];
  readonly constraints: readonly Constraint[];
  readonly objectives: readonly Objective[];
};
