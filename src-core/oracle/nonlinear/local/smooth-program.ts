export type SmoothRow = {
  /** Sides may be infinite or equal. */
  readonly lower: number;
  readonly upper: number;
  /** The variables it depends on, each once. */
  readonly indices: ArrayLike<number>;
};

export type SmoothProgram = {
  /** Finite. Equal bounds fix a variable. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Row 0 is the cost, and its sides are ignored. */
  readonly rows: readonly SmoothRow[];
  /** Writes each row's value at x (NaN outside its domain), and the size of its terms there. */
  evaluate(x: Float64Array, values: Float64Array, sizes: Float64Array): void;
  /** At the point last evaluated: writes a row's derivatives, in the order of its indices. */
  gradient(row: number, into: Float64Array): void;
};
