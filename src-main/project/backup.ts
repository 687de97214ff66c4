import { constants, copyFileSync, linkSync } from "node:fs";
import { join, parse } from "node:path";
import { codeOf } from "../files/file-errors.ts";
import { flush, flushFolderOf } from "../files/output.ts";
import type { Claim } from "./claim.ts";

export const isBackup = (path: string): boolean => /\(format \d+ backup[ \d]*\)/.test(path);

/** Copies the file, byte for byte, to a free name beside it. Returns the copy's path. */
export function backUp(claim: Claim, version: number): string {
  const { dir, name, ext } = parse(claim.path);
  try {
    copyFileSync(claim.path, claim.temporary, constants.COPYFILE_EXCL);
    flush(claim.temporary);
    for (let count = 1;; count++) {
      const path = join(
        dir,
        `${name} (format ${version} backup${count > 1 ? ` ${count}` : ""})${ext}`,
      );
      if (!publish(claim.temporary, path)) continue;
      flushFolderOf(path);
      return path;
    }
  } finally {
    claim.removeTemporary();
  }
}

/** Returns false if the name is taken. A link appears whole, but not every disk has links. */
function publish(from: string, to: string): boolean {
  try {
    linkSync(from, to);
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
  }
  try {
    copyFileSync(from, to, constants.COPYFILE_EXCL);
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
  flush(to);
  return true;
}
