import type { WeightedPoint } from "../frontier/result.ts";
import type { Level } from "../model/integer-problem.ts";
import type { Model } from "../model/model.ts";
import type { CheckedOracle } from "../oracle/checked-oracle.ts";
import type { CheckedFloatOracle } from "../oracle/float/checked-oracle.ts";
import type { Front } from "../oracle/float/front.ts";
import type { FloatSolution } from "../oracle/float/ledger.ts";
import type { Solution } from "../oracle/ledger.ts";
import type { QuadraticOracle } from "../oracle/quadratic/oracle.ts";
import type { Memory } from "./checkpoint/memory.ts";
import type { EnclosureSearch } from "./enclosure/search.ts";
import type { OptionSpecs, OptionValues } from "./options.ts";

/** A share of each objective's range, or an amount in its own units. */
export type Epsilon = { readonly amount: number; readonly relative: boolean };

/** A closed box in objective space, in the method's own units. */
export type LevelBox = { readonly lower: readonly Level[]; readonly upper: readonly Level[] };

/** A method's account of what it has yet to prove. It must hold at every `await`. */
export type Remainder = {
  /** Together they contain every nondominated point that has not been reported. */
  regions(): LevelBox[];
  /** Per objective: every solution is matched, to within this, by one and the same reported point. */
  margins?(): Level[] | undefined;
  /** A rough share of the work done, from 0 to 1, for the progress bar only. */
  progress(): number;
  /** The method's own measures of its search, for the result, be it complete or partial. */
  details?(): Record<string, unknown>;
  /** True once a solution has turned up where the method had proven that there is none. */
  readonly isRefuted?: boolean;
};

/** An extreme supported point, with the weights for which it is best. */
export type Component<Found> = Omit<WeightedPoint, "values" | "solution"> & { solution: Found };

/** Neighbours and faces are given by their places among the components. */
export type Decomposition<Found> = {
  readonly components: readonly Component<Found>[];
  readonly faces?: readonly (readonly number[])[];
};

/** How a method tells the run what it has found and what is left. */
export type Reporting<Found extends { readonly point: readonly Level[] }> = {
  /**
   * Reports an efficient solution. Returns false if its point was reported before.
   * @throws {Halt} if the run has ended, so call it before closing the solution's region.
   */
  report(solution: Found): boolean;
  /** Whether a point was reported. */
  knows(point: Found["point"]): boolean;
  /**
   * For two objectives, in place of `report`: whatever the front holds counts as reported, efficient or
   * not. A piece is shown as proven once no open region could hold a point as good.
   */
  show(front: Front): void;
  /** For a search by weights, as it ends: these points take the place of all that it reported. */
  settle(decomposition: Decomposition<Found>): void;
  /** Until a method calls this, all of objective space counts as open. */
  track(remainder: Remainder): void;
  /** Only for a method that `takesEpsilon`, which halts once its margins are this small. */
  readonly epsilon?: Epsilon;
  /**
   * In the user's units. What is better than this in some objective is not shown, so a method may pass
   * over it, and need not be right about it.
   */
  readonly floor?: readonly (number | null)[];
  /** Only for a method that `resumes`, and only in a run that is stored. */
  readonly memory?: Memory<Found>;
};

/** What an integer method is given. All objectives are minimised and counted in steps. */
export type Search = Reporting<Solution> & {
  readonly oracle: CheckedOracle;
  /** The same model in floats. It starts a solver of its own. */
  relaxation(): Promise<CheckedFloatOracle>;
};

/** The same for a model with convex quadratic objectives. */
export type QuadraticSearch = Reporting<Solution> & { readonly oracle: QuadraticOracle };

/** What a method for continuous variables is given. All objectives are minimised, in floats. */
export type FloatSearch = Reporting<FloatSolution> & { readonly oracle: CheckedFloatOracle };

export type EitherSearch = Search | FloatSearch;

export type Method = MethodOver<Search> & {
  readonly numbers?: "steps";
  /** Takes the place of `run` on a nonlinear model, which `refusal` must have found to be quadratic. */
  runQuadratic?(search: QuadraticSearch, options: OptionValues): Promise<void>;
};
export type FloatMethod = MethodOver<FloatSearch> & { readonly numbers: "floats" };
/** Counts in steps where every variable is integer, and otherwise in floats. */
export type EitherMethod = MethodOver<EitherSearch> & { readonly numbers: "either" };
/** Bounds the frontier, where the others list it. */
export type EnclosureMethod = MethodOver<EnclosureSearch> & { readonly numbers: "intervals" };
export type AnyMethod = Method | FloatMethod | EitherMethod | EnclosureMethod;

type MethodOver<Given> = {
  readonly name: string;
  readonly summary: string;
  /** The problems it solves, in words. */
  readonly scope: string;
  readonly options: OptionSpecs;
  readonly takesEpsilon?: boolean;
  /** Whether it can go on from a checkpoint. */
  readonly resumes?: boolean;
  /** Why the method does not fit a model, or undefined if it does. */
  refusal(model: Model): string | undefined;
  /** True where it must not be the default: it finds only part of the frontier, or suits less. */
  isOnlyByName?(model: Model): boolean;
  /** What else its paper reads off the points, which are given best first and in the user's units. */
  details?(points: readonly (readonly number[])[]): Record<string, unknown>;
  /** Returning claims that every nondominated point has been reported. */
  run(search: Given, options: OptionValues): Promise<void>;
};
