// @ts-check
// better-sqlite3 ships prebuilt and says so with `gypfile: false`, but npm drops that from the lock file
// whenever it writes one. Without it, `npm ci` needs Python in an npm too old for `allowScripts`.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { IS_CHECKOUT, ROOT } from "./places.js";

if (IS_CHECKOUT) {
  const file = join(ROOT, "package-lock.json"), lock = JSON.parse(readFileSync(file, "utf8"));
  const sqlite = lock.packages["node_modules/better-sqlite3"];
  if (sqlite.gypfile !== false) {
    sqlite.gypfile = false;
    writeFileSync(file, `${JSON.stringify(lock, null, 2)}\n`);
  }
}
