import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { scratch } from "../support/processes.ts";

Deno.test("the launcher takes a bundle that Deno built, until a source changes or is added", async () => {
  using place = scratch();
  for (const folder of ["bin", "dist", "src-core", "src-main"]) mkdirSync(place.path(folder));
  cpSync(new URL("../../bin/freshness.js", import.meta.url), place.path("bin/freshness.mjs"));
  for (const name of ["z", "a", "M"]) place.write(`src-core/${name}.ts`, "");
  const { markBuilt, sourceTimes } = await import(
    pathToFileURL(place.path("bin/freshness.mjs")).href
  );
  const script = place.write(
    "ask.mjs",
    'import { isBuilt } from "./bin/freshness.mjs"; console.log(`${isBuilt()}`);',
  );
  const isBuilt = () => JSON.parse(execFileSync("node", [script], { encoding: "utf8" }));
  assert.equal(isBuilt(), false);
  for (const changed of ["src-core/a.ts", "src-main/new.ts"]) {
    markBuilt(sourceTimes());
    assert.equal(isBuilt(), true);
    place.write(changed, "export {};");
    assert.equal(isBuilt(), false);
  }
});
