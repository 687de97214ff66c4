import type { EnclosureMethod } from "../../method.ts";

export const ALPHA_BB_METHODS: readonly EnclosureMethod[] = [];
