import type { Reading } from "../../src-core/formats/reading.ts";
import type { TableLayout, TableSetup } from "../../src-core/tables/setup.ts";
import type { NamedFile } from "../../src-core/tables/sheet.ts";

/** A `linked` file is read by a `table` statement; any other supplies data by itself. */
export type Attachment = NamedFile & { readonly linked?: boolean };

/** What a model is made from: a text with its data files, or one table with a set-up. */
export type Material = {
  readonly fileName: string;
  /** For a table, the text is written from the set-up. */
  readonly text: string;
  readonly files: readonly Attachment[];
  readonly setup?: TableSetup;
  /** How to read a text's data tables, where they leave doubt. */
  readonly layout?: Pick<TableLayout, "decimal" | "encoding">;
  /** Where `table` statements may look. Never stored: a mailed project must read no one's disk. */
  readonly folder?: string;
};

/** A model with its material. Both are stored, so no later reader changes its meaning. */
export type Source = Omit<Material, "folder" | "layout"> & Reading;

export function materialOf({ fileName, text, files, setup }: Source): Material {
  return { fileName, text, files, setup };
}

export function tableMaterial(file: NamedFile, setup: TableSetup): Material {
  return { fileName: file.name, text: "", files: [file], setup };
}
