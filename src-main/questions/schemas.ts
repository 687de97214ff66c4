// Questions and answers as they come from a window or a project file.
import { z } from "zod";
import { LONGEST_EXPRESSION } from "../../src-core/formats/expression.ts";
import type { Answer, Question, TraceStep } from "../../src-core/frontier/answer.ts";
import { GOALS, SOLUTION, STATS, STOP_REASONS } from "../project/columns.ts";

const numbers = z.array(z.number());
const numberOrNull = z.number().nullable();

export const QUESTION: z.ZodType<Question> = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("optimize"),
    sense: z.enum(["min", "max"]),
    expression: z.string().max(LONGEST_EXPRESSION),
  }),
  z.object({ kind: z.literal("nadir") }),
  z.object({ kind: z.literal("ranges") }),
  z.object({ kind: z.literal("prefer"), targets: z.array(numberOrNull) }),
  z.object({
    kind: z.literal("classify"),
    from: numbers,
    wishes: z.array(z.union([
      z.object({ kind: z.enum(["improve", "relax"]), to: z.number().optional() }),
      z.object({ kind: z.literal("keep") }),
    ])),
  }),
  z.object({ kind: z.literal("plan"), plan: SOLUTION, rest: z.enum(["zero", "best"]) }),
  z.object({ kind: z.literal("alternatives"), solution: SOLUTION, most: z.int() }),
]);

const point = z.object({ values: numbers, solution: SOLUTION, proven: z.boolean() });
const status = z.enum(["optimal", "not-attained", "partial", "infeasible", "unbounded"]);

export const BREACH = z.object({
  kind: z.enum(["constraint", "bound", "integer"]),
  name: z.string(),
  value: z.number().optional(),
  limit: z.number().optional(),
});

export const ANSWER: z.ZodType<Answer> = z.object({
  status,
  reason: z.enum([...STOP_REASONS, "model-class"]).optional(),
  detail: z.string().optional(),
  value: numberOrNull,
  bound: numberOrNull,
  point: point.optional(),
  extent: z.object({ ideal: numbers, nadir: numbers, isEstimate: z.boolean() }).optional(),
  start: numbers.optional(),
  changes: numbers.optional(),
  plan: z.object({
    verdict: z.enum(["efficient", "beaten", "broken"]),
    breaches: z.array(BREACH),
  }).optional(),
  others: z.array(point).optional(),
  hasMore: z.boolean().optional(),
  decisions: z.array(z.object({
    name: z.string(),
    least: numberOrNull,
    most: numberOrNull,
    use: z.enum(["always", "never", "depends"]),
  })).optional(),
  method: z.string().optional(),
  objectives: GOALS,
  stats: STATS,
});

export const SUMMARY = z.object({ status, value: numberOrNull, values: numbers.optional() });

export const TRACE: z.ZodType<TraceStep[]> = z.array(
  z.object({ seconds: z.number(), value: numberOrNull, bound: numberOrNull }),
);
