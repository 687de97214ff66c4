// A project is one SQLite file. Every change is a transaction, so there is never anything unsaved.
import type { Database } from "better-sqlite3";
import type { Outcome } from "../../src-core/frontier/result.ts";
import { aboutFile, codeOf } from "../files/file-errors.ts";
import type { Source } from "../sources/source.ts";
import { damaged } from "./inspection.ts";
import type { PackedFinding } from "./packing.ts";
import { Picks } from "./picks.ts";
import { type OpenOptions, ProjectFile } from "./project-file.ts";
import { Questions } from "./questions.ts";
import { Revisions } from "./revisions.ts";
import { Runs } from "./runs.ts";
import { Scenarios } from "./scenarios.ts";
import { Settings } from "./settings.ts";
import { Steps } from "./steps.ts";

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

  private constructor(readonly file: ProjectFile) {}

  /** A new project, in memory if it has no path. The file appears whole or not at all. */
  static create(path: string | undefined, source: Source): Project {
    const project = new Project(ProjectFile.blank());
    try {
      project.revisions.add(source);
      if (path !== undefined) project.moveTo(path);
      return project;
    } catch (error) {
      project.close();
      throw error;
    }
  }

  /** Only one may have a project open for writing. With `readOnly`, it is seen as it is now. */
  static open(
    path: string,
    { label = path, ...options }: OpenOptions & { label?: string } = {},
  ): Project {
    return aboutFile(label, () => {
      const project = new Project(new ProjectFile());
      try {
        project.file.open(path, options, () => project.#readThrough());
        return project;
      } catch (error) {
        project.close();
        throw codeOf(error) === "SQLITE_ERROR" ? damaged("parts of it cannot be read") : error;
      }
    });
  }

  static latestSource(path: string): Source {
    const project = Project.open(path, { readOnly: true });
    try {
      return project.revisions.latest();
    } finally {
      project.close();
    }
  }

  get path(): string {
    return this.file.path;
  }

  private get database(): Database {
    return this.file.database;
  }

  write<T>(change: () => T): T {
    return aboutFile(this.path, () => this.file.write(change));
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
    aboutFile(path, () => this.file.moveTo(path));
  }

  close(): void {
    this.file.close();
  }

  #readThrough(): void {
    this.revisions.latest();
    this.runs.list();
    this.picks.list();
    this.questions.list();
    this.scenarios.list();
    this.settings.all();
    this.steps.list();
  }
}
