import type { AnyMethod } from "../method.ts";
import { biobjectiveBranchAndBound } from "./branching/biobjective/mod.ts";
import { mixedBinaryBranchAndBound } from "./branching/mixed-binary/mod.ts";

export const BRANCHING_METHODS: readonly AnyMethod[] = [
  biobjectiveBranchAndBound,
  mixedBinaryBranchAndBound,
];
