// What can be asked about a frontier, and what is answered, in the user's own senses and units.
// The answers are the JSON contract.
import type { Goal } from "../model/classify.ts";
import type { Sense } from "../model/model.ts";
import type { Outcome, Point, StopReason } from "./result.ts";

/** What is wanted of one objective. Without a level: as far as it can go, or as far as it must. */
export type Wish = { kind: "improve" | "relax"; to?: number } | { kind: "keep" };

/** `Formula` is the expression, as text or as read. */
export type Question<Formula = string> =
  | { kind: "optimize"; sense: Sense; expression: Formula }
  | { kind: "nadir" }
  | { kind: "ranges" }
  /** Null stands for no target. */
  | { kind: "prefer"; targets: (number | null)[] }
  | { kind: "classify"; from: number[]; wishes: Wish[] }
  /** The variables that the plan leaves out are zero, or are chosen at their best. */
  | { kind: "plan"; plan: Record<string, number>; rest: "zero" | "best" }
  | { kind: "alternatives"; solution: Record<string, number>; most: number };

export type AnswerStatus = "optimal" | "not-attained" | "partial" | "infeasible" | "unbounded";

/** Each objective's best and worst value over the efficient solutions. */
export type Extent = {
  ideal: number[];
  nadir: number[];
  /** True if the nadir is only the worst that was seen, so that the real one may be worse. */
  isEstimate: boolean;
};

/** A limit that a plan does not keep. For `integer`, the limit is the nearest whole number. */
export type Breach = {
  kind: "constraint" | "bound" | "integer";
  name: string;
  /** Left out if the breach depends on variables that the plan does not give. */
  value?: number;
  limit?: number;
};

export type DecisionRange = {
  name: string;
  /** Null is no limit. One that is approached at an open end counts. */
  least: number | null;
  most: number | null;
  /** Whether it is other than zero in every efficient plan, in none, or in some. */
  use: "always" | "never" | "depends";
};

/** What a question has found so far. Every point in it is proven efficient. */
export type Findings = {
  /** The best value found, and one that no efficient solution beats. Null if there is none. */
  value?: number | null;
  bound?: number | null;
  point?: Point;
  /** The nadir that was asked for, or the ranges by which the objectives were scaled. */
  extent?: Extent;
  /** The objective values that `point` is compared with, and how far it lies from each. */
  start?: number[];
  changes?: number[];
  plan?: { verdict: "efficient" | "beaten" | "broken"; breaches: Breach[] };
  /** For the nadir, where each objective is worst; otherwise solutions with the same values. */
  others?: Point[];
  /** Whether more such solutions exist than are listed. */
  hasMore?: boolean;
  decisions?: DecisionRange[];
};

export type Answer = Findings & {
  status: AnswerStatus;
  value: number | null;
  bound: number | null;
  /** With `model-class`, no method proves more for this class of model. */
  reason?: StopReason | "model-class";
  detail?: string;
  method?: string;
  objectives: Goal[];
  stats: Outcome["stats"];
};

/** A moment of an inquiry. */
export type Sounding = Outcome["stats"] & {
  value: number | null;
  bound: number | null;
  /** The objective values of the best solution so far. */
  values?: number[];
  /** For a question of many parts, the share of them that is done. */
  share?: number;
};

/** A change of the best value or the bound. */
export type TraceStep = Pick<Sounding, "seconds" | "value" | "bound">;
