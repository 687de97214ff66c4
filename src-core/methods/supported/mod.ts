import type { AnyMethod } from "../method.ts";
import { dichotomicSearch } from "./dichotomic-search.ts";
import { weightSetDecomposition } from "./weight-set-decomposition/mod.ts";

export { reportUnbounded, withDirections } from "./unbounded.ts";

export const SUPPORTED_METHODS: readonly AnyMethod[] = [dichotomicSearch, weightSetDecomposition];
