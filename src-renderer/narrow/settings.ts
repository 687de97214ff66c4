// What the project remembers of narrowing down.
import * as z from "zod/mini";
import type { Reply } from "../../src-core/frontier/narrowing/guide.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import { Remembered } from "../desk/desk.svelte.ts";

export const TOOLS = {
  different: "Different options",
  balance: "Best balance",
  guided: "This or that?",
  priorities: "Priorities",
} as const;

export type Tool = keyof typeof TOOLS;

export const tool: Remembered<Tool> = new Remembered<Tool>(
  "narrowingTool",
  z.enum(Object.keys(TOOLS) as Tool[]),
  "different",
);

export const [LEAST_DIFFERENT, MOST_DIFFERENT] = [2, 12];

export const differentCount: Remembered<number> = new Remembered<number>(
  "differentCount",
  z.int().check(z.minimum(LEAST_DIFFERENT), z.maximum(MOST_DIFFERENT)),
  5,
);

/** Answers and weights hold only for the goals that they were given for. */
export function keyOf(goals: readonly Goal[]): string {
  return JSON.stringify(goals.map(({ name, sense }) => [name, sense]));
}

/** The suggestion comes after `length` replies. */
export type Interview = { goals: string; replies: Reply[]; length: number };

const values = z.array(z.number());

export const interview: Remembered<Interview | undefined> = new Remembered<Interview | undefined>(
  "interview",
  z.object({
    goals: z.string(),
    replies: z.array(
      z.object({ pair: z.tuple([values, values]), choice: z.nullable(z.literal([0, 1])) }),
    ),
    length: z.int(),
  }),
  undefined,
);

type Priorities = { goals: string; weights: readonly number[] } | undefined;

export const priorities: Remembered<Priorities> = new Remembered<Priorities>(
  "priorities",
  z.object({ goals: z.string(), weights: z.array(z.number().check(z.minimum(0))) }),
  undefined,
);
