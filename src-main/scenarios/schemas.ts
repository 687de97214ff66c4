// Changes and verdicts as they come from a window or a project file.
import { z } from "zod";
import type { Change, PlanVerdict } from "../../src-core/frontier/scenario.ts";
import { BREACH } from "../questions/schemas.ts";

const numbers = z.array(z.number());

export const LEVER = z.object({
  kind: z.enum(["limit", "parameter", "rule", "bound"]),
  name: z.string(),
  side: z.enum(["lower", "upper", "both"]).optional(),
  value: z.number().nullable(),
});

export const CHANGES: z.ZodType<Change[]> = z.array(LEVER.extend({ from: z.number().nullable() }));

export const VERDICT: z.ZodType<PlanVerdict> = z.object({
  kind: z.enum(["efficient", "beaten", "feasible", "broken", "foreign", "unknown"]),
  values: numbers.optional(),
  better: numbers.optional(),
  breaches: z.array(BREACH).optional(),
  breachCount: z.int().optional(),
  mendable: z.boolean().optional(),
  precision: z.number().optional(),
  detail: z.string().optional(),
});
