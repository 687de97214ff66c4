import { existsSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { APP_FOLDER } from "../src-main/locations.ts";
import { attempt } from "./commands.ts";

/** The Node that Electron embeds, from the npm package `node`, whose install script fetches it. */
export function installNode24(): string | undefined {
  const name = process.platform === "win32" ? "node.exe" : "node";
  const path = join(APP_FOLDER, "node_modules", "node", "bin", name);
  if (!existsSync(path)) attempt("npm", ["rebuild", "node", "--ignore-scripts=false"]);
  return existsSync(path) ? path : undefined;
}
