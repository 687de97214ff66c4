import type { EnclosureMethod } from "../../method.ts";
import { piecewiseLinearEnclosure } from "./piecewise-linear-enclosure.ts";

export const PIECEWISE_METHODS: readonly EnclosureMethod[] = [piecewiseLinearEnclosure];
