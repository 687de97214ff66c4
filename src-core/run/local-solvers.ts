import { createLocalFloatOracle } from "../oracle/float/local-oracle.ts";
import { createLocalOracle } from "../oracle/local-oracle.ts";
import type { Solvers } from "./engine.ts";

/** They solve on the calling thread. */
export const LOCAL_SOLVERS: Solvers = {
  createOracle: createLocalOracle,
  createFloatOracle: createLocalFloatOracle,
};
