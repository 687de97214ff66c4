// `node drive-real-electron.js EXECUTABLE [APP]`, in a folder with sites.lp and other.frontier.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import process from "node:process";
import { promisify } from "node:util";
import { flipFuses, FuseV1Options, FuseVersion } from "@electron/fuses";
import { _electron } from "playwright-core";
import { eventually } from "./processes.ts";

/** Playwright attaches through Node's inspector, which a package refuses. So it gets a copy that does not. */
async function inspectable(executable) {
  const isMac = process.platform === "darwin";
  const folder = isMac ? resolve(executable, "../../..") : dirname(executable);
  const copy = resolve("copy", basename(folder));
  cpSync(folder, copy, { recursive: true, verbatimSymlinks: true });
  const path = join(copy, relative(folder, executable));
  await flipFuses(isMac ? copy : path, {
    version: FuseVersion.V1,
    resetAdHocDarwinSignature: isMac,
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  });
  return path;
}

const [executable, ...args] = process.argv.slice(2);
const executablePath = args.length > 0 ? executable : await inspectable(executable);
// Chromium has no sandbox for root.
const isRoot = process.getuid?.() === 0;
const app = await _electron.launch({
  executablePath,
  args: [...args, "sites.lp"],
  chromiumSandbox: !isRoot,
});
try {
  const page = await app.firstWindow();
  await page.getByRole("button", { name: "Solve", exact: true }).click();
  await page.getByRole("status", { name: "Completeness" }).getByText("Proven complete").waitFor();
  assert.deepEqual(
    await page.evaluate("[typeof require, typeof process, typeof pathOfFile, typeof finishSaving]"),
    ["undefined", "undefined", "function", "function"],
  );
  await page.getByRole("navigation", { name: "Steps" }).getByRole("button", { name: "Report" })
    .click();
  await page.locator("iframe[aria-busy=false]").waitFor();
  assert.match(await page.evaluate("frames[0].document.body.innerText"), /7 points/);

  await page.evaluate("navigator.clipboard.writeText('copied')");
  assert.equal(await app.evaluate(({ clipboard }) => clipboard.readText()), "copied");

  await app.evaluate(({ dialog, Menu }, filePath) => {
    dialog.showSaveDialog = () => Promise.resolve({ canceled: false, filePath });
    Menu.getApplicationMenu().items.flatMap((menu) => menu.submenu?.items ?? [])
      .find(({ label }) => label === "Save As…").click();
  }, resolve("saved.frontier"));
  await eventually(() => existsSync("saved.frontier"));

  await promisify(execFile)(executablePath, [
    ...args,
    ...isRoot ? ["--no-sandbox"] : [],
    "other.frontier",
  ], { timeout: 60_000 });
  await eventually(async () => (await page.title()).startsWith("other"));
  assert.equal(app.windows().length, 1);
} finally {
  await app.close();
}
