// `npm run test:installs`: the ways to install that are too slow for every run of the tests.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  documentedExample,
  install,
  pack,
  repository,
  solvesAndOpens,
  userMachine,
  whileReadOnly,
} from "../support/installs.ts";

async function servesLibrary(machine) {
  const output = await documentedExample(machine);
  assert.equal(await machine.run("node", ["example.js"]), output);
}

for (const [global, scripts] of [[true, true], [false, true], [false, false], [true, false]]) {
  const how = `${global ? "globally" : "locally"}, scripts ${scripts ? "on" : "off"}`;

  Deno.test(`from git, ${how}`, async () => {
    using machine = userMachine();
    const frontier = await install(machine, (await repository(machine)).url, { global, scripts });
    await solvesAndOpens(machine, frontier);
    if (!global) await servesLibrary(machine);
  });

  Deno.test(`from the tarball, ${how}, read-only`, async () => {
    using machine = userMachine();
    const frontier = await install(machine, await pack(machine), { global, scripts });
    await whileReadOnly(machine, (user) => solvesAndOpens(machine, frontier, user));
  });
}

Deno.test("from git, unbuilt and read-only", async () => {
  using machine = userMachine();
  const frontier = await install(machine, (await repository(machine)).url, { scripts: false });
  Object.assign(machine.env, {
    HOME: machine.path("work"),
    npm_config_cache: machine.path("work/npm"),
  });
  await whileReadOnly(machine, (user) => solvesAndOpens(machine, frontier, user));
});

Deno.test("from a fresh clone, after only npm ci and npm pack", async () => {
  using machine = userMachine();
  const { folder } = await repository(machine);
  const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
  assert.equal(packages["node_modules/better-sqlite3"].gypfile, false, "see bin/mark-prebuilt.js");
  await machine.run("npm", ["ci"], { cwd: folder });
  const args = ["run", "-s", "frontier", "--", "check", "examples/feed-blend.mod"];
  assert.match(await machine.run("npm", args, { cwd: folder }), /linear/i);
  const frontier = await install(machine, await pack(machine, folder));
  await servesLibrary(machine);
  await solvesAndOpens(machine, frontier);
});
