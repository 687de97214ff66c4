import type { EnclosureMethod } from "../../method.ts";
import { filteringBranchAndBound } from "./filtering/method.ts";
import { alphaBbBranchAndBound } from "./multiobjective/method.ts";

export { minimizeByFiltering } from "./filtering/minimize.ts";
export { isSmoothAndContinuous } from "./smoothness.ts";

export const ALPHA_BB_METHODS: readonly EnclosureMethod[] = [
  alphaBbBranchAndBound,
  filteringBranchAndBound,
];
