// Which file a path leads to.
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** The same for all of a file's names and links. Undefined if it is missing, or its disk has none. */
export function identityOf(path: string): string | undefined {
  const stats = existsSync(path) ? statSync(path, { bigint: true }) : undefined;
  return stats?.ino ? `${stats.dev}-${stats.ino}` : undefined;
}

/** Without symbolic links. The file need not exist yet. */
export function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return join(realpathSync(dirname(resolve(path))), basename(path));
}
