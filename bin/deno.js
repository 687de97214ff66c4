// @ts-check
// Hands over from Node 20, which runs no TypeScript and cannot load our SQLite, to Deno.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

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
  const command = "npm ci --include=dev --no-audit --no-fund --loglevel=error";
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(1);
}

/**
 * Runs one of our TypeScript files, and ends this process if it fails.
 * @param {string} script relative to the project
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function runScript(script, args) {
  if (!existsSync(join(ROOT, "node_modules", "deno"))) installPackages();
  const deno = createRequire(import.meta.url)("deno/install_api.cjs").runInstall();
  const child = spawn(
    deno,
    [
      "run",
      "--allow-all",
      "--quiet",
      "--config",
      join(ROOT, "deno.json"),
      join(ROOT, script),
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
