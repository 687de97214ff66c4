// The file behind a project: who may write it, how it is upgraded, and how it moves.
import { existsSync, rmSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Database } from "better-sqlite3";
import { InputError } from "../../src-core/input-error.ts";
import { causeOf } from "../files/file-errors.ts";
import { identityOf, realPathOf } from "../files/identity.ts";
import { checkWritable, putInPlace, writeProtection } from "../files/output.ts";
import { backUp } from "./backup.ts";
import { Claim } from "./claim.ts";
import { connect, copyInMemory, IN_MEMORY } from "./connection.ts";
import { inspectContent, inspectHeader, inspectStructure } from "./inspection.ts";
import { FORMAT_VERSION, formatOf, initialise, upgrade } from "./migrations/mod.ts";

export type OpenOptions = {
  readOnly?: boolean;
  /** A copy needs no backup before it is upgraded. */
  isCopy?: boolean;
};

/** A larger file is read in place, which makes its writer wait. */
const LARGEST_COPIED_BYTES = 256 * 2 ** 20;

export class ProjectFile {
  path: string = IN_MEMORY;
  /** Why it cannot be changed, if it cannot. */
  readOnly?: string;
  /** Where the file was kept as it was, if opening has upgraded it. */
  backup?: string;
  #database?: Database;
  #claim?: Claim;
  #identity?: string;

  static blank(): ProjectFile {
    const file = new ProjectFile();
    file.#use(connect(IN_MEMORY));
    initialise(file.database);
    return file;
  }

  get database(): Database {
    return this.#database!;
  }

  /** Nothing is written to the file until it has passed every check, and `readThrough`. */
  open(path: string, { readOnly, isCopy }: OpenOptions, readThrough: () => void): void {
    const { isWritable } = inspectHeader(path), real = realPathOf(path);
    [this.path, this.#identity] = [resolve(path), identityOf(path)];
    this.readOnly = readOnly || !isWritable ? "it is read-only" : writeProtection(real);
    if (this.readOnly) Claim.tidy(real);
    else this.#orReadOnly(() => (this.#claim = Claim.take(real)).settleJournal());

    // A write that a crash cut short has to be rolled back before anything can be read.
    this.#use(connect(real, !this.#claim && !existsSync(`${real}-journal`)));
    const version = formatOf(this.database), isOlder = version < FORMAT_VERSION;
    if (isOlder || (!this.#claim && statSync(real).size <= LARGEST_COPIED_BYTES)) {
      this.#use(copyInMemory(this.database));
    } else if (!this.#claim) this.database.exec("BEGIN");
    // The checks read the file several times, which a mapping halves. It is not kept, since a disk
    // that is unplugged under a mapping ends the process.
    this.database.pragma(`mmap_size = ${LARGEST_COPIED_BYTES}`);
    inspectStructure(this.database, formatOf(this.database));
    upgrade(this.database);
    inspectContent(this.database);
    readThrough();
    this.database.pragma("mmap_size = 0");
    if (isOlder && this.#claim) this.#orReadOnly(() => this.#upgrade(version, isCopy));
  }

  write<T>(change: () => T): T {
    if (this.readOnly) throw new InputError(`${this.readOnly}: save it under another name`);
    return this.database.transaction(change).immediate();
  }

  /** By any name or link. False once the file has been deleted or replaced. */
  isAt(path: string): boolean {
    if (this.#identity) return identityOf(path) === this.#identity;
    return resolve(path) === this.path && existsSync(path);
  }

  moveTo(path: string): void {
    const target = realPathOf(path);
    checkWritable(target);
    const claim = this.#claim?.path === target ? this.#claim : Claim.take(target);
    try {
      this.#copyTo(claim);
      this.#use(connect(target));
    } catch (error) {
      if (claim !== this.#claim) claim.release();
      throw error;
    }
    if (claim !== this.#claim) this.#claim?.release();
    [this.#claim, this.#identity] = [claim, identityOf(target)];
    [this.path, this.readOnly, this.backup] = [resolve(path), undefined, undefined];
  }

  close(): void {
    this.#database?.close();
    this.#claim?.release();
  }

  #copyTo(claim: Claim): void {
    try {
      writeFileSync(claim.temporary, "", { flag: "wx" });
      if (this.database.inTransaction) this.database.exec("COMMIT");
      this.database.prepare("VACUUM INTO ?").run(claim.temporary);
      // The journal of a replaced project would be rolled back into ours.
      claim.settleJournal();
      rmSync(`${claim.path}-journal`, { force: true });
      claim.follow(claim.temporary);
      putInPlace(claim.temporary, claim.path);
    } finally {
      claim.removeTemporary();
    }
  }

  #upgrade(version: number, isCopy: boolean = false): void {
    const claim = this.#claim!, database = connect(claim.path);
    let backup: string | undefined;
    try {
      backup = isCopy ? undefined : backUp(claim, version);
      upgrade(database);
    } catch (error) {
      database.close();
      if (backup) rmSync(backup);
      throw error;
    }
    this.backup = backup;
    this.#use(database);
  }

  /** A disk that takes no writing is no reason to withhold what is on it. */
  #orReadOnly(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.readOnly = causeOf(error);
      if (!this.readOnly) throw error;
      this.#claim?.release();
      this.#claim = undefined;
    }
  }

  #use(database: Database): void {
    this.#database?.close();
    this.#database = database;
  }
}
