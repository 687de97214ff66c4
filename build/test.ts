// `npm test [-- PATH...]`: installs what the tests need, builds the app and runs them.
import process from "node:process";
import { bundleIfStale } from "./bundle.ts";
import { installChromium } from "./chromium.ts";
import { deno } from "./commands.ts";
import { installNode24 } from "./node24.ts";
import { installRedis } from "./redis.ts";

const node = installNode24();
if (!node) throw new Error("Node 24 could not be installed from npm");
if (!installChromium(node)) throw new Error("no Chromium could be installed; set CHROMIUM to one");
if (!installRedis()) {
  console.error("No redis-server could be installed: the queue's tests are skipped.");
}
await bundleIfStale();
process.env.DENO_JOBS ??= "2";
deno(
  "test",
  "--allow-all",
  "--no-check",
  "--parallel",
  ...Deno.args.length > 0 ? Deno.args : ["test"],
);
