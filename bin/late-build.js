// @ts-check
// A package that was installed from git with scripts off arrives unbuilt. Deno runs no TypeScript
// inside node_modules, so the first command builds a copy elsewhere.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import process from "node:process";
import envPaths from "env-paths";
import { installIn } from "./deno.js";
import { sourceTimes } from "./freshness.js";
import { ROOT } from "./places.js";

/** @type {(root: string) => boolean} */
const hasBundle = (root) => existsSync(join(root, "dist", "cli.js"));

/** @returns {string} the package's folder; or, if that is unbuilt and read-only, a built copy's */
export function builtPackage() {
  if (hasBundle(ROOT)) return ROOT;
  const name = createHash("sha256").update(ROOT + sourceTimes()).digest("hex").slice(0, 16);
  const copy = join(envPaths("frontier-studio", { suffix: "" }).cache, name);
  if (hasBundle(copy)) return copy;
  console.error("Frontier Studio was installed without its scripts, so it is built now, once…");
  try {
    return build(copy);
  } catch (error) {
    console.error(
      `frontier: the build failed: ${error instanceof Error ? error.message : error}\n` +
        "Install it again without --ignore-scripts, or from the tarball of `npm pack`.",
    );
    process.exit(1);
  }
}

/**
 * @param {string} copy
 * @returns {string}
 */
function build(copy) {
  mkdirSync(dirname(copy), { recursive: true });
  const work = mkdtempSync(`${copy}-`);
  try {
    cpSync(ROOT, work, {
      recursive: true,
      filter: (path) => relative(ROOT, path) !== "node_modules",
    });
    if (!installIn(work, "install")) throw new Error("npm could not fetch the build tools");
    const { status } = spawnSync(process.execPath, ["bin/task.js", "build/library.ts"], {
      cwd: work,
      stdio: ["ignore", 2, 2],
    });
    if (status !== 0) throw new Error("see above");
    if (adopt(join(work, "dist"))) return ROOT;
    if (!hasBundle(copy)) renameSync(work, copy);
    return copy;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

/**
 * Moves a bundle into the package in one step, as another command may be starting.
 * @param {string} bundle
 * @returns {boolean} false if the package is read-only
 */
function adopt(bundle) {
  const arriving = join(ROOT, `dist-${process.pid}`);
  try {
    cpSync(bundle, arriving, { recursive: true });
    renameSync(arriving, join(ROOT, "dist"));
  } catch {
    if (existsSync(arriving)) rmSync(arriving, { recursive: true });
  }
  return hasBundle(ROOT);
}
