import type { StopReason } from "../result.ts";

export const REASONS: Record<StopReason, string> = {
  "epsilon": "The search is as close as you asked",
  "time-limit": "Time ran out",
  "stopped": "The search was stopped",
  "solver-fault": "The solver failed",
  "interrupted": "The search was interrupted",
  "too-large": "More precision would not fit in memory",
  "box": "Only your box was searched",
  "supported-only": "This method finds only the options that some weighting selects",
};
