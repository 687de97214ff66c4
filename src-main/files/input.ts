// Tells projects, tables and models apart, and loads the last two.
import { Buffer } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import { checkModelSize, formatOf, MODEL_EXTENSIONS } from "../../src-core/formats/format.ts";
import { decodeText } from "../../src-core/formats/text.ts";
import { InputError } from "../../src-core/input-error.ts";
import { emptySetup } from "../../src-core/tables/empty-setup.ts";
import { REFUSED_TABLE_EXTENSIONS, TABLE_EXTENSIONS } from "../../src-core/tables/extensions.ts";
import type { NamedFile } from "../../src-core/tables/sheet.ts";
import { type Material, tableMaterial } from "../sources/source.ts";
import { aboutFile } from "./file-errors.ts";

export const PROJECT_EXTENSION = "frontier";
export const DATA_EXTENSIONS: readonly string[] = [...TABLE_EXTENSIONS, "dat"];
export const OPENABLE_EXTENSIONS: readonly string[] = [
  ...TABLE_EXTENSIONS,
  ...MODEL_EXTENSIONS,
  PROJECT_EXTENSION,
];

const SQLITE_SIGNATURE = "SQLite format 3\0";
const ZIP_SIGNATURE = "PK\x03\x04";
const CHUNK_BYTES = 1 << 20;

export type Input = { kind: "project" } | { kind: "material"; material: Material };

export function extensionOf(path: string): string {
  return extname(path).slice(1).toLowerCase();
}

export function withExtension(path: string, extension: string): string {
  return extensionOf(path) === extension ? path : `${path}.${extension}`;
}

export function withoutExtension(fileName: string): string {
  return fileName.replace(/(.)\.[^.]*$/, "$1");
}

export function isProject({ name, bytes }: NamedFile): boolean {
  return startsWith(bytes, SQLITE_SIGNATURE) || extensionOf(name) === PROJECT_EXTENSION;
}

export function isTable({ name, bytes }: NamedFile): boolean {
  const extensions = [...TABLE_EXTENSIONS, ...REFUSED_TABLE_EXTENSIONS];
  return startsWith(bytes, ZIP_SIGNATURE) || extensions.includes(extensionOf(name));
}

export function isDataSection(text: string): boolean {
  return /^\s*(data\s*;|(set|param)\b[^;]*:=)/m.test(text);
}

export function readInput(path: string): Input {
  return aboutFile(path, () => {
    const name = basename(path);
    const bytes = readBytes(path, (opening) => isProject({ name, bytes: opening }));
    if (isProject({ name, bytes })) return { kind: "project" };
    const material = { ...toMaterial({ name, bytes }), folder: dirname(resolve(path)) };
    return { kind: "material", material };
  });
}

export function readNamedFile(path: string): NamedFile {
  return { name: basename(path), bytes: aboutFile(path, () => readBytes(path)) };
}

/** A table comes with an empty set-up. */
export function toMaterial(file: NamedFile): Material {
  const { name: fileName, bytes } = file;
  checkModelSize(bytes.length);
  // A .txt file may be either.
  if (isTable(file) && extensionOf(fileName) !== "txt") return tableMaterial(file, emptySetup());
  const text = decodeText(bytes);
  const isModel = formatOf(text, fileName) !== undefined;
  if (!isModel && isTable(file)) return tableMaterial(file, emptySetup());
  if (extensionOf(fileName) === "dat" && isDataSection(text)) {
    throw new InputError("this is a data file: open it together with its .mod model");
  }
  return { fileName, text, files: [] };
}

/** A file's content, or only its opening if that `suffices`. */
export function readBytes(path: string, suffices?: (opening: Uint8Array) => boolean): Uint8Array {
  const file = openSync(path, "r");
  try {
    const chunks = [readChunk(file)];
    if (suffices?.(chunks[0])) return chunks[0];
    checkModelSize(fstatSync(file).size);
    // A pipe has no size, so the limit is also checked along the way.
    for (let size = 0; chunks[chunks.length - 1].length > 0; chunks.push(readChunk(file))) {
      checkModelSize(size += chunks[chunks.length - 1].length);
    }
    return new Uint8Array(Buffer.concat(chunks));
  } finally {
    closeSync(file);
  }
}

function readChunk(file: number): Uint8Array {
  const chunk = new Uint8Array(CHUNK_BYTES);
  return chunk.slice(0, readSync(file, chunk));
}

function startsWith(bytes: Uint8Array, signature: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, signature.length)) === signature;
}
