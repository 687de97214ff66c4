import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { installNode24 } from "../../../build/node24.ts";
import { frontierJson, scratch } from "../../support/processes.ts";
import { SITES, SITES_FRONTIER } from "../../support/sample-models.ts";

Deno.test("the built Electron entry solves, asks, picks and saves under Node 24, in a locked-down window", async () => {
  using place = scratch();
  const driver = fileURLToPath(new URL("../../support/drive-electron.js", import.meta.url));
  const { stdout } = await promisify(execFile)(installNode24(), [
    driver,
    place.write("sites.lp", SITES),
  ], {
    cwd: place.folder,
    env: { ...process.env, FRONTIER_HOME: place.path("home") },
  });
  const { node, policy, html, scheme, ...seen } = JSON.parse(stdout);
  assert.match(node, /^24\./);
  assert.match(policy, /^default-src 'none'/);
  assert.match(html, /<script type="module"/);
  assert.deepEqual(scheme.privileges, {
    standard: true,
    secure: true,
    supportFetchAPI: true,
    stream: true,
  });
  assert.deepEqual(seen, {
    exitStatus: 0,
    sandboxed: true,
    commands: ["save-as"],
    status: "complete",
    answer: ["optimal", 1],
    webPreferences: {
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
    refused: { window: true, navigation: true, permission: true, otherHost: true },
    exposed: ["pathOfFile"],
    cancelled: { path: null },
  });
  const { points, picks } = await frontierJson(place, "show", "saved.frontier");
  assert.deepEqual(points.map(({ values }) => values), SITES_FRONTIER);
  assert.deepEqual(picks.map(({ note }) => note), ["from Electron"]);
});
