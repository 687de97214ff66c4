import type { Goal } from "../../src-core/model/classify.ts";
import type { Weights } from "../../src-core/frontier/narrowing/contest.ts";
import type { Weighing } from "./weighing.ts";

/** What the bar, the triangle and the sliders are given. */
export type ControlProps = {
  goals: Goal[];
  weighing: Weighing;
  weights: Weights;
  winner: number;
  weigh(weights: Weights): void;
};

/** Neighbouring regions mostly differ in this, so that each stands out. */
export const SHADES = 3;
