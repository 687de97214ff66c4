export type Sense = "min" | "max";

export type Variable = {
  readonly name: string;
  /** Bounds may be infinite. */
  readonly lower: number;
  readonly upper: number;
  readonly integer: boolean;
  /** Shown after its value, such as "%". */
  readonly unit?: string;
  /** Serves the formulation only, so a list of decisions for people leaves it out. */
  readonly auxiliary?: boolean;
};

/** `constant + Σ coefficients[i] · variable[indices[i]]`, each variable at most once. */
export type LinearExpression = {
  readonly kind: "linear";
  readonly constant: number;
  readonly indices: readonly number[];
  readonly coefficients: readonly number[];
};

export type UnaryFunction = "sqrt" | "exp" | "log" | "sin" | "cos" | "abs";

export type Formula =
  | { readonly op: "number"; readonly value: number }
  | { readonly op: "variable"; readonly index: number }
  | { readonly op: "sum" | "product" | "min" | "max"; readonly operands: readonly Formula[] }
  | { readonly op: "divide" | "power"; readonly operands: readonly [Formula, Formula] }
  | { readonly op: UnaryFunction; readonly operands: readonly [Formula] };

/** `linear + formula`. The two are kept apart so that no linear reader can drop the formula. */
export type NonlinearExpression = {
  readonly kind: "nonlinear";
  readonly linear: LinearExpression;
  readonly formula: Formula;
};

export type Expression = LinearExpression | NonlinearExpression;

export type Objective<E extends Expression = Expression> = {
  readonly name: string;
  /** For people, with its unit: "Yearly cost (k€)". */
  readonly label?: string;
  readonly sense: Sense;
  readonly expression: E;
};

export type Constraint<E extends Expression = Expression> = {
  readonly name: string;
  readonly expression: E;
  readonly lower: number;
  readonly upper: number;
};

/** A problem as its author stated it. Nothing in the core changes one. */
export type Model<E extends Expression = Expression> = {
  readonly name: string;
  readonly variables: readonly Variable[];
  readonly constraints: readonly Constraint<E>[];
  readonly objectives: readonly Objective<E>[];
};

export type LinearModel = Model<LinearExpression>;
