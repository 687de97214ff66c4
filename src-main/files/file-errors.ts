import { InputError } from "../../src-core/input-error.ts";

const CAUSES: [code: RegExp, cause: string][] = [
  [/^(ENOENT|ENOTDIR)$/, "there is no such file or folder"],
  [/^EISDIR$/, "expected a file, found a folder"],
  [/^(EACCES|EPERM|SQLITE_PERM|SQLITE_CANTOPEN)/, "permission to use it was denied"],
  [/^SQLITE_READONLY_DBMOVED$/, "it was moved or deleted while open: save it under another name"],
  [
    /^SQLITE_READONLY_ROLLBACK$/,
    "a crash cut a change short, and undoing that needs leave to write",
  ],
  [/^(EROFS|SQLITE_READONLY)/, "it or its folder is read-only"],
  [/^(ENOSPC|EDQUOT|SQLITE_FULL)$/, "the disk is full"],
  [/^EFBIG$/, "the disk takes no file of this size"],
  [/^ELOOP$/, "its links go round in a circle"],
  [/^ENAMETOOLONG$/, "the name is too long"],
  [/^(EBUSY|SQLITE_BUSY|SQLITE_LOCKED)/, "another program is using it"],
  [/^SQLITE_NOTADB$/, "it is not a Frontier Studio project"],
  [/^SQLITE_(CORRUPT|TOOBIG)/, "the project is damaged"],
  [/^(EIO|SQLITE_IOERR)/, "the disk reported an error"],
];

class FileError extends InputError {}

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown }).code);
}

/** In the user's words, if the fault lies with the file or its disk. */
export function causeOf(error: unknown): string | undefined {
  return CAUSES.find(([pattern]) => pattern.test(codeOf(error)))?.[1];
}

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
    const cause = error instanceof InputError ? error.message : causeOf(error);
    throw cause ? new FileError(`${label}: ${cause}`, { cause: error }) : error;
  };
}
