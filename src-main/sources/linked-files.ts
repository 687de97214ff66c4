// The files that a model's `table` statements may read: those given with it, and its own folder's.
import { realpathSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep, win32 } from "node:path";
import { InputError } from "../../src-core/input-error.ts";
import { readBytes } from "../files/input.ts";
import type { Attachment } from "./source.ts";

const OUTSIDE = "a model may read only files in its own folder";

export class LinkedFiles {
  readonly files: Attachment[];
  readonly #given: readonly Attachment[];
  readonly #read = new Set<Attachment>();

  constructor(text: string, given: readonly Attachment[], private readonly folder?: string) {
    const statements = text.replace(/^\s*#.*/gm, "").match(/\bIN\s+["']CSV["'][^:;]*/g) ?? [];
    const named = statements.flatMap((statement) =>
      [...statement.matchAll(/(["'])(.*?)\1/g)].map((match) => win32.basename(match[2]))
    );
    this.#given = given.filter((file) => file.linked || named.includes(file.name));
    this.files = this.#given.map((file) => ({ ...file, linked: true }));
  }

  holds(file: Attachment): boolean {
    return this.#given.includes(file);
  }

  unread(): string[] {
    return this.files.filter((file) => !this.#read.has(file)).map(({ name }) => name);
  }

  read(name: string): Uint8Array {
    if (win32.isAbsolute(name) || name.split(/[\\/]/).includes("..")) throw new InputError(OUTSIDE);
    let file = this.files.find((file) => file.name === name) ??
      this.files.find((file) => file.name === win32.basename(name));
    if (!file) this.files.push(file = { name, bytes: this.#fromFolder(name), linked: true });
    this.#read.add(file);
    return file.bytes;
  }

  #fromFolder(name: string): Uint8Array {
    if (this.folder === undefined) throw new InputError("add this file to the model's data");
    if (name.includes("\0")) throw new InputError("that is not a file's name");
    const folder = realpathSync(this.folder);
    // Links are followed first, since one could lead out.
    const path = realpathSync(resolve(folder, ...name.split(/[\\/]/)));
    const way = relative(folder, path);
    if (isAbsolute(way) || way.split(sep)[0] === "..") throw new InputError(OUTSIDE);
    if (!statSync(path).isFile()) throw new InputError("expected an ordinary file");
    return readBytes(path);
  }
}
