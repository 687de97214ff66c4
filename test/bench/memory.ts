// `npm run bench:memory [-- ROUNDS]`: whether one process grows over fifty rounds of work. Linux only.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import process from "node:process";
import { installNode24 } from "../../build/node24.ts";
import { scratch } from "../support/processes.ts";

const rounds = join(import.meta.dirname, "memory-rounds.js");
const RUNTIMES = {
  "Deno": [Deno.execPath(), "run", "--allow-all", "--quiet", "--v8-flags=--expose-gc"],
  "Node 24": [installNode24(), "--expose-gc", "--no-warnings"],
};

for (const [name, [command, ...flags]] of Object.entries(RUNTIMES)) {
  using place = scratch();
  console.log(name);
  const { status } = spawnSync(command, [...flags, rounds, ...Deno.args], {
    cwd: place.folder,
    env: { ...process.env, FRONTIER_HOME: place.path("home") },
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
