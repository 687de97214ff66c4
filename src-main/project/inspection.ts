// What a file must pass before anything in it is believed. It may come from anyone.
import { Buffer } from "node:buffer";
import { closeSync, openSync, readSync, statSync } from "node:fs";
import type { Database } from "better-sqlite3";
import { LARGEST_MODEL_BYTES } from "../../src-core/formats/format.ts";
import { InputError } from "../../src-core/input-error.ts";
import { connect, IN_MEMORY } from "./connection.ts";
import { checkFormat, initialise } from "./migrations/mod.ts";

const HEADER = { bytes: 100, writerAt: 18, versionAt: 60, applicationAt: 68 };
const MB = 2 ** 20;

/** Far above anything that the app writes. Other columns grow with the model, to SQLite's limit. */
const LARGEST: [table: string, column: string, bytes: number][] = [
  ["files", "bytes", LARGEST_MODEL_BYTES],
  ["revisions", "file_name", MB],
  ["revisions", "notices", LARGEST_MODEL_BYTES],
  ["revision_files", "name", MB],
  ["runs", "goals", LARGEST_MODEL_BYTES],
  ["picks", "name", MB],
  ["picks", "note", MB],
  ["settings", "value", MB],
  ["steps", "label", MB],
  ["scenarios", "name", MB],
];

const FAULTS: string[] = [
  // This also refuses a nesting too deep to be sent to the window.
  "SELECT 1 FROM settings WHERE NOT json_valid(value)",
  ...["points", "picks"].map((table) => `
    SELECT 1 FROM ${table} JOIN runs ON runs.id = run_id
    WHERE octet_length(objective_values) > ${MB}
      OR json_array_length(objective_values) != json_array_length(goals)`),
];

export const damaged = (what: string): InputError =>
  new InputError(`the project is damaged: ${what}`);

/** Read by hand, since SQLite may write to a database that it is only asked to open. */
export function inspectHeader(path: string): { isWritable: boolean } {
  const stats = statSync(path), header = Buffer.alloc(HEADER.bytes);
  if (stats.isDirectory()) throw new InputError("expected a file, found a folder");
  if (stats.isFile()) {
    const file = openSync(path, "r");
    try {
      readSync(file, header, 0, HEADER.bytes, 0);
    } finally {
      closeSync(file);
    }
  }
  checkFormat(header.readInt32BE(HEADER.applicationAt), header.readInt32BE(HEADER.versionAt));
  return { isWritable: header[HEADER.writerAt] <= 2 };
}

/** Triggers, views and computed columns are code, so the schema must be just what we would make. */
export function inspectStructure(database: Database, version: number): void {
  if (schemaOf(database) !== expectedSchema(version)) {
    throw damaged("its tables are not those that Frontier Studio makes");
  }
  // The quick check would pass an index that lacks rows, and with it a frontier that lacks points.
  if (database.pragma("integrity_check(1)", { simple: true }) !== "ok") {
    throw damaged("parts of the file are missing or overwritten");
  }
}

/** For a database in the present format. */
export function inspectContent(database: Database): void {
  const finds = (query: string): boolean => database.prepare(query).get() !== undefined;
  for (const [table, column, bytes] of LARGEST) {
    if (finds(`SELECT 1 FROM ${table} WHERE octet_length(${column}) > ${bytes}`)) {
      throw damaged(`an entry of its ${table} is larger than ${bytes / MB} MB`);
    }
  }
  if (finds("PRAGMA foreign_key_check")) throw damaged("it refers to parts that are missing");
  if (FAULTS.some(finds)) throw damaged("it holds values that make no sense");
}

const expectedSchemas = new Map<number, string>();

function expectedSchema(version: number): string {
  if (!expectedSchemas.has(version)) {
    const model = connect(IN_MEMORY);
    initialise(model, version);
    expectedSchemas.set(version, schemaOf(model));
    model.close();
  }
  return expectedSchemas.get(version)!;
}

function schemaOf(database: Database): string {
  return JSON.stringify(
    database.prepare("SELECT type, name, tbl_name, sql FROM sqlite_schema ORDER BY name").raw()
      .all(),
  );
}
