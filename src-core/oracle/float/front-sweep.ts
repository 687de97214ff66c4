// What a method asks of the tree kernel for two objectives with continuous variables. Places and
// heights are those of frontier/envelope.ts.
import type { Pair } from "../../frontier/pareto-tree/mod.ts";
import type { SidedRow } from "./problem.ts";

/** The same in all the sweeps of a run. */
export type FrontFrame = {
  readonly units: Pair;
  /** The front's own. */
  readonly tolerance: Pair;
  /** No solution that is worse than this in an objective matters. */
  readonly nadir: Pair;
  /** The heights to which a proof is exact: usually, and where rounding allows no better. */
  readonly fine: number;
  readonly rough: number;
};

/** Find edges that leave no solution between two places more than `slack` below the envelope. */
export type FrontSweep = {
  readonly frame: FrontFrame;
  readonly from: number;
  readonly to: number;
  readonly slack: number;
  /** Lets it report chords across several edges of a slice, where only the front's shape matters. */
  readonly takesChords?: boolean;
  /** Only the solutions that also meet this row count. */
  readonly cap?: SidedRow;
  /** The pieces known there, as x1, y1, x2, y2. */
  readonly known: Float64Array;
  /** Seconds after which to return at the next pause, and after which to return regardless. */
  readonly slice: number;
  readonly patience: number;
};

/** The claim holds from the sweep's start to `reached`, except within the `doubtful` intervals. */
export type FrontSweepAnswer = {
  status: "swept";
  vertices: Float64Array[];
  /** The two ends of each edge, as indices of vertices. */
  edges: [number, number][];
  reached: number;
  /** Starts and ends in turn. */
  doubtful: number[];
};
