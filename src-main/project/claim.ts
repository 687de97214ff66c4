// The sole right to write a project file, and with it the duty to clear what a crash left beside it.
import { existsSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "../../src-core/input-error.ts";
import { codeOf } from "../files/file-errors.ts";
import { FileLock } from "../files/file-lock.ts";
import { identityOf, realPathOf } from "../files/identity.ts";
import { connect } from "./connection.ts";

/** Long enough for a reader that is tidying up, or a process that is on its way out. */
const PATIENCE_MS = 250;

export class InUseError extends InputError {
  constructor() {
    super("it is open in another Frontier Studio window or command: close it there first");
  }
}

export class Claim {
  /** Where a file is written until it is whole. */
  readonly temporary: string;
  #identityLock?: FileLock;

  private constructor(readonly path: string, private readonly nameLock: FileLock) {
    this.temporary = `${path}-saving`;
  }

  /** The file need not exist yet. @throws {InUseError} */
  static take(given: string, patienceMs: number = PATIENCE_MS): Claim {
    const path = realPathOf(given), lock = FileLock.take(`${path}-lock`, patienceMs);
    if (!lock) throw new InUseError();
    const claim = new Claim(path, lock);
    try {
      claim.follow(path);
      claim.removeTemporary();
      return claim;
    } catch (error) {
      claim.release();
      throw error;
    }
  }

  /** Clears a crash's leftovers if it can. Returns false if the file is open for writing. */
  static tidy(path: string): boolean {
    try {
      const real = realPathOf(path);
      if (!["lock", "journal", "saving"].some((end) => existsSync(`${real}-${end}`))) return true;
      const claim = Claim.take(real, 0);
      try {
        claim.settleJournal();
      } finally {
        claim.release();
      }
    } catch (error) {
      return !(error instanceof InUseError);
    }
    return true;
  }

  /** Deletes a file, unless it is open. */
  static remove(path: string): void {
    const claim = Claim.take(path);
    try {
      for (const end of ["", "-journal"]) rmSync(claim.path + end, { force: true });
    } finally {
      claim.release();
    }
  }

  /**
   * The lock beside the file holds for every user and machine, but only for one name. This second
   * one holds for the file that is now at `path`, under a hard link or after a renaming.
   */
  follow(path: string): void {
    const identity = identityOf(path);
    const lockPath = identity && join(tmpdir(), `frontier-studio-${identity}.lock`);
    if (lockPath === this.#identityLock?.path) return;
    this.#identityLock?.release();
    this.#identityLock = undefined;
    if (!lockPath) return;
    try {
      this.#identityLock = FileLock.take(lockPath);
    } catch {
      // A temporary folder that is full or missing must not keep anyone from their project.
      return;
    }
    if (!this.#identityLock) throw new InUseError();
  }

  /** Rolls back a write that was cut short. SQLite leaves a journal that had not been begun. */
  settleJournal(): void {
    const journal = `${this.path}-journal`, remove = (): void => rmSync(journal, { force: true });
    if (!existsSync(journal)) return;
    if (!existsSync(this.path)) return remove();
    const database = connect(this.path);
    try {
      database.transaction(remove).immediate();
    } catch (error) {
      if (!/^SQLITE_(NOTADB|CORRUPT)/.test(codeOf(error))) throw error;
    } finally {
      database.close();
    }
  }

  removeTemporary(): void {
    for (const end of ["", "-journal"]) rmSync(this.temporary + end, { force: true });
  }

  release(): void {
    this.#identityLock?.release();
    this.nameLock.release();
  }
}
