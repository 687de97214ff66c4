#!/usr/bin/env node
// @ts-check
import process from "node:process";
import { installPackages, runScript } from "./deno.js";
import { isBuilt } from "./freshness.js";
import { IS_CHECKOUT } from "./places.js";

const args = process.argv.slice(2);

// npm runs scripts in the package's folder, but the user's paths start from where they typed.
const { INIT_CWD, npm_lifecycle_script } = process.env;
if (INIT_CWD && npm_lifecycle_script?.startsWith("node bin/frontier.js")) process.chdir(INIT_CWD);

if (IS_CHECKOUT) {
  if (args[0] === "open") {
    installPackages();
    await runScript("build/prepare-window.ts", args);
  }
  await runScript(isBuilt() ? "dist/cli.js" : "src-main/shells/cli/main.ts", args);
} else {
  const { builtPackage } = await import("./late-build.js");
  await runScript("dist/cli.js", args, builtPackage());
}
