import type { AnyMethod } from "../method.ts";

export const SUPPORTED_METHODS: readonly AnyMethod[] = [];
