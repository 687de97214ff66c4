/** A cell as the file holds it. Null is empty; a `fault` is a cell without a usable value. */
export type Cell = string | number | null | { fault: string; shown?: string };

export type Sheet = {
  /** Empty for a text file. */
  readonly name: string;
  /** The first is row 1 of the file. They may differ in length. */
  readonly rows: readonly (readonly Cell[])[];
  readonly notices: readonly string[];
  /** The decimal mark, if the user has named it. */
  readonly decimal?: "." | ",";
  /** Text files only: how they were read, and what else their encoding could be. */
  readonly delimiter?: string;
  readonly encoding?: string;
  readonly encodings?: readonly string[];
  /** Workbooks only. */
  readonly hidden?: boolean;
  /** By row number and then column index: the currency or percent sign of a cell's format. */
  readonly units?: ReadonlyMap<number, readonly (string | undefined)[]>;
  /** By row number: how many of its formulas sum up other rows of their own column. */
  readonly summingFormulas?: ReadonlyMap<number, number>;
};

export type NamedFile = { readonly name: string; readonly bytes: Uint8Array };
