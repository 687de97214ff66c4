// A lock that the operating system lifts when its process dies. Node has no call for one, so SQLite
// takes it, on an empty file: with fcntl on Linux and macOS, and with LockFileEx on Windows.
import { chmodSync, lstatSync, unlinkSync, writeFileSync } from "node:fs";
import process from "node:process";
import Sqlite, { type Database } from "better-sqlite3";
import { InputError } from "../../src-core/input-error.ts";
import { codeOf } from "./file-errors.ts";

const ATTEMPTS = 5;

const held = new Set<FileLock>();
process.on("exit", () => held.forEach((lock) => lock.release()));

export class FileLock {
  private constructor(readonly path: string, private readonly database: Database) {
    held.add(this);
  }

  /** Undefined if someone else holds it, in this process or another. */
  static take(path: string, patienceMs: number = 0): FileLock | undefined {
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      create(path);
      const inode = inodeOf(path);
      let database: Database | undefined;
      try {
        database = new Sqlite(path, { fileMustExist: true, timeout: patienceMs });
        database.pragma("journal_mode = MEMORY");
        database.exec("BEGIN EXCLUSIVE");
        // Its last holder may have deleted the file while we waited for it.
        if (inode !== undefined && inode === inodeOf(path)) return new FileLock(path, database);
      } catch (error) {
        database?.close();
        if (codeOf(error).startsWith("SQLITE_BUSY")) return undefined;
        if (attempt === ATTEMPTS) throw error;
      }
      database?.close();
    }
    return undefined;
  }

  release(): void {
    if (!held.delete(this)) return;
    // Windows deletes only a file that no one has open. Elsewhere it must go while it is still ours.
    const isWindows = process.platform === "win32";
    if (isWindows) this.database.close();
    try {
      unlinkSync(this.path);
    } catch {
      // Whoever takes the lock next removes it.
    }
    this.database.close();
  }
}

/** Never opens a file that is there: closing it would lift a lock that this process holds on it. */
function create(path: string): void {
  try {
    writeFileSync(path, "", { flag: "wx" });
  } catch (error) {
    if (codeOf(error) === "EEXIST") return;
    throw error;
  }
  try {
    // So that one user's crash does not lock another out of a shared folder.
    chmodSync(path, 0o666);
  } catch {
    // Some file systems have no permissions.
  }
}

function inodeOf(path: string): bigint | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false, bigint: true });
  if (stats && (!stats.isFile() || stats.size > 0)) {
    throw new InputError(`${path} is in the way of its lock: move that`);
  }
  return stats?.ino;
}
