import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import envPaths from "env-paths";

/** This file is one level down, both as source and in the bundle. */
export const APP_FOLDER: string = dirname(dirname(fileURLToPath(import.meta.url)));
export const BUNDLE_FOLDER: string = join(APP_FOLDER, "dist");
export const RENDERER_FOLDER: string = join(BUNDLE_FOLDER, "renderer");
export const EXAMPLES_FOLDER: string = join(APP_FOLDER, "examples");

/** Where the list of recent projects and the unsaved ones are kept. */
export function dataFolder(): string {
  return process.env.FRONTIER_HOME || envPaths("frontier-studio", { suffix: "" }).data;
}
