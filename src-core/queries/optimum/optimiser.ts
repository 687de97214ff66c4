import type { Frontier } from "../../frontier/result.ts";
import type { OptionSpecs, OptionValues } from "../../methods/options.ts";
import type { LinearModel } from "../../model/model.ts";
import type { CheckedFloatOracle } from "../../oracle/float/checked-oracle.ts";
import type { FloatProblem } from "../../oracle/float/problem.ts";
import type { Candidate } from "../../run/engine.ts";
import type { Cost, Space } from "../space/space.ts";
import type { Standing } from "./standing.ts";

/** What is known of a model's frontier. Unless it is complete, its pieces are only a start. */
export type Stored = Pick<Frontier, "status" | "points" | "segments" | "enclosure">;

/** Minimises costs over one model's efficient set, and keeps what it learns from one to the next. */
export interface Optimiser {
  /** Per objective, an efficient solution that is best in it. */
  readonly anchors: readonly Candidate[];
  /**
   * Returning claims that the standing's best is optimal. The cost must not be endless.
   * @throws {Halt | Unprovable}
   */
  minimize(cost: Cost, standing: Standing): Promise<void>;
  /**
   * Finds the whole frontier, which speeds up many costs. Returns solutions for its points and corners.
   * @throws {Halt | Unprovable}
   */
  survey(): Promise<Candidate[]>;
}

/** Ends an inquiry that has done all that can be done for its class of model. */
export class Unprovable extends Error {}

export type Setting = {
  readonly space: Space;
  readonly options: OptionValues;
  readonly stored?: Stored;
  /** A solver for another problem, under the same deadline. */
  openOracle(problem: FloatProblem): Promise<CheckedFloatOracle>;
};

export type OptimiserMethod = {
  readonly name: string;
  readonly summary: string;
  readonly scope: string;
  readonly options: OptionSpecs;
  /** Why the method does not fit a model, or undefined if it does. */
  refusal(model: LinearModel): string | undefined;
  /** @throws {Halt | Infeasible | Unbounded} */
  open(setting: Setting): Promise<Optimiser>;
};
