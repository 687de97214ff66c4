// What a user says about a table. Columns and rows are named, not numbered, so that a set-up
// carries over to a newer table.
import type { Sense } from "../model/model.ts";

/** How to read a file. Whatever is left out is detected, and an error if the file cannot tell. */
export type TableLayout = {
  sheet?: string;
  /** Counted from 1, as a spreadsheet does. */
  headerRow?: number;
  decimal?: "." | ",";
  encoding?: string;
};

/** What is decided for each row. */
export type RowDecision =
  | { kind: "yes-no" }
  | { kind: "one" }
  /** From 0 to a number, to the row's value in a column, or without a limit. */
  | { kind: "whole"; most?: number | { column: string } }
  /**
   * In percent: in whole steps, or without `step` as finely as can be solved. With `addUp` the shares
   * split one whole; otherwise each row is done in part.
   */
  | { kind: "share"; step?: number; most: number; addUp: boolean };

export type Relation = "<=" | ">=" | "=";

/** A column's total: each row's value times its decision. A null column counts the chosen rows. */
export type Total = { column: string | null };

export type TableGoal = Total & { sense: Sense };
export type TableLimit = Total & { relation: Relation; value: number };

/** A row is chosen when its decision is above zero. */
export type TableRule =
  | { kind: "include" | "exclude"; row: string }
  | { kind: "needs"; row: string; needs: string }
  /** The number of chosen rows in one category of a column, or in each of them. */
  | { kind: "category"; column: string; category?: string; relation: Relation; count: number };

export type TableSetup = {
  layout: TableLayout;
  /** Detected if left out. Null names the rows by their numbers. */
  nameColumn?: string | null;
  /** Rows that are not candidates, though they look it. */
  leftOut: string[];
  /** Rows that look like totals, but are candidates. */
  keptTotals: string[];
  decision: RowDecision;
  goals: TableGoal[];
  limits: TableLimit[];
  rules: TableRule[];
};
