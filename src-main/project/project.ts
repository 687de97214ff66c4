// A project is one SQLite file. Every change is a transaction, so there is never anything unsaved.
import type { Buffer } from "node:buffer";
import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import Sqlite, { type Database } from "better-sqlite3";
import type { Outcome } from "../../src-core/frontier/result.ts";
import { InputError } from "../../src-core/input-error.ts";
import { aboutFile } from "../files/file-errors.ts";
import type { Source } from "../sources/source.ts";
import { initialise, upgrade } from "./migrations/mod.ts";
import type { PackedFinding } from "./packing.ts";
import { Picks } from "./picks.ts";
import { Questions } from "./questions.ts";
import { Revisions } from "./revisions.ts";
import { Runs } from "./runs.ts";
import { Scenarios } from "./scenarios.ts";
import { Settings } from "./settings.ts";
import { Steps } from "./steps.ts";

const IN_MEMORY = ":memory:";

export class Project {
  readonly revisions: Revisions = new Revisions(() => this.database);
  readonly runs: Runs = new Runs(() => this.database, this.revisions);
  readonly picks: Picks = new Picks(() => this.database);
  readonly questions: Questions = new Questions(() => this.database);
  readonly scenarios: Scenarios = new Scenarios(() => this.database, this.revisions, this.runs);
  readonly settings: Settings = new Settings(() => this.database);
  readonly steps: Steps = new Steps(() => this.database, {
    picks: this.picks,
    settings: this.settings,
  });
  /** Set while an older project that cannot be written is read from an upgraded copy. */
  #readOnlyPath?: string;

  private constructor(private database: Database) {}

  /** A new project, in memory if it has no path. The file appears whole or not at all. */
  static create(path: string | undefined, source: Source): Project {
    const project = new Project(connect(IN_MEMORY));
    initialise(project.database);
    project.revisions.add(source);
    if (path !== undefined) project.moveTo(path);
    return project;
  }

  /** With `readOnly`, an older project is upgraded in memory alone. */
  static open(
    path: string,
    { label = path, readOnly = false }: { label?: string; readOnly?: boolean } = {},
  ): Project {
    return aboutFile(label, () => {
      accessSync(path, constants.R_OK);
      // A write that a crash cut short has to be rolled back before anything can be read.
      const readonly = readOnly && !existsSync(`${path}-journal`);
      const project = new Project(connect(resolve(path), readonly));
      try {
        project.#load();
        return project;
      } catch (error) {
        project.close();
        if ((error as { code?: string }).code !== "SQLITE_ERROR") throw error;
        throw new InputError("the project is damaged", { cause: error });
      }
    });
  }

  static latestSource(path: string): Source {
    const project = Project.open(path);
    try {
      return project.revisions.latest();
    } finally {
      project.close();
    }
  }

  get path(): string {
    return this.#readOnlyPath ?? this.database.name;
  }

  write<T>(change: () => T): T {
    return aboutFile(this.path, () => {
      if (this.#readOnlyPath) throw new InputError("it is read-only: save it under another name");
      return this.database.transaction(change).immediate();
    });
  }

  /** Stores a run's latest findings and its outcome together. */
  record(runId: number, findings: readonly PackedFinding[], outcome: Outcome): void {
    this.write(() => {
      this.runs.record(runId, findings, outcome);
      this.picks.follow(runId, findings);
    });
  }

  /** Continues in a copy at `path`. A file that is there is replaced only by a finished copy. */
  moveTo(path: string): void {
    aboutFile(path, () => {
      const target = resolve(path);
      const temporary = join(dirname(target), `.${randomUUID()}.saving`);
      const file = openSync(temporary, "wx");
      try {
        try {
          this.database.prepare("VACUUM INTO ?").run(temporary);
          fsyncSync(file);
        } finally {
          closeSync(file);
        }
        // The journal of a replaced project would be rolled back into ours.
        rmSync(`${target}-journal`, { force: true });
        renameSync(temporary, target);
      } finally {
        rmSync(temporary, { force: true });
      }
      const moved = connect(target);
      this.database.close();
      [this.database, this.#readOnlyPath] = [moved, undefined];
    });
  }

  close(): void {
    this.database.close();
  }

  #load(): void {
    // In one transaction, so that a damaged file is not upgraded.
    const verify = (): void => this.database.transaction(() => this.#verify())();
    try {
      verify();
    } catch (error) {
      if (!(error as { code?: string }).code?.startsWith("SQLITE_READONLY")) throw error;
      // These two bytes of the header name a journal mode, and memory has only the first.
      const original = this.database, copy = original.serialize().fill(1, 18, 20);
      [this.#readOnlyPath, this.database] = [original.name, connect(copy)];
      original.close();
      verify();
    }
  }

  /** A frontier with a page missing would still call itself complete. */
  #verify(): void {
    upgrade(this.database);
    if (this.database.pragma("quick_check", { simple: true }) !== "ok") {
      throw new InputError("the project is damaged");
    }
    this.revisions.latest();
    this.runs.list();
    this.picks.list();
    this.questions.list();
    this.scenarios.list();
    this.settings.all();
    this.steps.list();
  }
}

function connect(path: string | Buffer, readonly: boolean = false): Database {
  const database = new Sqlite(path, {
    readonly,
    fileMustExist: typeof path === "string" && path !== IN_MEMORY,
  });
  database.pragma("trusted_schema = OFF");
  database.pragma("foreign_keys = ON");
  return database;
}
