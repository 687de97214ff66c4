// Runs before `frontier open`, with its arguments.
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  ELECTRON_PACKAGE,
  electronBinary,
  hasDisplay,
} from "../src-main/shells/electron/binary.ts";
import { bundleIfStale } from "./bundle.ts";
import { attempt } from "./commands.ts";
import { installNode24 } from "./node24.ts";

const DOWNLOAD_MS = 180_000;
/** Where the download is blocked, it should not delay every start. */
const RETRY_AFTER_MS = 24 * 60 * 60 * 1000;
const LAST_FAILURE = join(ELECTRON_PACKAGE, "download-failed");

function fetchElectron(): void {
  const failedAt = statSync(LAST_FAILURE, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - failedAt < RETRY_AFTER_MS) return;
  console.error("Fetching Electron…");
  const node = installNode24();
  if (node && attempt(node, [join(ELECTRON_PACKAGE, "install.js")], DOWNLOAD_MS)) return;
  writeFileSync(LAST_FAILURE, "");
  console.error("Electron could not be fetched, so the app opens in your browser.");
}

await bundleIfStale();
if (!Deno.args.includes("--no-window") && hasDisplay() && !electronBinary()) fetchElectron();
