// @ts-check
// To prepare `npm install --global git+…`, npm runs itself in a temporary clone, still in global
// mode. That run replaces the package's folder, dependencies and all, by a link to the clone, which
// is then deleted. We put the folder back before npm unpacks into it.
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";
import { installIn } from "./deno.js";
import { ROOT } from "./places.js";

/** @returns {void} */
export function mendGlobalInstall() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInnerRun } = process.env;
  if (!prefix || isInnerRun || !basename(ROOT).startsWith("git-clone")) return;
  const { name, dependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const folder = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync(ROOT)) return;
  unlinkSync(folder);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies }));
  if (!installIn(folder, "install")) process.exit(1);
  rmSync(join(folder, "package-lock.json"), { force: true });
}
