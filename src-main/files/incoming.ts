// Files that a window hands over.
import { Buffer } from "node:buffer";
import { basename } from "node:path";
import { checkModelSize } from "../../src-core/formats/format.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { NamedFile } from "../../src-core/tables/sheet.ts";
import type { Incoming } from "../api/contract.ts";
import { aboutFile } from "./file-errors.ts";
import { DATA_EXTENSIONS, extensionOf, readNamedFile } from "./input.ts";

export function receive(file: Incoming): NamedFile {
  if ("path" in file) return readNamedFile(file.path);
  const [name, bytes] = [basename(file.name), new Uint8Array(Buffer.from(file.base64, "base64"))];
  aboutFile(name, () => checkModelSize(bytes.length));
  return { name, bytes };
}

/** Among several files, all but one must be data. */
export function mainFileFirst(files: readonly Incoming[]): readonly Incoming[] {
  if (files.length === 1) return files;
  const data = files.filter((file) =>
    DATA_EXTENSIONS.includes(extensionOf("path" in file ? file.path : file.name))
  );
  const main = files.filter((file) => !data.includes(file));
  if (main.length === 1) return [...main, ...data];
  throw new InputError("open one file at a time, or one .mod model with its data files");
}
