// What a run reports, in the user's own senses and units. These types are the JSON contract.
import type { Goal } from "../model/classify.ts";

export type FrontierStatus = "complete" | "partial" | "infeasible" | "unbounded";

export type Point = {
  values: number[];
  /** The variables that are not zero. */
  solution: Record<string, number>;
  /** False for a feasible point of an enclosure, or one that a stopped run had no time to prove. */
  proven: boolean;
};

/**
 * Every mix of its ends' solutions is a solution, as they share their integer values. `from` is the
 * better on the first objective. An open end is itself dominated, or matched by a better point.
 */
export type Segment = { from: Point & { open: boolean }; to: Point & { open: boolean } };

/** A closed box that may hold efficient points not yet found. Null stands for no limit. */
export type Region = { lower: (number | null)[]; upper: (number | null)[] };

export type StopReason =
  | "epsilon"
  | "time-limit"
  | "stopped"
  | "solver-fault"
  | "interrupted"
  /** The method ran to its end, but finds only the points that some weighting selects. */
  | "supported-only"
  /** An enclosure has as many corners as memory allows, and is still wider than was asked. */
  | "too-large"
  /** Nothing is missing from the box that was asked for. */
  | "box";

/** A constraint's bound, moved outwards `by` a positive amount. */
export type Relaxation = {
  constraint: string;
  bound: "lower" | "upper";
  from: number;
  to: number;
  by: number;
};

/** Constraints that cannot hold together, and variables whose own bounds leave them no value. */
export type Conflict = {
  constraints: string[];
  variables: string[];
  minimal: boolean;
  /** Alternatives. Making all the changes of any one gives the whole model a verified solution. */
  remedies: Relaxation[][];
};

/** An objective that improves without end as these variables move. */
export type Runaway = {
  objective: string;
  variables: string[];
  /**
   * Changes of the objectives that can be repeated for ever from any solution, each improving at
   * least one. The largest entry of each is 1 or −1. With one objective there are none.
   */
  directions?: number[][];
};

/** Every missing point is matched by a listed one that is worse by at most these margins. */
export type Guarantee = {
  margins: number[];
  /** The largest margin, as a share of its objective's range over the listed points. */
  share: number | null;
};

/**
 * Every efficient point lies in a box between an optimistic and a pessimistic corner. A pair of corners
 * makes a box only if the optimistic one is nowhere worse.
 */
export type Enclosure = {
  optimistic: number[][];
  pessimistic: number[][];
  /** The largest shortest edge of any such box. */
  width: number;
  /** What a percentage is taken of, per objective: about the extent of the frontier. */
  ranges: number[];
  /** The width with each edge as a share of its objective's range. */
  share: number;
  /** Per objective, the edge that was asked for. When complete, every box has an edge that short. */
  epsilon: number[];
  /** How far a solution may break a constraint, as a share of that constraint's terms. */
  tolerance: number;
};

/** How a run ended, and exactly what it proved. */
export type Outcome = {
  status: FrontierStatus;
  /** Why a run is partial; or why an unbounded one may lack some directions and vertices. */
  reason?: StopReason;
  /** The solver's side of a fault. */
  detail?: string;
  openRegions: Region[];
  guarantee?: Guarantee;
  /** For a frontier that is bounded, not listed. It holds however the run ended. */
  enclosure?: Enclosure;
  /** The values to which the search was confined. */
  box?: Region;
  /** Particular to the method. */
  details?: Record<string, unknown>;
  /**
   * For a complete linear program with three or more objectives: its maximal efficient faces, each
   * as indices into the best-first `points`. Every mix of one face's solutions is efficient.
   */
  faces?: number[][];
  conflict?: Conflict;
  unbounded?: Runaway;
  resumed?: Resumption;
  stats: { solves: number; seconds: number };
};

/** Why a resumed search had to prove everything again. */
export type Afresh = "method" | "missing" | "damaged";

export type Resumption = {
  /** The work before this search was last resumed. `stats` is the work since. */
  earlier: Outcome["stats"];
  afresh?: Afresh;
};

export type Frontier = Outcome & {
  method: string;
  objectives: Goal[];
  points: Point[];
  segments: Segment[];
};

export type WeightedPoint = Point & {
  /**
   * The corners of a region of weights, each summing to 1, throughout which the point is best. A
   * weight counts per unit of its objective, towards that objective's better side.
   */
  weights: number[][];
  /** False if a stopped run has proven only this part of the region. */
  settled: boolean;
  /** The points whose regions share a whole side with this one, by index. */
  neighbours: number[];
};

/** The extreme supported points, best first. It is `complete` if every weighting has its point. */
export type Weights =
  & Pick<Outcome, "status" | "reason" | "detail" | "conflict" | "unbounded" | "stats">
  & {
    method: string;
    objectives: Goal[];
    points: WeightedPoint[];
    /** True with integer variables: other efficient points may exist, which no weighting selects. */
    supportedOnly: boolean;
  };

/** The outcome of a run that ended without a word: nothing is known to be closed. */
export function unfinishedOutcome(
  objectiveCount: number,
  reason: StopReason,
  stats: Outcome["stats"],
): Outcome {
  const unlimited: null[] = Array(objectiveCount).fill(null);
  return {
    status: "partial",
    reason,
    openRegions: [{ lower: unlimited, upper: unlimited }],
    stats,
  };
}
