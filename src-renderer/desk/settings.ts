// The settings that several screens share.
import * as z from "zod/mini";
import type { GoalStyle } from "../../src-core/frontier/goal-style.ts";
import type { FinalChoice } from "../../src-main/api/views.ts";
import { Remembered } from "./desk.svelte.ts";

export type Wanted = { values: number[]; key?: number; share?: number };

export const selection: Remembered<Wanted | undefined> = new Remembered<Wanted | undefined>(
  "selection",
  z.object({
    values: z.array(z.number()),
    key: z.optional(z.number()),
    share: z.optional(z.number()),
  }),
  undefined,
);

export const goalStyles: Remembered<GoalStyle[]> = new Remembered<GoalStyle[]>(
  "goalStyles",
  z.array(z.object({
    goal: z.string(),
    label: z.optional(z.string()),
    unit: z.optional(z.string()),
    decimals: z.optional(z.int().check(z.minimum(0), z.maximum(12))),
    notation: z.optional(z.enum(["compact", "percent"])),
  })),
  [],
);

export const finalChoice: Remembered<FinalChoice | undefined> = new Remembered<
  FinalChoice | undefined
>(
  "choice",
  z.object({ pickId: z.int(), reason: z.string() }),
  undefined,
);
