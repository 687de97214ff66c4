// The history of changes to the shortlist and the settings, each with what undoes it.
import type { Database } from "better-sqlite3";
import { z } from "zod";
import type { StepView } from "../api/views.ts";
import { readColumn } from "./columns.ts";

/** Rows by key, as JSON. */
export type Undoable = {
  texts(): Map<string, string>;
  put(key: string, json: string | null): void;
};

/** Steps of one topic that follow each other closely, such as typing a note, become one. */
export type StepName = { label: string; topic?: string };

const text = z.string().nullable();
const CHANGES = z.array(
  z.object({ store: z.enum(["picks", "settings"]), key: z.string(), before: text, after: text }),
);
type Change = z.infer<typeof CHANGES>[number];
type Row = { id: number; made_at: string; topic: string | null; changes: string };

const MOST_STEPS = 1000;
const SAME_STEP_MS = 10_000;

export class Steps {
  constructor(
    private readonly database: () => Database,
    private readonly stores: Record<Change["store"], Undoable>,
  ) {}

  /** Makes a change, and keeps it as a step unless it changed nothing. Undone steps are dropped. */
  take({ label, topic }: StepName, change: () => void): void {
    const changes = this.#changesBy(change), database = this.database();
    if (changes.length === 0) return;
    const dropped = database.prepare("DELETE FROM steps WHERE undone").run().changes;
    const last = this.#edge("undo");
    const continues = last && dropped === 0 && last.topic === topic &&
      Date.now() - Date.parse(last.made_at) < SAME_STEP_MS;
    const [id, all] = continues
      ? [last.id, merged(readColumn(CHANGES, last.changes), changes)]
      : [(last?.id ?? 0) + 1, changes];
    database.prepare("INSERT OR REPLACE INTO steps VALUES (?, ?, ?, ?, 0, ?)")
      .run(id, new Date().toISOString(), label, topic ?? null, JSON.stringify(all));
    database.prepare("DELETE FROM steps WHERE id <= ?").run(id - MOST_STEPS);
  }

  /** Returns false if there is no such step. */
  move(way: "undo" | "redo"): boolean {
    const step = this.#edge(way);
    if (!step) return false;
    for (const { store, key, before, after } of readColumn(CHANGES, step.changes)) {
      this.stores[store].put(key, way === "undo" ? before : after);
    }
    this.database().prepare("UPDATE steps SET undone = ? WHERE id = ?").run(
      +(way === "undo"),
      step.id,
    );
    return true;
  }

  list(): StepView[] {
    return this.database().prepare<[], Omit<StepView, "undone"> & { undone: number }>(
      "SELECT id, made_at AS madeAt, label, undone FROM steps ORDER BY id",
    ).all().map((step) => ({ ...step, undone: step.undone !== 0 }));
  }

  #edge(way: "undo" | "redo"): Row | undefined {
    const rest = way === "undo" ? "NOT undone ORDER BY id DESC" : "undone ORDER BY id";
    return this.database().prepare<[], Row>(`SELECT * FROM steps WHERE ${rest} LIMIT 1`).get();
  }

  #changesBy(change: () => void): Change[] {
    const names = ["picks", "settings"] as const;
    const earlier = names.map((store) => this.stores[store].texts());
    change();
    return names.flatMap((store, i) => {
      const now = this.stores[store].texts();
      return [...new Set([...earlier[i].keys(), ...now.keys()])]
        .map((key) => ({
          store,
          key,
          before: earlier[i].get(key) ?? null,
          after: now.get(key) ?? null,
        }))
        .filter(({ before, after }) => before !== after);
    });
  }
}

function merged(first: readonly Change[], second: readonly Change[]): Change[] {
  const changes = new Map<string, Change>();
  for (const change of [...first, ...second]) {
    const place = `${change.store} ${change.key}`;
    changes.set(place, { ...changes.get(place) ?? change, after: change.after });
  }
  return [...changes.values()];
}
