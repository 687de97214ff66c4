import { createHash } from "node:crypto";
import type { Database } from "better-sqlite3";
import { InputError } from "../../src-core/input-error.ts";
import { TABLE_SETUP } from "../sources/setup-schema.ts";
import type { Attachment, Source } from "../sources/source.ts";
import { MODEL, NOTICES, readColumn } from "./columns.ts";

export type Revision = Source & { id: number };

type Row = {
  file_name: string;
  notices: string;
  source: string;
  model: string;
  setup: string | null;
};
type FileRow = { name: string; linked: number; bytes: Uint8Array };

export class Revisions {
  /** Revisions never change, and a large one is slow to read. */
  #cached?: Revision;

  constructor(private readonly database: () => Database) {}

  /** Makes `source` the latest revision, unless it already is. */
  add({ fileName, text, model, notices, files, setup }: Source): void {
    const database = this.database();
    const content = [text, JSON.stringify(model), setup ? JSON.stringify(setup) : null];
    const hashes = files.map(({ bytes }) => createHash("sha256").update(bytes).digest("hex"));
    if (this.#latestHas(content, hashes)) return;
    const { lastInsertRowid: id } = database.prepare(`
      INSERT INTO revisions (created_at, file_name, notices, source, model, setup)
      VALUES (?, ?, ?, ?, ?, ?)
    `).run(new Date().toISOString(), fileName, JSON.stringify(notices), ...content);
    files.forEach(({ name, bytes, linked }, position) => {
      database.prepare("INSERT OR IGNORE INTO files VALUES (?, ?)").run(hashes[position], bytes);
      database.prepare("INSERT INTO revision_files VALUES (?, ?, ?, ?, ?)")
        .run(id, position, name, linked ? 1 : 0, hashes[position]);
    });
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
    const files = this.#files(id);
    if (row.setup !== null && files.length !== 1) {
      throw new InputError("the project is damaged: its table is missing");
    }
    const revision = {
      id,
      fileName: row.file_name,
      text: row.source,
      files,
      setup: row.setup === null ? undefined : readColumn(TABLE_SETUP, row.setup),
      model: readColumn(MODEL, row.model),
      notices: readColumn(NOTICES, row.notices),
    };
    // A scenario's model is stored under a negative id, and is replaced when it is changed.
    return id > 0 ? this.#cached = revision : revision;
  }

  #files(id: number): Attachment[] {
    return this.database().prepare<[number], FileRow>(`
      SELECT name, linked, bytes FROM revision_files JOIN files USING (sha256)
      WHERE revision_id = ? ORDER BY position
    `).all(id).map(({ name, linked, bytes }) => (
      { name, linked: linked === 1, bytes: new Uint8Array(bytes) }
    ));
  }

  #latestHas(content: (string | null)[], hashes: string[]): boolean {
    const [database, id] = [this.database(), this.latestId()];
    const same = database
      .prepare("SELECT 1 FROM revisions WHERE id = ? AND source = ? AND model = ? AND setup IS ?")
      .get(id, ...content);
    const stored = database
      .prepare("SELECT sha256 FROM revision_files WHERE revision_id = ? ORDER BY position")
      .pluck().all(id);
    return same !== undefined && stored.join() === hashes.join();
  }
}
