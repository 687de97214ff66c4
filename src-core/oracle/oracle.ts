import type { IntegerProblem, Level } from "../model/integer-problem.ts";

/** Minimise `Σ weights[k] · y[k]` subject to the model and `y[k] ≤ limits[k]`, all in steps. */
export type Subproblem = {
  readonly weights: readonly bigint[];
  readonly limits: readonly Level[];
  /** Keeps only these constraints, by index. */
  readonly constraints?: readonly number[];
  /** Asks for a direction in which solutions can move for ever, instead of for a solution. */
  readonly direction?: boolean;
};

/** The settings of successive attempts at one subproblem, from fastest to safest. */
export const RIGOURS = ["standard", "careful", "exact"] as const;
export type Rigour = typeof RIGOURS[number];

export type Query = {
  readonly subproblem: Subproblem;
  readonly rigour: Rigour;
  /** A feasible solution to start from. */
  readonly start?: Float64Array;
  readonly seconds: number;
  /** Asked during the solve, which then ends as if its time were up. */
  readonly isAbandoned?: () => boolean;
};

/** A solver's claim. Nothing relies on one before `CheckedOracle` has checked it. */
export type Answer =
  | { status: "optimal"; values: Float64Array; dualBound: number | bigint }
  | { status: "infeasible" }
  | { status: "infeasible-or-unbounded" }
  | { status: "time-limit"; values?: Float64Array }
  | { status: "doubt"; detail: string };

/** Single-objective solves over one problem. A rejected promise is a fault or a lost worker. */
export interface Oracle {
  /** How many queries it works on at once. */
  readonly concurrency: number;
  solve(query: Query): Promise<Answer>;
  /** Frees its resources, abandoning any query under way. */
  close(): void;
}

export type OracleFactory = (problem: IntegerProblem) => Oracle | Promise<Oracle>;
