import type { Extent, Findings } from "../frontier/answer.ts";
import type { Point } from "../frontier/result.ts";
import type { Candidate } from "../run/engine.ts";
import type { Optimiser, Stored } from "./optimum/optimiser.ts";
import type { Space } from "./space/space.ts";

/** What the code that answers one kind of question is given. */
export type Context = {
  readonly space: Space;
  readonly stored?: Stored;
  /** @throws {Halt | Infeasible | Unbounded} */
  optimiser(): Promise<Optimiser>;
  /** The ranges that steering scales by. @throws {Halt | Infeasible | Unbounded} */
  extent(): Promise<Extent>;
  /** For an efficient solution. */
  toPoint(found: Candidate): Point;
  /** Adds to what the inquiry answers if it ends now. */
  report(findings: Findings, share?: number): void;
};

/** Returning claims that the findings are final. Without a status, they are optimal. */
export type Ending =
  | { status: "not-attained" | "infeasible" | "unbounded"; detail?: string }
  | void;
