// The scenario that is being written. It is kept in the project, so leaving the page loses nothing.
import * as z from "zod/mini";
import { changeText } from "../../src-core/frontier/scenario-words.ts";
import type { Change } from "../../src-core/frontier/scenario.ts";
import type { ScenarioView } from "../../src-main/api/views.ts";
import { Remembered } from "../desk/desk.svelte.ts";

/** `text` is as typed, and null for no limit. */
export type Entry = Omit<Change, "value"> & { text: string | null };
export type Draft = { scenarioId?: number; name: string; entries: Entry[] };

export const LONGEST_NAME = 200;

export const draft: Remembered<Draft | undefined> = new Remembered<Draft | undefined>(
  "scenarioDraft",
  z.object({
    scenarioId: z.optional(z.int()),
    name: z.string(),
    entries: z.array(z.object({
      kind: z.enum(["limit", "parameter", "rule", "bound"]),
      name: z.string(),
      side: z.optional(z.enum(["lower", "upper", "both"])),
      from: z.nullable(z.number()),
      text: z.nullable(z.string()),
    })),
  }),
  undefined,
);

/** A name that was made from the changes goes on following them. */
export function draftOf({ id, name, changes }: ScenarioView): Draft {
  return {
    scenarioId: id,
    name: name === nameFor(changes) ? "" : name,
    entries: changes.map(({ value, ...place }) => ({ ...place, text: value?.toString() ?? null })),
  };
}

/** Its value is NaN while no number has been typed. */
export function changeOf({ text, ...place }: Entry): Change {
  return { ...place, value: text === null ? null : text.trim() === "" ? NaN : Number(text) };
}

export function nameFor(changes: readonly Change[]): string {
  if (changes.length === 0) return "";
  const first = changeText(changes[0]).replace(/ \(was [^()]*\)$/, "").slice(0, LONGEST_NAME - 20);
  return changes.length > 1 ? `${first}, and ${changes.length - 1} more` : first;
}
