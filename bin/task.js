// @ts-check
// Runs a development script, on a checkout that may have nothing installed yet.
import process from "node:process";
import { installPackages, runScript } from "./deno.js";

installPackages();
await runScript(process.argv[2], process.argv.slice(3));
