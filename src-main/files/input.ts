// Tells projects from model files, and reads the latter.
import { Buffer } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { basename, extname } from "node:path";
import { checkModelSize, MODEL_EXTENSIONS, readModel } from "../../src-core/formats/read-model.ts";
import { decodeText } from "../../src-core/formats/text.ts";
import type { Source } from "../project/revisions.ts";
import { aboutFile } from "./file-errors.ts";

export const PROJECT_EXTENSION = "frontier";
export const OPENABLE_EXTENSIONS: readonly string[] = [PROJECT_EXTENSION, ...MODEL_EXTENSIONS];

const SQLITE_SIGNATURE = "SQLite format 3\0";
const CHUNK_BYTES = 1 << 20;

export type Input = { kind: "project" } | { kind: "model"; source: Source };

export function withProjectExtension(path: string): string {
  return hasProjectExtension(path) ? path : `${path}.${PROJECT_EXTENSION}`;
}

export function isProject(opening: Uint8Array, fileName: string): boolean {
  const signature = String.fromCharCode(...opening.subarray(0, SQLITE_SIGNATURE.length));
  return signature === SQLITE_SIGNATURE || hasProjectExtension(fileName);
}

export function readInput(path: string): Input {
  return aboutFile(path, () => {
    const file = openSync(path, "r");
    try {
      const chunks = [readChunk(file)];
      if (isProject(chunks[0], path)) return { kind: "project" };
      checkModelSize(fstatSync(file).size);
      // A pipe has no size, so the limit is also checked along the way.
      for (let size = 0; chunks[chunks.length - 1].length > 0; chunks.push(readChunk(file))) {
        checkModelSize(size += chunks[chunks.length - 1].length);
      }
      return { kind: "model", source: readSource(Buffer.concat(chunks), path) };
    } finally {
      closeSync(file);
    }
  });
}

export function readSource(bytes: Uint8Array, path: string): Source {
  return aboutFile(path, () => {
    checkModelSize(bytes.length);
    const [fileName, text] = [basename(path), decodeText(bytes)];
    return { fileName, text, ...readModel(text, fileName) };
  });
}

function readChunk(file: number): Uint8Array {
  const chunk = new Uint8Array(CHUNK_BYTES);
  return chunk.slice(0, readSync(file, chunk));
}

function hasProjectExtension(path: string): boolean {
  return extname(path).toLowerCase() === `.${PROJECT_EXTENSION}`;
}
