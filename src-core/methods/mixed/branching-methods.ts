import type { AnyMethod } from "../method.ts";

export const BRANCHING_METHODS: readonly AnyMethod[] = [];
