import { spawn } from "node:child_process";
import { resolve } from "node:path";
import process from "node:process";
import openInBrowser from "open";
import { Host } from "../../host.ts";
import { APP_FOLDER, dataFolder } from "../../locations.ts";
import { serveOnLoopback } from "../browser/server.ts";
import { electronBinary, hasDisplay } from "../electron/binary.ts";
import { Arguments } from "./arguments.ts";
import { onInterrupt, print, warn } from "./terminal.ts";

/** An Electron that fails sooner than this never showed a window. */
const START_UP_MS = 10_000;

export async function open(words: string[]): Promise<void> {
  const args = new Arguments(words, ["no-window"]);
  const [file] = args.words(1);
  const wantsWindow = !args.has("no-window") && hasDisplay();
  const electron = wantsWindow && electronBinary();
  const interrupted = new Promise<void>(onInterrupt);
  if (electron && await runElectron(electron, file, interrupted)) return;

  const host = new Host(dataFolder());
  if (file) await host.workspace.openPath(file);
  const server = serveOnLoopback(host);
  await print(server.url);
  await warn("Frontier Studio is running at that address. Press Ctrl+C to quit.");
  if (wantsWindow) await openInBrowser(server.url).catch(() => warn("No browser could be opened."));
  await interrupted;
  await host.close();
}

/** Returns false if Electron could not start, as where Linux does not allow its sandbox. */
async function runElectron(
  binary: string,
  file: string | undefined,
  interrupted: Promise<void>,
): Promise<boolean> {
  const startedAt = Date.now();
  // Editors built on Electron leave this set in their terminals.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const child = spawn(binary, [APP_FOLDER, ...file ? [resolve(file)] : []], {
    stdio: "inherit",
    env,
  });
  const exited = new Promise((resolve) => child.on("error", resolve).on("exit", resolve));
  const status = await Promise.race([exited, interrupted.then(() => child.kill()).then(() => 0)]);
  if (status === 0) return true;
  if (Date.now() - startedAt > START_UP_MS) throw new Error("the window ended unexpectedly");
  await warn("Electron could not start, so the app opens in your browser.");
  return false;
}
