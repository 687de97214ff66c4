import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../src-core/input-error.ts";
import { aboutFile, codeOf } from "./file-errors.ts";
import { identityOf } from "./identity.ts";

/** Why `path` may not be written, if it may not. A renaming would replace even a read-only file. */
export function writeProtection(path: string): string | undefined {
  if (existsSync(path) && !mayWrite(path)) return "it is read-only";
  return mayWrite(dirname(path)) ? undefined : "its folder is read-only";
}

/** Fails now if writing `path` later would fail, or would destroy one of the `inputs`. */
export function checkWritable(path: string, inputs: readonly string[] = []): void {
  aboutFile(path, () => {
    const protection = writeProtection(path), identity = identityOf(path);
    if (protection) throw new InputError(protection);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      throw new InputError("expected a file, found a folder");
    }
    if (identity && inputs.some((input) => identityOf(input) === identity)) {
      throw new InputError("it is one of the inputs, and would be overwritten");
    }
  });
}

/** A file that is there is replaced only by a finished one. */
export function writeWhole(path: string, content: Uint8Array | string): void {
  checkWritable(path);
  aboutFile(path, () => {
    const temporary = join(dirname(path), `.${crypto.randomUUID()}.saving`);
    try {
      writeFileSync(temporary, content, { flag: "wx" });
      putInPlace(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}

/** Even across a power cut, `path` is then the old file or the whole new one. */
export function putInPlace(temporary: string, path: string): void {
  flush(temporary);
  const replaced = statSync(path, { throwIfNoEntry: false });
  // A private file stays private.
  if (replaced && replaced.mode !== statSync(temporary).mode) {
    chmodSync(temporary, replaced.mode & 0o777);
  }
  renameSync(temporary, path);
  flushFolderOf(path);
}

export function flush(path: string, flags: string = "r+"): void {
  const file = openSync(path, flags);
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

export function flushFolderOf(path: string): void {
  try {
    flush(dirname(path), "r");
  } catch {
    // Windows and some network disks cannot, and see to it themselves.
  }
}

function mayWrite(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch (error) {
    if (/^(EACCES|EPERM|EROFS)$/.test(codeOf(error))) return false;
    throw error;
  }
}
