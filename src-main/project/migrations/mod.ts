import type { Database } from "better-sqlite3";
import { InputError } from "../../../src-core/input-error.ts";
import { initial } from "./001-initial.ts";
import { questions } from "./002-questions.ts";
import { enclosures } from "./003-enclosures.ts";
import { desk } from "./004-desk.ts";
import { scenarios } from "./005-scenarios.ts";
import { checkpoints } from "./006-checkpoints.ts";

/** A project's format version is the number of these that it has had. Only ever append. */
const MIGRATIONS: readonly string[] = [
  initial,
  questions,
  enclosures,
  desk,
  scenarios,
  checkpoints,
];

export const FORMAT_VERSION: number = MIGRATIONS.length;

/** "FRNT" */
const APPLICATION_ID = 0x46524e54;

export function initialise(database: Database, version: number = FORMAT_VERSION): void {
  database.pragma(`application_id = ${APPLICATION_ID}`);
  migrate(database, 0, version);
}

export function checkFormat(applicationId: number, version: number): void {
  if (applicationId !== APPLICATION_ID || version < 1) {
    throw new InputError("it is not a Frontier Studio project");
  }
  if (version > FORMAT_VERSION) {
    throw new InputError(
      `it was saved by a newer Frontier Studio (format ${version}; this one reads up to ${FORMAT_VERSION})`,
    );
  }
}

/** @throws {InputError} unless it is a project that this release can read. */
export function formatOf(database: Database): number {
  const [id, version] = ["application_id", "user_version"]
    .map((name) => Number(database.pragma(name, { simple: true })));
  checkFormat(id, version);
  return version;
}

export function upgrade(database: Database): void {
  const version = formatOf(database);
  if (version === FORMAT_VERSION) return;
  database.transaction(() => migrate(database, version, FORMAT_VERSION)).immediate();
}

function migrate(database: Database, from: number, to: number): void {
  for (const statements of MIGRATIONS.slice(from, to)) database.exec(statements);
  database.pragma(`user_version = ${to}`);
}
