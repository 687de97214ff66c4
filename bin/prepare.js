// @ts-check
// npm runs this before it packs the package, as it installs it from git, and after `npm ci`.
import { installPackages, runScript } from "./deno.js";
import { mendGlobalInstall } from "./global-git.js";

installPackages();
await runScript("build/library.ts", []);
mendGlobalInstall();
