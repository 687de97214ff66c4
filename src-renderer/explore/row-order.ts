// The order of the table's rows, as places in the list of pieces.
import type { Frontier } from "../filters/sieve.ts";

/** A stretch goes by its middle. Ties keep the order of their numbers. */
export function sortedRows(
  { pieces, columns, hasStretches }: Frontier,
  goal: number,
  ascending: boolean,
): number[] {
  const keys = hasStretches
    ? columns[goal].map((start, i) => (start + (pieces[i].segment?.to.values[goal] ?? start)) / 2)
    : columns[goal];
  const sign = ascending ? 1 : -1;
  return pieces.map((_, i) => i).sort((a, b) => sign * (keys[a] - keys[b]));
}

export function passingRows(order: readonly number[], mask: Uint8Array): Uint32Array {
  const rows = new Uint32Array(order.length);
  let count = 0;
  for (let i = 0; i < order.length; i++) {
    rows[count] = order[i];
    count += mask[order[i]];
  }
  return rows.subarray(0, count);
}
