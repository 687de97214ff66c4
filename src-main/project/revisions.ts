import type { Database } from "better-sqlite3";
import type { Reading } from "../../src-core/formats/reading.ts";
import { InputError } from "../../src-core/input-error.ts";
import { MODEL, NOTICES, readColumn } from "./columns.ts";

/** A model with the text it was read from. Both are stored, so no later reader changes its meaning. */
export type Source = Reading & { fileName: string; text: string };
export type Revision = Source & { id: number };

type Row = { file_name: string; notices: string; source: string; model: string };

export class Revisions {
  /** Revisions never change, and a large one is slow to read. */
  #cached?: Revision;

  constructor(private readonly database: () => Database) {}

  /** Makes `source` the latest revision, unless it already is. */
  add({ fileName, text, model, notices }: Source): void {
    const json = JSON.stringify(model);
    const unchanged = this.database()
      .prepare("SELECT 1 FROM revisions WHERE id = ? AND source = ? AND model = ?")
      .get(this.latestId(), text, json);
    if (unchanged) return;
    this.database().prepare(
      "INSERT INTO revisions (created_at, file_name, notices, source, model) VALUES (?, ?, ?, ?, ?)",
    ).run(new Date().toISOString(), fileName, JSON.stringify(notices), text, json);
  }

  latestId(): number {
    return Number(this.database().prepare("SELECT max(id) FROM revisions").pluck().get());
  }

  latest(): Revision {
    return this.get(this.latestId());
  }

  get(id: number): Revision {
    if (this.#cached?.id === id) return this.#cached;
    const row = this.database().prepare<[number], Row>("SELECT * FROM revisions WHERE id = ?").get(
      id,
    );
    if (!row) throw new InputError("the project is damaged: its model is missing");
    return this.#cached = {
      id,
      fileName: row.file_name,
      text: row.source,
      model: readColumn(MODEL, row.model),
      notices: readColumn(NOTICES, row.notices),
    };
  }
}
