// Holds computed numbers to the limits that formats/reading.ts sets for written ones.
import { LineError } from "../../../input-error.ts";
import { parseBound, parseCoefficient } from "../../reading.ts";

/** Far inside every limit, so most numbers need no closer look. */
const ORDINARY = 1e15;

export function toBound(value: number, of: "variable" | "row"): number {
  const isPlain = Math.abs(value) < ORDINARY || !Number.isFinite(value);
  return isPlain ? value + 0 : parseBound(String(value), 0, of);
}

/** Why a number cannot be a coefficient, if so. */
export function coefficientFault(value: number): string | undefined {
  const size = Math.abs(value);
  if (size < ORDINARY && (size > 1 / ORDINARY || size === 0)) return undefined;
  if (!Number.isFinite(value)) return "it is not finite";
  try {
    parseCoefficient(String(value), 0);
    return undefined;
  } catch (error) {
    if (error instanceof LineError) return error.reason;
    throw error;
  }
}
