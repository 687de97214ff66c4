import { z } from "zod";
import type { TableSetup } from "../../src-core/tables/setup.ts";

const name = z.string();
const column = name.nullable();
const relation = z.enum(["<=", ">=", "="]);

export const TABLE_SETUP: z.ZodType<TableSetup> = z.object({
  layout: z.object({
    sheet: name.optional(),
    headerRow: z.int().positive().optional(),
    decimal: z.enum([".", ","]).optional(),
    encoding: name.optional(),
  }),
  nameColumn: column.optional(),
  leftOut: z.array(name),
  keptTotals: z.array(name),
  decision: z.discriminatedUnion("kind", [
    z.object({ kind: z.enum(["yes-no", "one"]) }),
    z.object({
      kind: z.literal("whole"),
      most: z.union([z.number(), z.object({ column: name })]).optional(),
    }),
    z.object({
      kind: z.literal("share"),
      step: z.number().optional(),
      most: z.number(),
      addUp: z.boolean(),
    }),
  ]),
  goals: z.array(z.object({ column, sense: z.enum(["min", "max"]) })),
  limits: z.array(z.object({ column, relation, value: z.number() })),
  rules: z.array(z.discriminatedUnion("kind", [
    z.object({ kind: z.enum(["include", "exclude"]), row: name }),
    z.object({ kind: z.literal("needs"), row: name, needs: name }),
    z.object({
      kind: z.literal("category"),
      column: name,
      category: name.optional(),
      relation,
      count: z.number(),
    }),
  ])),
});
