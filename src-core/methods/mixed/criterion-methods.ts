import type { AnyMethod } from "../method.ts";

export const CRITERION_METHODS: readonly AnyMethod[] = [];
