// A convex form as a sum of squares, in floats, with a bound on what that leaves out.
import { interval } from "../../model/nonlinear/interval.ts";
import { sumError } from "../../model/nonlinear/ranges.ts";
import { areAllSemidefinite, squareRoots } from "../../model/nonlinear/semidefinite.ts";
import type { Terms } from "../nonlinear/linear/system.ts";
import { type Form, hessianOf } from "./problem.ts";

/** The products are `Σ diagonal[i] · x[i]² + Σ (root · x)²`, to within `Σ errors[i] · x[i]²`. */
export type Squares = {
  readonly variables: readonly number[];
  readonly diagonal: readonly number[];
  readonly roots: readonly Terms[];
  readonly errors: readonly number[];
};

const BISECTIONS = 6;

/** As much as can be goes on the diagonal, since the square of a whole number has the stronger cuts. */
export function squaresOf(form: Form): Squares {
  const { variables, matrix: hessian } = hessianOf(form);
  const matrix = hessian.map((row) => row.map((entry) => Number(entry) / 2));
  const isAlone = matrix.map((row, i) => row.every((entry, k) => k === i || entry === 0));
  const diagonalAt = (share: number): number[] =>
    matrix.map((row, i) => isAlone[i] ? row[i] : share * row[i]);
  const less = (diagonal: number[]): number[][] =>
    matrix.map((row, i) => row.with(i, row[i] - diagonal[i]));
  let share = 0;
  for (let step = 1; step <= BISECTIONS; step++) {
    const rest = less(diagonalAt(share + 2 ** -step));
    if (areAllSemidefinite(rest.map((row) => row.map((entry) => interval(entry))))) {
      share += 2 ** -step;
    }
  }
  const diagonal = diagonalAt(share), roots = squareRoots(less(diagonal));
  // An entry's error is shared between its two variables, as 2 |xy| ≤ x² + y².
  const errors = matrix.map((row, i) =>
    row.reduce((error, entry, k) => {
      let rest = i === k ? entry - diagonal[i] : entry, size = 2 * Math.abs(entry);
      for (const root of roots) {
        rest -= root[i] * root[k];
        size += Math.abs(root[i] * root[k]);
      }
      return error + Math.abs(rest) + sumError(roots.length) * size;
    }, 0)
  );
  return {
    variables,
    diagonal,
    errors,
    roots: roots.map((root) => ({
      indices: variables.filter((_, i) => root[i] !== 0),
      values: root.filter((value) => value !== 0),
    })),
  };
}
