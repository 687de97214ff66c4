// A changed copy of a model, and how a plan fares in it.
import type { Breach } from "./answer.ts";

/** A number of a model that a scenario can change. A `limit` is one of a table's set-up. */
export type Place = {
  kind: "limit" | "parameter" | "rule" | "bound";
  name: string;
  /** A parameter has none. `both` is for an equation. */
  side?: "lower" | "upper" | "both";
};

/** Null stands for no limit. */
export type Lever = Place & { value: number | null };
export type Change = Lever & { from: number | null };

export const placeKey = ({ kind, side, name }: Place): string => `${kind} ${side} ${name}`;

export type PlanVerdict = {
  /**
   * `feasible`: it keeps every rule, and whether anything beats it is not settled.
   * `foreign`: it uses decisions that the scenario lacks. `unknown`: nothing is settled.
   */
  kind: "efficient" | "beaten" | "feasible" | "broken" | "foreign" | "unknown";
  /** Its values on the scenario's goals. */
  values?: number[];
  /** Those of an efficient plan that beats it. */
  better?: number[];
  /** The first of the limits that it breaks, and the number of all. */
  breaches?: Breach[];
  breachCount?: number;
  /** For a broken plan: whether other quantities would fit its whole-number decisions. */
  mendable?: boolean;
  /** For a nonlinear model: the share of each goal's range to which efficiency is proven. */
  precision?: number;
  /** Why no more was settled. */
  detail?: string;
};
