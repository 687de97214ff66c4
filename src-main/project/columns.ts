// The JSON columns of a project. A file may come from anywhere, so each is checked when read.
import { z } from "zod";
import type { Point } from "../../src-core/frontier/result.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import { variablesOf } from "../../src-core/model/expression.ts";
import type { Formula, Model } from "../../src-core/model/model.ts";
import type { OutcomeView } from "../api/views.ts";

const sense = z.enum(["min", "max"]);
const names = z.array(z.string());
const numbers = z.array(z.number());
const ends = z.array(z.number().nullable());
// JSON writes an infinite bound as null.
const lower = z.number().nullable().transform((bound) => bound ?? -Infinity);
const upper = z.number().nullable().transform((bound) => bound ?? Infinity);

const index = z.int().nonnegative();
const label = z.string().optional();

const linear = z.object({
  kind: z.literal("linear"),
  constant: z.number(),
  indices: z.array(index),
  coefficients: numbers,
}).refine(({ indices, coefficients }) => indices.length === coefficients.length);

const formula: z.ZodType<Formula> = z.lazy(() => FORMULA_NODE);
const FORMULA_NODE = z.discriminatedUnion("op", [
  z.object({ op: z.literal("number"), value: z.number() }),
  z.object({ op: z.literal("variable"), index }),
  z.object({ op: z.enum(["sum", "product", "min", "max"]), operands: z.array(formula) }),
  z.object({ op: z.enum(["divide", "power"]), operands: z.tuple([formula, formula]) }),
  z.object({
    op: z.enum(["sqrt", "exp", "log", "sin", "cos", "abs"]),
    operands: z.tuple([formula]),
  }),
]);

const expression = z.discriminatedUnion("kind", [
  linear,
  z.object({ kind: z.literal("nonlinear"), linear, formula }),
]);

const variable = z.object({
  name: z.string(),
  lower,
  upper,
  integer: z.boolean(),
  unit: label,
  auxiliary: z.boolean().optional(),
});

export const MODEL: z.ZodType<Model> = z.object({
  name: z.string(),
  variables: z.array(variable),
  constraints: z.array(z.object({ name: z.string(), expression, lower, upper })),
  objectives: z.array(z.object({ name: z.string(), label, sense, expression })).min(1),
}).refine(({ variables, constraints, objectives }) =>
  [...constraints, ...objectives].every((row) =>
    variablesOf(row.expression).every((j) => j < variables.length)
  )
);

export const NOTICES: z.ZodType<string[]> = names;

export const GOALS: z.ZodType<Goal[]> = z.array(z.object({ name: z.string(), sense, label })).min(
  1,
);

const relaxation = z.object({
  constraint: z.string(),
  bound: z.enum(["lower", "upper"]),
  from: z.number(),
  to: z.number(),
  by: z.number(),
});

export const STOP_REASONS = [
  "epsilon",
  "time-limit",
  "stopped",
  "solver-fault",
  "interrupted",
  "supported-only",
  "too-large",
  "box",
] as const;

export const REGION = z.object({ lower: ends, upper: ends });
export const STATS = z.object({ solves: z.number(), seconds: z.number() });

export const OPTIONS = z.record(z.string(), z.union([z.string(), z.number()]));
export const AIM = z.object({
  epsilon: z.object({ amount: z.number().positive(), relative: z.boolean() }).optional(),
  box: REGION.optional(),
});

export const DETAILS = z.record(z.string(), z.unknown());

const size = z.number().nonnegative();
const enclosure = z.object({
  width: size,
  ranges: z.array(size),
  share: size,
  epsilon: z.array(size),
  tolerance: size,
  corners: z.object({ optimistic: index, pessimistic: index }),
});

export const OUTCOME: z.ZodType<OutcomeView> = z.object({
  status: z.enum(["complete", "partial", "infeasible", "unbounded"]),
  reason: z.enum(STOP_REASONS).optional(),
  detail: z.string().optional(),
  openRegions: z.array(REGION),
  box: REGION.optional(),
  guarantee: z.object({ margins: numbers, share: z.number().nullable() }).optional(),
  enclosure: enclosure.optional(),
  details: DETAILS.optional(),
  faces: z.array(z.array(index)).optional(),
  conflict: z.object({
    constraints: names,
    variables: names,
    minimal: z.boolean(),
    remedies: z.array(z.array(relaxation)),
  }).optional(),
  unbounded: z.object({
    objective: z.string(),
    variables: names,
    directions: z.array(numbers).optional(),
  }).optional(),
  resumed: z.object({ earlier: STATS, afresh: z.enum(["method", "missing", "damaged"]).optional() })
    .optional(),
  stats: STATS,
});

// Checked in place: copying a record would drop a variable named "__proto__".
export const SOLUTION = z.custom<Point["solution"]>((value) =>
  typeof value === "object" && value !== null && Object.values(value).every(Number.isFinite)
);

export type PointRow = { key: number; proven: number; objective_values: string; solution: string };

/** Listing the faults of a list with millions would take all memory. */
const AT_FIRST_FAULT: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };

export function readColumn<T>(schema: z.ZodType<T>, json: string): T {
  try {
    return schema.parse(JSON.parse(json), AT_FIRST_FAULT);
  } catch (cause) {
    throw new InputError("the project is damaged", { cause });
  }
}

/** Checked by hand, as a project is opened by reading this of every point. */
export function readNumbers(json: string): number[] {
  try {
    const values: unknown = JSON.parse(json);
    if (Array.isArray(values) && values.every(Number.isFinite)) return values;
  } catch {
    // The schema below says what is wrong.
  }
  return readColumn(numbers, json);
}

export function readValues(row: Omit<PointRow, "solution">): Omit<Point, "solution"> {
  return { values: readNumbers(row.objective_values), proven: row.proven === 1 };
}

export function readPoint(row: PointRow): Point {
  return { ...readValues(row), solution: readColumn(SOLUTION, row.solution) };
}
