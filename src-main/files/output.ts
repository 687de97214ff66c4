import { accessSync, constants, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../src-core/input-error.ts";
import { aboutFile } from "./file-errors.ts";

/** Fails now if writing `path` later would fail, or would destroy one of the `inputs`. */
export function checkWritable(path: string, inputs: readonly string[]): void {
  aboutFile(path, () => {
    accessSync(dirname(path), constants.W_OK);
    const target = statSync(path, { throwIfNoEntry: false, bigint: true });
    if (!target) return;
    if (target.isDirectory()) throw new InputError("expected a file, found a folder");
    for (const input of inputs) {
      const { dev, ino } = statSync(input, { throwIfNoEntry: false, bigint: true }) ?? {};
      if (dev === target.dev && ino === target.ino) {
        throw new InputError("it is one of the inputs, and would be overwritten");
      }
    }
  });
}

/** A file that is there is replaced only by a finished one. */
export function writeWhole(path: string, content: Uint8Array | string): void {
  aboutFile(path, () => {
    const temporary = join(dirname(path), `.${crypto.randomUUID()}.saving`);
    try {
      writeFileSync(temporary, content, { flag: "wx" });
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}
