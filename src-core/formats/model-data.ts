import type { Sheet } from "../tables/sheet.ts";

/** A MathProg data section, or the sheets of a CSV file or workbook. */
export type DataFile = { name: string; text: string } | { name: string; sheets: readonly Sheet[] };

/** Sees each number that a parameter takes, named like `price[Gas]`, and returns the one to use. */
export type Tuning = (name: string, value: number) => number;

/** All that a model can see besides its own text. */
export type ModelData = {
  readonly files?: readonly DataFile[];
  /**
   * The CSV file that a `table … IN` statement names.
   * @throws {InputError} if there is none, or the model may not read it.
   */
  readTable?(name: string): Sheet;
  readonly tuning?: Tuning;
};
