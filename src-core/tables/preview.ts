// How a table was read, for the user to check.
import type { TableLayout } from "./setup.ts";

export type ColumnPreview = {
  /** As a set-up refers to it. No two columns share one. */
  name: string;
  letter: string;
  kind: "number" | "text";
  /** A currency or percent sign that its cells carry. */
  unit?: string;
  /** Over the candidates, if every cell is a number. */
  range?: { total: number; least: number; most: number };
  /** Its distinct values, unless there are more than 200. */
  categories?: string[];
  /** Why a column of numbers cannot be totalled: the first bad cell, by row and column. */
  problem?: string;
};

export type RowPreview = {
  /** Its number in the file, from 1. */
  number: number;
  name: string;
  role: "candidate" | "total" | "left-out";
  /** Whether it looks like a totals row, whatever the user then said. */
  looksLikeTotal: boolean;
  /** A number where one was read, and otherwise the text. */
  cells: (string | number)[];
};

export type TablePreview = {
  sheets: string[];
  /** As it was read. Only text files have an encoding and a delimiter. */
  layout: TableLayout & { headerRow: number; delimiter?: string };
  /** What to offer as `layout.encoding`; empty where the file leaves no doubt. */
  encodings: string[];
  nameColumn: string | null;
  columns: ColumnPreview[];
  /** The first 200 rows, then any later ones that are not candidates or look like totals. */
  rows: RowPreview[];
  /** The names of all candidates. No two share one. */
  candidates: string[];
  notices: string[];
  /** Why no candidates can be read with this layout. The other fields say what could be read. */
  problem?: string;
  /** Asks about rows that may be totals. No model is made until each is left out or kept. */
  doubt?: string;
  /** Entries of `leftOut` that name no row. No model is made while the set-up has any. */
  unknownLeftOut?: string[];
};
