import { InputError } from "../input-error.ts";

const MEGABYTE = 2 ** 20;

export const TABLE_LIMITS = {
  fileBytes: 50 * MEGABYTE,
  unzippedBytes: 100 * MEGABYTE,
  /** Of one sheet, not counting empty ones. */
  rows: 200_000,
  columns: 16_384,
  /** Of the whole file. */
  cells: 2_000_000,
  /** The last row that a spreadsheet has. */
  rowNumber: 1_048_576,
} as const;

const EXCESS: Record<keyof typeof TABLE_LIMITS, (most: number) => string> = {
  fileBytes: (most) => `the file is larger than ${most / MEGABYTE} MB`,
  unzippedBytes: (most) => `the workbook unzips to more than ${most / MEGABYTE} MB`,
  rows: (most) => `the table has more than ${grouped(most)} rows`,
  columns: (most) => `the table has more than ${grouped(most)} columns`,
  cells: (most) => `the file has more than ${grouped(most)} cells`,
  rowNumber: (most) => `the table goes on past row ${grouped(most)}`,
};

export function checkLimit(limit: keyof typeof TABLE_LIMITS, amount: number): void {
  if (amount <= TABLE_LIMITS[limit]) return;
  throw new InputError(`${EXCESS[limit](TABLE_LIMITS[limit])}, which is the limit`);
}

const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");
