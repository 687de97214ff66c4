// Recent projects, and drafts: projects that are kept for the user until given a place.
import { randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { dirname, join, parse, resolve } from "node:path";
import { z } from "zod";
import type { RecentProject } from "../api/views.ts";
import { isBackup } from "../project/backup.ts";
import { Claim } from "../project/claim.ts";
import { aboutFile } from "./file-errors.ts";
import { PROJECT_EXTENSION } from "./input.ts";

const MOST_SAVED = 10;
const ENTRIES = z.array(
  z.object({
    path: z.string(),
    name: z.string(),
    openedAt: z.iso.datetime(),
    /** The user closed it, so it is not offered as unsaved work. */
    closed: z.boolean().optional(),
    /** Where it was being saved, and a crash may have left half a copy. */
    savingTo: z.string().optional(),
  }),
);
type Entry = z.infer<typeof ENTRIES>[number];

export class RecentProjects {
  readonly #file: string;
  readonly #drafts: string;

  constructor(dataFolder: string) {
    this.#file = resolve(dataFolder, "recent.json");
    this.#drafts = resolve(dataFolder, "drafts");
    aboutFile(dataFolder, () => mkdirSync(this.#drafts, { recursive: true }));
  }

  /** Latest first. */
  list(): RecentProject[] {
    return this.#entries().map(({ path, name, openedAt }) => ({
      path,
      name,
      openedAt,
      draft: this.isDraft(path),
    }));
  }

  /** The drafts that are open, or were when the app ended. */
  leftOpen(): Entry[] {
    return this.#entries().filter(({ path, closed }) => !closed && this.isDraft(path));
  }

  inDrafts(extension: string): string[] {
    return readdirSync(this.#drafts).filter((name) => name.endsWith(`.${extension}`))
      .map((name) => join(this.#drafts, name));
  }

  /** Clears what a crash left of files that never came to be. */
  tidy(): void {
    const locked = readdirSync(this.#drafts).filter((name) => name.endsWith("-lock"))
      .map((name) => join(this.#drafts, name.replace(/-lock$/, "")));
    [...locked, ...this.#read().flatMap(({ savingTo }) => savingTo ?? [])].forEach(Claim.tidy);
  }

  lastFolder(): string {
    const saved = this.list().find(({ draft }) => !draft);
    return saved ? dirname(saved.path) : homedir();
  }

  nameOf(path: string): string {
    const draft = this.isDraft(path) && this.list().find((entry) => entry.path === path);
    return draft ? draft.name : parse(path).name;
  }

  isDraft(path: string): boolean {
    return dirname(resolve(path)) === this.#drafts;
  }

  newDraftPath(extension: string = PROJECT_EXTENSION): string {
    return join(this.#drafts, `${randomUUID()}.${extension}`);
  }

  add(path: string, name: string): void {
    const others = this.#read().filter((entry) => entry.path !== path);
    let saved = 0;
    this.#write(
      [{ path, name, openedAt: new Date().toISOString() }, ...others]
        .filter((entry) => this.isDraft(entry.path) || ++saved <= MOST_SAVED),
    );
  }

  mark(path: string, marks: Pick<Entry, "closed" | "savingTo">): void {
    this.#write(this.#read().map((entry) => entry.path === path ? { ...entry, ...marks } : entry));
  }

  /** Takes a project off the list. A draft has no other home, so it is deleted. */
  forget(path: string): void {
    if (this.isDraft(path)) aboutFile(this.nameOf(path), () => Claim.remove(path));
    this.#write(this.#read().filter((entry) => entry.path !== path));
  }

  /** Every draft is among them, even if the list itself was lost. */
  #entries(): Entry[] {
    const known = this.#read().filter(({ path }) => existsSync(path));
    const strays = this.inDrafts(PROJECT_EXTENSION)
      .filter((path) => !isBackup(path) && !known.some((entry) => entry.path === path))
      .map((path) => ({
        path,
        name: "Recovered project",
        openedAt: statSync(path).mtime.toISOString(),
      }));
    return [...known, ...strays];
  }

  #read(): Entry[] {
    try {
      return ENTRIES.parse(JSON.parse(readFileSync(this.#file, "utf8")));
    } catch {
      return [];
    }
  }

  #write(entries: Entry[]): void {
    try {
      writeFileSync(`${this.#file}.new`, JSON.stringify(entries));
      renameSync(`${this.#file}.new`, this.#file);
    } catch (error) {
      // The list is a convenience, and must not stand in the way of opening or saving.
      console.error(error);
    }
  }
}
