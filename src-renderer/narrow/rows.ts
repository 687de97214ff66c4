import { idOf, type Option, optionName } from "../explore/options.ts";

/** `label` marks it on the charts, and `remarks` say why it is listed. */
export type Row = Option & { name: string; label: string; remarks?: string[] };

/** Named by their numbers. Places on the same stretch get a letter each. */
export function rowsOf(options: readonly Option[]): Row[] {
  return options.map((option) => {
    const { piece } = option, siblings = options.filter((other) => other.piece === piece);
    const letter = siblings.length > 1 ? String.fromCharCode(97 + siblings.indexOf(option)) : "";
    const name = `${optionName(option)}${letter && ` (${letter})`}`;
    return { ...option, name, label: `${piece.number}${letter}` };
  });
}

/** An option that is listed for several reasons gets one row. */
export function remarkedRows(entries: readonly [Option, string][]): Row[] {
  const ids = entries.map(([option]) => idOf(option));
  return rowsOf(entries.filter((_, i) => ids.indexOf(ids[i]) === i).map(([option]) => option))
    .map((row) => ({
      ...row,
      remarks: entries.filter((_, i) => ids[i] === idOf(row)).map(([, remark]) => remark),
    }));
}
