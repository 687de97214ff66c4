import type { Vector } from "../frontier/dominance.ts";
import type { Enclosure } from "../frontier/result.ts";
import type { Reporting } from "../methods/method.ts";
import type { Level } from "../model/integer-problem.ts";
import type { FloatOracleFactory } from "../oracle/float/problem.ts";
import type { OracleFactory } from "../oracle/oracle.ts";
import type { Probe } from "./explain/probe.ts";
import type { Keeper } from "./keeper.ts";

export type Solvers = {
  readonly createOracle: OracleFactory;
  readonly createFloatOracle: FloatOracleFactory;
};

/** A verified solution, with its objectives minimised and in the engine's own units. */
export type Candidate = { readonly values: Float64Array; readonly point: Vector };

/** An engine adds the memory, which holds its own kind of solution. */
export type RunReporting = Omit<Reporting<Candidate>, "memory">;

/** A model, its method and its solvers in one kind of number. `Run` decides what their work proves. */
export interface Engine {
  /** Calls to a solver so far. */
  readonly solves: number;
  readonly ledger: { readonly solutions: Iterable<Candidate>; readonly consistent: boolean };
  /**
   * Runs the method. Returning claims that every nondominated point was reported.
   * @throws {Halt | Infeasible | Unbounded}
   */
  search(reporting: RunReporting, keeper?: Keeper): Promise<void>;
  /** Only where the frontier is bounded, not listed: as it stands. */
  enclosure?(): Enclosure | undefined;
  /** For explaining a model that `search` proved infeasible. */
  probe(): Promise<Probe>;
  /** An objective's level in the user's own sense and units. */
  userValue(objective: number, level: Level): number;
  close(): void;
}
