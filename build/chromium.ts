import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { chromium } from "playwright-core";
import { attempt } from "./commands.ts";
import { installDebianPackage } from "./debian.ts";

const NAMES = ["chromium", "google-chrome", "google-chrome-stable", "chromium-browser"];
const ELSEWHERE = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [process.env.CHROMIUM, ...onPath, ...ELSEWHERE, chromium.executablePath()]
    .find((path) => path && existsSync(path));
}

/** Installs Debian's Chromium if we may, and otherwise Playwright's own. */
export function installChromium(node: string): string | undefined {
  if (!findChromium()) installDebianPackage("chromium");
  if (!findChromium()) {
    attempt(node, ["node_modules/playwright-core/cli.js", "install", "chromium"]);
  }
  return findChromium();
}
