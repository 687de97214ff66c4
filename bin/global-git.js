// @ts-check
// To prepare `npm install --global git+…`, npm runs itself in a temporary clone, still in global
// mode. That inner run replaces the package's folder, dependencies and all, by a link to the clone,
// which is later deleted. So the folder has to be put back before npm unpacks the package into it.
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

const { name, dependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** @returns {string | undefined} the global folder, if it has become such a link */
export function displacedFolder() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !basename(ROOT).startsWith("git-clone")) return;
  const folder = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  if (existsSync(folder) && realpathSync(folder) === realpathSync(ROOT)) return folder;
}

/**
 * @param {string} folder
 * @param {() => Promise<void>} build
 * @returns {Promise<void>}
 */
export async function restoreAround(folder, build) {
  if (process.env._PACOTE_NO_PREPARE_) return; // The inner run; the outer one calls us again.
  // First, because npm may still be unpacking dependencies through the link.
  unlinkSync(folder);
  mkdirSync(folder, { recursive: true });
  await build();
  rmSync(join(folder, "node_modules"), { recursive: true, force: true, maxRetries: 5 });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies }));
  if (!installIn(folder, "install")) process.exit(1);
  rmSync(join(folder, "package-lock.json"), { force: true });
}
