import { type Dirent, readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { Folder } from "../api/views.ts";
import { aboutFile } from "./file-errors.ts";
import { DATA_EXTENSIONS, extensionOf, OPENABLE_EXTENSIONS } from "./input.ts";

const USABLE = new Set([...OPENABLE_EXTENSIONS, ...DATA_EXTENSIONS]);
const byName = new Intl.Collator("en", { numeric: true });

/** A folder's subfolders and the files in it that we can use, for the window's own file dialog. */
export function listFolder(typed: string): Folder {
  const path = resolve(typed.replace(/^~(?=$|[\\/])/, homedir));
  const entries = aboutFile(path, () => readdirSync(path, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith("."))
    .map((entry) => ({
      name: entry.name,
      path: join(path, entry.name),
      isFolder: isFolder(path, entry),
    }))
    .filter(({ name, isFolder }) => isFolder || USABLE.has(extensionOf(name)))
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName.compare(a.name, b.name));
  return { path, parent: dirname(path) === path ? null : dirname(path), entries };
}

function isFolder(parent: string, entry: Dirent): boolean {
  try {
    return (entry.isSymbolicLink() ? statSync(join(parent, entry.name)) : entry).isDirectory();
  } catch {
    return false;
  }
}
