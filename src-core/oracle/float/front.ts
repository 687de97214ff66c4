// The best that is known of a frontier with two objectives, with a solution for every point on it.
import { ParetoTree, type Piece } from "../../frontier/pareto-tree/mod.ts";
import { mix } from "../../frontier/pareto-tree/piece.ts";
import type { FloatSolution } from "./ledger.ts";

/** Two solutions with the same integer values, so that every mix of them is a solution too. */
export type Edge = { readonly from: FloatSolution; readonly to: FloatSolution };

export class Front extends ParetoTree<Edge> {
  /** Adds a solution, or an edge. Returns whether any of it was new. */
  add(from: FloatSolution, to: FloatSolution = from): boolean {
    return this.insert(from.point, to.point, { from, to });
  }

  /** Adds the edges between successive solutions of one slice. */
  addChain(chain: readonly FloatSolution[]): boolean {
    if (chain.length === 1) return this.add(chain[0]);
    return chain.slice(1).reduce((isNew, to, i) => this.add(chain[i], to) || isNew, false);
  }
}

export function solutionBetween({ from, to }: Edge, share: number): FloatSolution {
  if (share === 0 || share === 1) return share === 0 ? from : to;
  return {
    values: from.values.map((value, j) => mix(value, to.values[j], share)),
    point: from.point.map((level, k) => mix(level, to.point[k], share)),
  };
}

export const westEnd = ({ source, from }: Piece<Edge>): FloatSolution =>
  solutionBetween(source, from);
export const eastEnd = ({ source, to }: Piece<Edge>): FloatSolution => solutionBetween(source, to);
