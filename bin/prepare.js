// @ts-check
// npm runs this before it packs the package, as it installs it from git, and after `npm ci`.
import { installPackages, runScript } from "./deno.js";
import { displacedFolder, restoreAround } from "./global-git.js";
import "./mark-prebuilt.js";

/** @returns {Promise<void>} */
async function build() {
  installPackages();
  await runScript("build/library.ts", []);
}

const folder = displacedFolder();
await (folder ? restoreAround(folder, build) : build());
