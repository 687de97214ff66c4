import type { EnclosureMethod } from "../../method.ts";
import { convexBranchAndBound } from "./branch-and-bound/mod.ts";
import { convexSubproblems } from "./subproblems/mod.ts";

export const CONVEX_METHODS: readonly EnclosureMethod[] = [convexBranchAndBound, convexSubproblems];
