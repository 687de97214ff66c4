import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { promisify } from "node:util";
import { installNode24 } from "../../../build/node24.ts";
import { APP_FOLDER } from "../../../src-main/locations.ts";
import { scratch } from "../../support/processes.ts";

const HEAP = "--max-old-space-size=200";
const RUNTIMES = {
  Deno: [Deno.execPath(), "run", "--allow-all", `--v8-flags=${HEAP},--max-semi-space-size=1`],
  Node: [installNode24(), "--experimental-transform-types", HEAP],
};
const sorted = (points) => points.map(String).sort();

async function solveWith(runtime, mishap, count) {
  using place = scratch();
  const [program, ...flags] = RUNTIMES[runtime];
  const { stdout } = await promisify(execFile)(
    program,
    [...flags, join(APP_FOLDER, "test", "support", "solve-with-mishaps.js")],
    { env: { ...process.env, MISHAP: mishap, MISHAPS: `${count}`, MISHAP_FOLDER: place.folder } },
  );
  return { ...JSON.parse(stdout), struck: readdirSync(place.folder).length };
}

for (
  const [runtime, mishap, count] of [
    ["Deno", "crash", 2],
    ["Deno", "leak", 1],
    ["Node", "crash", 1],
    ["Node", "overflow", 1],
  ]
) {
  Deno.test(`under ${runtime}, a lost thread is replaced (${mishap})`, async () => {
    const { result, frontier, struck } = await solveWith(runtime, mishap, count);
    assert.deepEqual(
      [result.status, sorted(result.points.map(({ values }) => values)), struck],
      ["complete", sorted(frontier), count],
    );
  });
}

for (
  const [runtime, mishap, cause] of [["Deno", "fault", "allocation failed"], [
    "Node",
    "overflow",
    "out of memory",
  ]]
) {
  Deno.test(`under ${runtime}, losing every thread makes the run partial (${mishap})`, async () => {
    const { result } = await solveWith(runtime, mishap, 100);
    assert.deepEqual([result.status, result.reason], ["partial", "solver-fault"]);
    assert.match(result.detail, RegExp(`3 solver threads failed on one region: .*${cause}`));
    assert.ok(result.openRegions.length > 0);
  });
}
