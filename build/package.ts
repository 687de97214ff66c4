// `npm run package [-- FLAGS]`: builds this platform's installers in release/. Flags go to electron-builder.
import process from "node:process";
import { bundleIfStale } from "./bundle.ts";
import { attempt } from "./commands.ts";
import { installNode24 } from "./node24.ts";

const node = installNode24();
if (!node) throw new Error("Node 24 could not be installed from npm");
await bundleIfStale();
const builder = ["node_modules/electron-builder/cli.js", "--config", "electron.config.ts"];
if (!attempt(node, [...builder, "--publish", "never", ...Deno.args])) process.exit(1);
