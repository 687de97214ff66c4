// The real window, through Playwright's Electron driver. It is skipped where there is no Electron.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { join } from "node:path";
import process from "node:process";
import { promisify } from "node:util";
import { installNode24 } from "../../build/node24.ts";
import { APP_FOLDER } from "../../src-main/locations.ts";
import { electronBinary, hasDisplay } from "../../src-main/shells/electron/binary.ts";
import { frontierJson, scratch } from "../support/processes.ts";
import { SITES, SITES_FRONTIER } from "../support/sample-models.ts";

/** The executable of a package. Without it, the checkout's own Electron is used. */
const packaged = process.env.FRONTIER_APP;

Deno.test(
  "real Electron opens a file, solves, shows the report, saves, and takes a second start's file",
  {
    ignore: !packaged && !(electronBinary() && hasDisplay()),
  },
  async () => {
    using place = scratch();
    await frontierJson(place, "solve", place.write("sites.lp", SITES), "--save", "other.frontier");
    const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
    const driver = join(APP_FOLDER, "test", "support", "drive-real-electron.js");
    const command = packaged ? [packaged] : [electronBinary(), APP_FOLDER];
    await promisify(execFile)(installNode24(), [driver, ...command], {
      cwd: place.folder,
      env: { ...env, FRONTIER_HOME: place.path("home") },
    });
    const { points } = await frontierJson(place, "show", "saved.frontier");
    assert.deepEqual(points.map(({ values }) => values), SITES_FRONTIER);
  },
);
