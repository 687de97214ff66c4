import type { Level } from "../model/integer-problem.ts";
import type { Model } from "../model/model.ts";
import type { CheckedOracle } from "../oracle/checked-oracle.ts";
import type { Solution } from "../oracle/ledger.ts";
import type { OptionSpecs, OptionValues } from "./options.ts";

/** A closed box in objective space, in steps. */
export type LevelBox = { readonly lower: readonly Level[]; readonly upper: readonly Level[] };

/** A method's account of what it has yet to prove. It must hold at every `await`. */
export type Remainder = {
  /** Together they contain every nondominated point that has not been reported. */
  regions(): LevelBox[];
  /** A rough share of the work done, from 0 to 1, for the progress bar only. */
  progress(): number;
};

/** What a method is given. All objectives are minimised and counted in steps. */
export type Search = {
  readonly oracle: CheckedOracle;
  /**
   * Reports an efficient solution. Returns false if its point was reported before.
   * @throws {Halt} if the run has ended, so call it before closing the solution's region.
   */
  report(solution: Solution): boolean;
  /** Whether a point was reported. */
  knows(point: readonly bigint[]): boolean;
  /** Until a method calls this, all of objective space counts as open. */
  track(remainder: Remainder): void;
};

export type Method = {
  readonly name: string;
  readonly summary: string;
  /** The problems it solves, in words. */
  readonly scope: string;
  readonly options: OptionSpecs;
  /** Why the method does not fit a model, or undefined if it does. */
  refusal(model: Model): string | undefined;
  /** Returning claims that every nondominated point has been reported. */
  run(search: Search, options: OptionValues): Promise<void>;
};
