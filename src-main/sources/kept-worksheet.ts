// A worksheet on disk, so that what was typed and not yet applied outlives the app.
import { existsSync, rmSync, writeFileSync } from "node:fs";
import type { Database } from "better-sqlite3";
import { z } from "zod";
import { InputError } from "../../src-core/input-error.ts";
import { aboutFile } from "../files/file-errors.ts";
import { Claim } from "../project/claim.ts";
import { connect } from "../project/connection.ts";
import { TABLE_SETUP } from "./setup-schema.ts";
import type { Attachment, Material } from "./source.ts";

export const WORKSHEET_EXTENSION = "worksheet";

/** The project that a worksheet revises. */
export type Owner = { path: string; name: string };
export type Kept = { material: Material; owner?: Owner };

const TABLES = `
  CREATE TABLE IF NOT EXISTS sheet (id INTEGER PRIMARY KEY, json TEXT NOT NULL) STRICT;
  CREATE TABLE IF NOT EXISTS files (name TEXT NOT NULL, linked INTEGER NOT NULL, bytes BLOB NOT NULL) STRICT;
`;

const SHEET = z.object({
  fileName: z.string(),
  text: z.string(),
  setup: TABLE_SETUP.optional(),
  folder: z.string().optional(),
  owner: z.object({ path: z.string(), name: z.string() }).optional(),
});

export class KeptWorksheet {
  readonly #claim: Claim;
  readonly #database: Database;
  /** What the file holds. Data files may be large, and change far less often than the text. */
  #stored?: { json: string; files: readonly Attachment[] };

  /** @throws {InputError} if another window has it. */
  constructor(readonly path: string) {
    const claim = this.#claim = Claim.take(path);
    try {
      claim.settleJournal();
      if (!existsSync(path)) writeFileSync(path, "");
      this.#database = connect(path);
    } catch (error) {
      claim.release();
      throw error;
    }
  }

  /** Undefined if the app ended before its first write did. */
  static describe(path: string): z.infer<typeof SHEET> | undefined {
    const database = connect(path);
    try {
      return sheetIn(database);
    } finally {
      database.close();
    }
  }

  read(): Kept {
    return aboutFile(this.path, () => {
      const sheet = sheetIn(this.#database);
      if (!sheet) throw new InputError("there is nothing to recover");
      const files = this.#database.prepare<[], { name: string; linked: number; bytes: Uint8Array }>(
        "SELECT * FROM files ORDER BY rowid",
      ).all().map(({ name, linked, bytes }) => ({
        name,
        linked: linked === 1,
        bytes: new Uint8Array(bytes),
      }));
      const { owner, ...material } = sheet;
      return { material: { ...material, files }, owner };
    });
  }

  write({ material: { files, ...sheet }, owner }: Kept): void {
    const database = this.#database, json = JSON.stringify({ ...sheet, owner });
    if (json === this.#stored?.json && files === this.#stored.files) return;
    database.transaction(() => {
      database.exec(TABLES);
      database.prepare("INSERT OR REPLACE INTO sheet VALUES (1, ?)").run(json);
      if (files === this.#stored?.files) return;
      database.exec("DELETE FROM files");
      const add = database.prepare("INSERT INTO files VALUES (?, ?, ?)");
      for (const { name, linked, bytes } of files) add.run(name, linked ? 1 : 0, bytes);
    }).immediate();
    this.#stored = { json, files };
  }

  /** Leaves it for the next start. */
  close(): void {
    this.#database.close();
    this.#claim.release();
  }

  remove(): void {
    this.#database.close();
    rmSync(this.path, { force: true });
    this.#claim.release();
  }
}

function sheetIn(database: Database): z.infer<typeof SHEET> | undefined {
  try {
    if (database.pragma("page_count", { simple: true }) === 0) return undefined;
    const json = database.prepare<[], string>("SELECT json FROM sheet").pluck().get();
    return SHEET.parse(JSON.parse(json ?? ""));
  } catch (cause) {
    throw new InputError("these changes are damaged", { cause });
  }
}
