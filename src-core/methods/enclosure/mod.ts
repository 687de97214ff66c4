import type { EnclosureMethod } from "../method.ts";
import { ALPHA_BB_METHODS } from "./alpha-bb/mod.ts";
import { CONVEX_METHODS } from "./convex/mod.ts";
import { PIECEWISE_METHODS } from "./piecewise/mod.ts";
import { boxCoverage } from "./box-coverage.ts";
import { hybridPatchDecomposition } from "./hybrid-patch-decomposition/mod.ts";

/** In order of preference. */
export const ENCLOSURE_METHODS: readonly EnclosureMethod[] = [
  hybridPatchDecomposition,
  boxCoverage,
  ...PIECEWISE_METHODS,
  ...CONVEX_METHODS,
  ...ALPHA_BB_METHODS,
];
