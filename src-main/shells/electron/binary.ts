// Finds Electron without importing its package, which would start a download.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { APP_FOLDER } from "../../locations.ts";

export const ELECTRON_PACKAGE: string = join(APP_FOLDER, "node_modules", "electron");

export function electronBinary(): string | undefined {
  const record = join(ELECTRON_PACKAGE, "path.txt");
  const name = existsSync(record) ? readFileSync(record, "utf8").trim() : "electron";
  const path = join(
    process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(ELECTRON_PACKAGE, "dist"),
    name,
  );
  return existsSync(path) ? path : undefined;
}

export function hasDisplay(): boolean {
  const { platform, env } = process;
  return platform === "win32" || platform === "darwin" ||
    Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}
