import type {
  BoundedRow,
  Domain,
  IntegerProblem,
  IntegerRow,
  Level,
} from "../model/integer-problem.ts";
import type { FrontSweep, FrontSweepAnswer } from "./float/front-sweep.ts";

export type Sides<Value> = { readonly lower: Value; readonly upper: Value };

/** Departures from the model, which serve to question it, or to explain why it has no optimum. */
export type Variation<Value, Row = unknown> = {
  /** Minimises this, in place of the objectives. */
  readonly cost?: Row;
  /** Keeps only these constraints, by index. */
  readonly constraints?: readonly number[];
  /** Gives some constraints other sides. */
  readonly sides?: ReadonlyMap<number, Sides<Value>>;
  /** Minimises `sign` times a constraint's row, in place of the objectives. */
  readonly costRow?: { readonly constraint: number; readonly sign: 1 | -1 };
  /** Asks for a direction in which solutions can move for ever, instead of for a solution. */
  readonly direction?: boolean;
};

/** Whether a subproblem's solutions are solutions of the model, ranked by its objectives. */
export function isOverModel(subproblem: Variation<unknown>): boolean {
  const { cost, constraints, sides, costRow, direction } = subproblem;
  return !cost && !constraints && !sides && !costRow && !direction;
}

/** Whether a subproblem has only a part of the model's solutions, beyond what its limits say. */
export function isNarrowed({ bounds, rows }: { bounds?: unknown; rows?: unknown }): boolean {
  return bounds !== undefined || rows !== undefined;
}

/** Minimise `Σ weights[k] · y[k]` subject to the model and `y[k] ≤ limits[k]`, all in steps. */
export type Subproblem = Variation<Level, IntegerRow> & {
  readonly weights: readonly bigint[];
  readonly limits: readonly Level[];
  /** Narrower bounds for all variables, and further constraints. */
  readonly bounds?: Domain;
  readonly rows?: readonly BoundedRow[];
  /** The largest of these is added to the cost, as in a Tchebychev norm. */
  readonly pieces?: readonly Piece[];
};

/** `Σ weights[k] · y[k] + offset` */
export type Piece = { readonly weights: readonly bigint[]; readonly offset: bigint };

/** Find solutions that weakly dominate all others in these zones (frontier/zones.ts). */
export type Sweep = SweepAim & {
  readonly corners: Float64Array;
  /** Seconds after which to return at the next pause, and after which to return regardless. */
  readonly slice: number;
  readonly patience: number;
};

export type SweepAim = {
  /** Only the solutions that also meet this row count. */
  readonly cap?: BoundedRow;
  /** Per objective: a solution also stands for those that are this many steps better. */
  readonly slack?: readonly number[];
  /** One solution stands for every zone that holds it. */
  readonly screens?: boolean;
};

/** The claim holds except within the `open` corners. */
export type SweepAnswer = {
  status: "swept";
  solutions: Float64Array[];
  open: Float64Array;
  inDoubt: boolean;
};

/** Integer problems are swept zone by zone, and the others along their front. */
export type SweepOf<Task> = Task extends Subproblem ? Sweep : FrontSweep;
export type SweptOf<Task> = Task extends Subproblem ? SweepAnswer : FrontSweepAnswer;

export const SOLVERS = ["auto", "tree", "highs"] as const;
export type Solver = typeof SOLVERS[number];

/** The settings of successive attempts at one subproblem, from fastest to safest. */
export const RIGOURS = ["standard", "careful", "exact"] as const;
export type Rigour = typeof RIGOURS[number];

export type Query<Task = Subproblem> = {
  readonly subproblem: Task;
  readonly rigour: Rigour;
  /** By default, whichever is faster. */
  readonly solver?: Solver;
  /** A feasible solution to start from. */
  readonly start?: Float64Array;
  readonly seconds: number;
  /** Asked during the solve, which then ends as if its time were up. */
  readonly isAbandoned?: () => boolean;
  /** May be told of solutions during the solve, so that a stopped run keeps them. */
  readonly onSolution?: (values: Float64Array) => void;
};

/** A solver's claim. Nothing relies on one before `CheckedOracle` has checked it. */
export type Answer =
  | { status: "optimal"; values: Float64Array; dualBound: number | bigint }
  /** `suspects` are rows that may be infeasible by themselves. */
  | { status: "infeasible"; suspects?: number[] }
  | { status: "infeasible-or-unbounded" }
  | { status: "time-limit"; values?: Float64Array }
  | { status: "doubt"; detail: string };

export const UNSUITED: Answer = { status: "doubt", detail: "the model does not suit the tree" };

/** Single-objective solves over one problem. A rejected promise is a fault or a lost worker. */
export interface Oracle<Task = Subproblem> {
  /** How many queries it works on at once. */
  readonly concurrency: number;
  solve(query: Query<Task>): Promise<Answer>;
  /** Any answer but "swept" declines the sweep. */
  sweep?(query: Query<SweepOf<Task>>): Promise<SweptOf<Task> | Answer>;
  /** Frees its resources, abandoning any query under way. */
  close(): void;
}

export type OracleFactory = (problem: IntegerProblem) => Oracle | Promise<Oracle>;
