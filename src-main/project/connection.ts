import type { Buffer } from "node:buffer";
import Sqlite, { type Database } from "better-sqlite3";

export const IN_MEMORY = ":memory:";

export function connect(path: string | Buffer, readonly: boolean = false): Database {
  const database = new Sqlite(path, {
    readonly,
    fileMustExist: typeof path === "string" && path !== IN_MEMORY,
  });
  database.pragma("trusted_schema = OFF");
  database.pragma("cell_size_check = ON");
  database.pragma("foreign_keys = ON");
  // On macOS a plain sync leaves the data in the drive's cache.
  database.pragma("fullfsync = ON");
  return database;
}

/** The database as it is at this moment, whatever is written to it later. */
export function copyInMemory(database: Database): Database {
  const bytes = database.transaction(() => {
    // Serialising would report any fault of the file as a lack of memory.
    database.pragma("page_count");
    return database.serialize();
  })();
  // These two bytes of the header name a journal mode, and memory has only the first.
  return connect(bytes.fill(1, 18, 20));
}
