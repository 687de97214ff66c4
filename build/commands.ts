import { spawnSync } from "node:child_process";
import process from "node:process";
import { APP_FOLDER } from "../src-main/locations.ts";

/** Runs a program in the project's folder. Its output is progress, so it goes to standard error. */
export function attempt(program: string, args: string[], timeout?: number): boolean {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = program === "npm" && process.platform === "win32";
  return spawnSync(program, args, { cwd: APP_FOLDER, stdio: ["ignore", 2, 2], shell, timeout })
    .status === 0;
}

/** Runs Deno in the project's folder, and ends this process if it fails. */
export function deno(...args: string[]): void {
  const { status } = spawnSync(Deno.execPath(), args, { cwd: APP_FOLDER, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
