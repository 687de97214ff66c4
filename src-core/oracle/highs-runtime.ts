import type { Highs, SparseMatrixInput } from "highs";

export type FloatRow = { readonly indices: readonly number[]; readonly values: readonly number[] };

let runtime: Promise<Highs> | undefined;

/** This thread's HiGHS, loaded on first use. */
export function loadHighs(): Promise<Highs> {
  // The package's types describe its CommonJS build, so the checker misplaces the default export.
  return runtime ??= import("highs")
    .then(({ default: load }) => (load as unknown as () => Promise<Highs>)());
}

export function rowwiseMatrix(rows: readonly FloatRow[], numCols: number): SparseMatrixInput {
  const starts = [0];
  for (const { indices } of rows) starts.push(starts[starts.length - 1] + indices.length);
  return {
    format: "csr",
    numCols,
    numRows: rows.length,
    starts,
    indices: rows.flatMap((row) => row.indices),
    values: rows.flatMap((row) => row.values),
  };
}

export function allOf(count: number): { kind: "range"; from: number; to: number } {
  return { kind: "range", from: 0, to: count - 1 };
}
