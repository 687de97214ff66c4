// @ts-check
// Hands over from Node 20, which runs no TypeScript and cannot load our SQLite, to Deno.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";
import { IS_CHECKOUT, ROOT } from "./places.js";

/** @type {NodeJS.Signals[]} */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/**
 * Installs the locked packages if a checkout lacks one, or has another version.
 * @returns {void}
 */
export function installPackages() {
  /** @type {(path: string) => Record<string, { version: string, optional?: boolean }>} */
  const packagesIn = (path) =>
    existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), "utf8")).packages : {};
  const installed = packagesIn("node_modules/.package-lock.json");
  const upToDate = Object.entries(packagesIn("package-lock.json"))
    .every(([path, { version, optional }]) =>
      !path || optional || installed[path]?.version === version
    );
  if (upToDate) return;
  console.error("Installing packages…");
  if (!installIn(ROOT, "ci")) process.exit(1);
}

/**
 * Installs all that building needs, whatever an npm around us was told.
 * @param {string} folder
 * @param {"ci" | "install"} verb
 * @returns {boolean} whether it worked
 */
export function installIn(folder, verb) {
  const command = `npm ${verb} --prefix=. --global=false --location=project --dry-run=false ` +
    "--include=dev --include=optional --ignore-scripts --no-audit --no-fund --loglevel=error";
  return spawnSync(command, { cwd: folder, shell: true, stdio: ["ignore", 2, 2] }).status === 0;
}

/**
 * Runs one of our TypeScript files, and ends this process if it fails.
 * @param {string} script relative to the project
 * @param {string[]} args
 * @param {string} root the project, or a built copy of it
 * @returns {Promise<void>}
 */
export async function runScript(script, args, root = ROOT) {
  if (IS_CHECKOUT && !existsSync(join(ROOT, "node_modules", "deno"))) installPackages();
  const deno = createRequire(import.meta.url)("deno/install_api.cjs").runInstall();
  const child = spawn(
    deno,
    [
      "run",
      "--allow-all",
      "--quiet",
      "--config",
      join(root, "deno.json"),
      join(root, script),
      ...args,
    ],
    { stdio: "inherit", env: { ...process.env, DENO_NO_UPDATE_CHECK: "1" } },
  );
  // Windows gives Ctrl+C to both of us, and would turn a forwarded signal into a kill.
  /** @type {(signal: NodeJS.Signals) => boolean} */
  const forward = (signal) => process.platform !== "win32" && child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  const status = await new Promise((resolve, reject) =>
    child.on("exit", resolve).on("error", reject)
  );
  for (const signal of SIGNALS) process.off(signal, forward);
  if (status !== 0) process.exit(status ?? 1);
}
