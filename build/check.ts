// `npm run check`: formatting and lint of all code; types and import direction of the source.
import process from "node:process";
import { APP_FOLDER } from "../src-main/locations.ts";
import { attempt, deno } from "./commands.ts";
import { wrongImportsIn } from "./import-direction.ts";
import { tooNewForLibrary } from "./library-program.ts";
import { installNode24 } from "./node24.ts";

deno("fmt", "--check");
deno("lint");
deno("check", "--quiet", "src-core", "src-main", "build", "bin", "electron.config.ts");

const svelteCheck = ["node_modules/svelte-check/bin/svelte-check", "--workspace", "src-renderer"];
if (!attempt(installNode24() ?? "node", [...svelteCheck, "--fail-on-warnings"])) process.exit(1);

const tooNew = tooNewForLibrary();
if (tooNew) {
  console.log(`The library also runs on Node 20, which lacks these:\n${tooNew}`);
  process.exit(1);
}

const wrong = wrongImportsIn(APP_FOLDER);
console.log(wrong.join("\n") || "Imports run one way.");
process.exit(wrong.length > 0 ? 1 : 0);
