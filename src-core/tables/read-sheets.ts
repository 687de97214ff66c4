import { InputError } from "../input-error.ts";
import { checkLimit } from "./limits.ts";
import type { TableLayout } from "./setup.ts";
import type { NamedFile, Sheet } from "./sheet.ts";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of .xls files, and of any workbook that has a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** The content tells a workbook from a text file, since exports often have the wrong extension. */
export async function readSheets({ bytes }: NamedFile, layout?: TableLayout): Promise<Sheet[]> {
  checkLimit("fileBytes", bytes.length);
  const startsWith = (mark: readonly number[]): boolean => mark.every((b, i) => bytes[i] === b);
  if (startsWith(COMPOUND_FILE)) {
    throw new InputError(
      "this is an old .xls workbook, or one with a password; save it as .xlsx without a password",
    );
  }
  if (startsWith(ZIP)) return (await import("./workbook.ts")).readWorkbook(bytes);
  return [(await import("./csv.ts")).readCsv(bytes, layout)];
}
