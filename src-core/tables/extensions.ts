/** In lower case, without the dot. */
export const TABLE_EXTENSIONS: readonly string[] = ["csv", "tsv", "txt", "xlsx", "xlsm"];

/** Spreadsheets that `readSheets` refuses, with advice on how to save them. */
export const REFUSED_TABLE_EXTENSIONS: readonly string[] = ["xls", "xlsb", "ods", "numbers"];
