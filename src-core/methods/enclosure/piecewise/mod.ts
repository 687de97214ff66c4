import type { EnclosureMethod } from "../../method.ts";

export const PIECEWISE_METHODS: readonly EnclosureMethod[] = [];
