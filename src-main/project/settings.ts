// What the user has set in the window. The host reads a few keys; the window checks the rest itself.
import type { Database } from "better-sqlite3";
import { z } from "zod";
import type { GoalStyle } from "../../src-core/frontier/goal-style.ts";
import type { FinalChoice } from "../api/views.ts";
import { readColumn } from "./columns.ts";

const GOAL_STYLES: z.ZodType<GoalStyle[]> = z.array(z.object({
  goal: z.string(),
  label: z.string().optional(),
  unit: z.string().optional(),
  decimals: z.int().min(0).max(12).optional(),
  notation: z.enum(["compact", "percent"]).optional(),
}));

const CHOICE: z.ZodType<FinalChoice> = z.object({ pickId: z.int(), reason: z.string() });

export class Settings {
  constructor(private readonly database: () => Database) {}

  /** Each key's JSON. */
  texts(): Map<string, string> {
    const rows = this.database().prepare<[], [string, string]>("SELECT key, value FROM settings");
    return new Map(rows.raw().all());
  }

  all(): Record<string, unknown> {
    return Object.fromEntries(
      [...this.texts()].map(([key, json]) => [key, readColumn(z.unknown(), json)]),
    );
  }

  /** Null removes the key. */
  put(key: string, json: string | null): void {
    if (json === null) this.database().prepare("DELETE FROM settings WHERE key = ?").run(key);
    else this.database().prepare("INSERT OR REPLACE INTO settings VALUES (?, ?)").run(key, json);
  }

  goalStyles(): GoalStyle[] {
    return GOAL_STYLES.safeParse(this.all().goalStyles).data ?? [];
  }

  /** Its pick may have been removed since. */
  choice(): FinalChoice | undefined {
    return CHOICE.safeParse(this.all().choice).data;
  }
}
