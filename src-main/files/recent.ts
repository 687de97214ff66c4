// Recent projects, and drafts: projects that are kept for the user until given a place.
import { randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { dirname, join, parse, resolve } from "node:path";
import { z } from "zod";
import type { RecentProject } from "../api/views.ts";
import { aboutFile } from "./file-errors.ts";
import { PROJECT_EXTENSION } from "./input.ts";

const MOST_SAVED = 10;
const ENTRIES = z.array(
  z.object({ path: z.string(), name: z.string(), openedAt: z.iso.datetime() }),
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

  /** Latest first. Every draft is listed, even if the list itself was lost. */
  list(): RecentProject[] {
    const known = this.#read().filter(({ path }) => existsSync(path));
    const strays = readdirSync(this.#drafts)
      .map((name) => join(this.#drafts, name))
      .filter((path) =>
        path.endsWith(PROJECT_EXTENSION) && !known.some((entry) => entry.path === path)
      )
      .map((path) => ({
        path,
        name: "Recovered project",
        openedAt: statSync(path).mtime.toISOString(),
      }));
    return [...known, ...strays].map((entry) => ({ ...entry, draft: this.isDraft(entry.path) }));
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

  newDraftPath(): string {
    return join(this.#drafts, `${randomUUID()}.${PROJECT_EXTENSION}`);
  }

  add(path: string, name: string): void {
    const others = this.#read().filter((entry) => entry.path !== path);
    let saved = 0;
    this.#write(
      [{ path, name, openedAt: new Date().toISOString() }, ...others]
        .filter((entry) => this.isDraft(entry.path) || ++saved <= MOST_SAVED),
    );
  }

  /** Takes a project off the list. A draft has no other home, so it is deleted. */
  forget(path: string): void {
    if (this.isDraft(path)) aboutFile(path, () => rmSync(path, { force: true }));
    this.#write(this.#read().filter((entry) => entry.path !== path));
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
