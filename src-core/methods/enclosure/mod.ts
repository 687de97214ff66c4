import type { EnclosureMethod } from "../method.ts";
import { filteringBranchAndBound } from "./alpha-bb/filtering/method.ts";
import { alphaBbBranchAndBound } from "./alpha-bb/multiobjective/method.ts";
import { boxCoverage } from "./box-coverage.ts";
import { convexBranchAndBound } from "./convex/branch-and-bound/mod.ts";
import { convexSubproblems } from "./convex/subproblems/mod.ts";
import { hybridPatchDecomposition } from "./hybrid-patch-decomposition/mod.ts";
import { piecewiseLinearEnclosure } from "./piecewise/piecewise-linear-enclosure.ts";

/** In order of preference. */
export const ENCLOSURE_METHODS: readonly EnclosureMethod[] = [
  hybridPatchDecomposition,
  boxCoverage,
  piecewiseLinearEnclosure,
  convexBranchAndBound,
  convexSubproblems,
  alphaBbBranchAndBound,
  filteringBranchAndBound,
];
