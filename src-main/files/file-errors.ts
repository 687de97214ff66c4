import { InputError } from "../../src-core/input-error.ts";

const CAUSES: [code: RegExp, cause: string][] = [
  [/^(ENOENT|ENOTDIR)$/, "there is no such file or folder"],
  [/^EISDIR$/, "expected a file, found a folder"],
  [/^(EACCES|EPERM|SQLITE_PERM|SQLITE_CANTOPEN)/, "permission to use it was denied"],
  [/^(EROFS|SQLITE_READONLY)/, "it or its folder is read-only"],
  [/^(ENOSPC|EDQUOT|SQLITE_FULL)$/, "the disk is full"],
  [/^ELOOP$/, "its links go round in a circle"],
  [/^ENAMETOOLONG$/, "the name is too long"],
  [/^(EBUSY|SQLITE_BUSY|SQLITE_LOCKED)/, "another program is using it"],
  [/^SQLITE_NOTADB$/, "it is not a Frontier Studio project"],
  [/^SQLITE_CORRUPT/, "the project is damaged"],
  [/^(EIO|SQLITE_IOERR)/, "the disk reported an error"],
];

class FileError extends InputError {}

/** Runs `action`, and puts the file's name on whatever goes wrong with the file. */
export function aboutFile<T>(label: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    return withFileName(label)(error);
  }
}

/** The same, as a promise's `catch`. */
export function withFileName(label: string): (error: unknown) => never {
  return (error) => {
    if (error instanceof FileError) throw error;
    const code = String((error as { code?: unknown }).code);
    const cause = error instanceof InputError
      ? error.message
      : CAUSES.find(([pattern]) => pattern.test(code))?.[1];
    throw cause ? new FileError(`${label}: ${cause}`, { cause: error }) : error;
  };
}
