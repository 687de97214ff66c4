import type { EnclosureMethod } from "../../method.ts";

export const CONVEX_METHODS: readonly EnclosureMethod[] = [];
