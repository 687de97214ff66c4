import type { AnyMethod } from "../method.ts";
import { boxedLine } from "./boxed-line/mod.ts";
import { milpLpAlternation } from "./milp-lp-alternation/mod.ts";

export const CRITERION_METHODS: readonly AnyMethod[] = [boxedLine, milpLpAlternation];
