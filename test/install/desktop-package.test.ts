// What electron-builder packs, on a placeholder for Electron itself. It needs no network.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join, relative } from "node:path";
import process from "node:process";
import { promisify } from "node:util";
import { FuseV1Options, getCurrentFuseWire } from "@electron/fuses";
import { SENTINEL } from "@electron/fuses/dist/constants.js";
import { installNode24 } from "../../build/node24.ts";
import { APP_FOLDER } from "../../src-main/locations.ts";
import { drive } from "../support/electron.ts";
import { frontierJson, scratch } from "../support/processes.ts";
import { SITES, SITES_FRONTIER } from "../support/sample-models.ts";

async function packageIn(place) {
  mkdirSync(place.path("electron"));
  // All of Electron that the packager reads: a wire of version 1 with nine fuses, all on.
  place.write("electron/electron", `${SENTINEL}\x01\x09111111111`);
  await promisify(execFile)("npm", [
    ...["run", "-s", "package", "--", "--dir"],
    `-c.electronDist=${place.path("electron")}`,
    `-c.directories.output=${place.path("release")}`,
  ], { cwd: APP_FOLDER });
  const unpacked = readdirSync(place.path("release")).find((name) => name.endsWith("unpacked"));
  const folder = place.path("Frontier Studio é #1");
  renameSync(place.path(`release/${unpacked}`), folder);
  return folder;
}

Deno.test("the desktop package", { ignore: process.platform !== "linux" }, async (t) => {
  using place = scratch();
  const folder = await packageIn(place), app = join(folder, "resources", "app");
  const sqlite = `node_modules/better-sqlite3/prebuilds/linux-${process.arch}.node`;

  await t.step("holds no runtime, no source and no other platform's binary", () => {
    const entries = readdirSync(app, { recursive: true, withFileTypes: true });
    assert.deepEqual(entries.filter((entry) => entry.isSymbolicLink()), []);
    const files = entries.filter((entry) => entry.isFile())
      .map((entry) => relative(app, join(entry.parentPath, entry.name)));
    assert.deepEqual(readdirSync(app).sort(), ["dist", "examples", "node_modules", "package.json"]);
    const unwanted = /\.(ts|svelte|c|h|[ch]pp|map)$|node_modules\/(@?deno|node|electron|vite)\//;
    assert.deepEqual(files.filter((file) => unwanted.test(file)), []);
    const isProgram = (file) =>
      /^(7f454c46|4d5a|cffaedfe)/.test(readFileSync(join(app, file)).toString("hex", 0, 4));
    assert.deepEqual(files.filter(isProgram), [sqlite]);
  });

  await t.step("cannot be turned into a plain Node", async () => {
    const wire = await getCurrentFuseWire(join(folder, "frontier-studio"));
    const off = Object.keys(wire).filter((fuse) => wire[fuse] === "0".charCodeAt(0));
    assert.deepEqual(off.map((fuse) => FuseV1Options[fuse]), [
      "RunAsNode",
      "EnableNodeOptionsEnvironmentVariable",
      "EnableNodeCliInspectArguments",
      "GrantFileProtocolExtraPrivileges",
    ]);
  });

  await t.step("can load every library, also those that are loaded on demand", async () => {
    const { dependencies } = JSON.parse(readFileSync(join(app, "package.json"), "utf8"));
    const names = Object.keys(dependencies).filter((name) => name !== "deno");
    const script = `for (const name of ${
      JSON.stringify(names)
    }) console.log(name, await import(name) && "");`;
    const { stdout } = await promisify(execFile)(installNode24(), [
      "--input-type=module",
      "-e",
      script,
    ], { cwd: app });
    assert.deepEqual(stdout.trim().split(/\s+/), names);
  });

  const play = () =>
    drive(place, "everything", [place.write("sites.lp", SITES)], { app, isPackaged: true });

  await t.step("solves, asks, picks and saves under Node 24, away from the checkout", async () => {
    assert.deepEqual(await play(), {
      exitStatus: 0,
      commands: ["save-as"],
      status: "complete",
      answer: ["optimal", 1],
      cancelled: { path: null },
      example: "complete",
      report: 200,
      sqlite: [join(app, sqlite)],
    });
    const { points, picks } = await frontierJson(place, "show", "saved.frontier");
    assert.deepEqual(points.map(({ values }) => values), SITES_FRONTIER);
    assert.deepEqual(picks.map(({ note }) => note), ["from Electron"]);
  });

  await t.step("needs its own WebAssembly file for that", async () => {
    renameSync(join(app, "node_modules/highs/build/highs.wasm"), place.path("taken.wasm"));
    const { example } = await play().catch((error) => {
      assert.match(error.stderr, /highs\.wasm/);
      return {};
    });
    assert.notEqual(example, "complete");
  });
});
