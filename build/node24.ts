import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { APP_FOLDER } from "../src-main/locations.ts";

/** The Node that Electron embeds, from the npm package `node`, whose install script fetches it. */
export function installNode24(): string | undefined {
  const name = process.platform === "win32" ? "node.exe" : "node";
  const folder = join(APP_FOLDER, "node_modules", "node"), path = join(folder, "bin", name);
  if (!existsSync(path)) {
    spawnSync("node", ["installArchSpecificPackage.js"], { cwd: folder, stdio: ["ignore", 2, 2] });
  }
  return existsSync(path) ? path : undefined;
}
