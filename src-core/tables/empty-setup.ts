import type { TableSetup } from "./setup.ts";

export function emptySetup(): TableSetup {
  return {
    layout: {},
    leftOut: [],
    keptTotals: [],
    decision: { kind: "yes-no" },
    goals: [],
    limits: [],
    rules: [],
  };
}
