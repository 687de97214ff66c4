// Proofs that a symmetric matrix is positive semidefinite.
import { type Fraction, gcd, toNumber } from "../fraction.ts";
import { type Interval, isBounded, magnitude, middle, minus, sumDown } from "./interval.ts";

type Matrix<Entry = number> = readonly (readonly Entry[])[];

/** The time of an exact elimination grows with the fifth power of the size. */
const LARGEST_EXACT = 80;
/** A matrix that fails with this much more on its diagonal is not worth an exact test. */
const HOPELESS = 1e-9;

/** Whether every symmetric matrix within the intervals is semidefinite. */
export function areAllSemidefinite(matrix: Matrix<Interval>): boolean {
  if (!matrix.every((row) => row.every(isBounded))) return false;
  // The middle, less a diagonal that outweighs every deviation from it.
  const least = matrix.map((row, i) => {
    const entries = row.map((_, k) => middle(i < k ? row[k] : matrix[k][i]));
    const deviation = (k: number): number =>
      magnitude(minus(i < k ? row[k] : matrix[k][i], { lower: entries[k], upper: entries[k] }));
    entries[i] = row.reduce(
      (rest, _, k) => k === i ? rest : sumDown(rest, -deviation(k)),
      row[i].lower,
    );
    return entries;
  });
  return isSurelySemidefinite(least);
}

export function isSemidefinite(matrix: Matrix<Fraction>): boolean {
  const floats = matrix.map((row) => row.map(toNumber));
  if (isSurelySemidefinite(floats)) return true;
  return matrix.length <= LARGEST_EXACT && hasCholesky(floats, HOPELESS) && eliminates(matrix);
}

/**
 * Rows r with `matrix ≈ Σ r rᵀ`, by Cholesky's method with the largest pivot first. What is left of a
 * singular matrix's diagonal by rounding alone is dropped.
 */
export function squareRoots(matrix: Matrix): number[][] {
  const rest = matrix.map((row) => [...row]), roots: number[][] = [];
  for (;;) {
    const shares = rest.map((row, i) => row[i] > 1e-13 * matrix[i][i] ? row[i] : 0);
    const pivot = shares.reduce((best, share, i) => share > shares[best] ? i : best, 0);
    if (!(shares[pivot] > 0)) return roots;
    const root = rest[pivot].map((entry, k) =>
      shares[k] > 0 ? entry / Math.sqrt(shares[pivot]) : 0
    );
    rest.forEach((row, i) => root.forEach((entry, k) => row[k] -= root[i] * entry));
    rest[pivot][pivot] = 0;
    roots.push(root);
  }
}

/** Cholesky's rounding is below n² units of the scaled diagonal, so that much is taken off first. */
function isSurelySemidefinite(matrix: Matrix): boolean {
  return hasCholesky(matrix, -2 * (matrix.length + 2) ** 2 * Number.EPSILON);
}

function hasCholesky(matrix: Matrix, shift: number): boolean {
  const kept = [...matrix.keys()].filter((i) => matrix[i].some((entry) => entry !== 0));
  const rows: Float64Array[] = [];
  return kept.every((index, i) => {
    const row = rows[i] = new Float64Array(i + 1);
    for (let k = 0; k <= i; k++) {
      let rest = matrix[index][kept[k]] * (k === i ? 1 + shift : 1);
      for (let s = 0; s < k; s++) rest -= row[s] * rows[k][s];
      row[k] = k === i ? Math.sqrt(rest) : rest / rows[k][k];
    }
    return row[i] > 0;
  });
}

/** Bareiss's elimination in whole numbers. A zero pivot needs a zero row. */
function eliminates(matrix: Matrix<Fraction>): boolean {
  const unit = matrix.flat().reduce((all, { denominator: d }) => all / gcd(all, d) * d, 1n);
  const rows = matrix.map((row) =>
    row.map((entry) => entry.numerator * (unit / entry.denominator))
  );
  let previous = 1n;
  return rows.every((row, p) => {
    if (row[p] <= 0n) return row.slice(p).every((entry) => entry === 0n);
    for (let i = p + 1; i < rows.length; i++) {
      for (let k = i; k < rows.length; k++) {
        rows[i][k] = (rows[i][k] * row[p] - row[i] * row[k]) / previous;
      }
    }
    previous = row[p];
    return true;
  });
}
