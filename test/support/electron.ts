import { execFile } from "node:child_process";
import { join } from "node:path";
import process from "node:process";
import { promisify } from "node:util";
import { installNode24 } from "../../build/node24.ts";
import { APP_FOLDER } from "../../src-main/locations.ts";

/** Plays a scene of drive-electron.js. `given` is for the double. */
export async function drive(place, scene, args = [], { app = APP_FOLDER, ...given } = {}) {
  const driver = join(APP_FOLDER, "test", "support", "drive-electron.js");
  const entry = join(app, "dist", "electron.js");
  const { stdout } = await promisify(execFile)(installNode24(), [driver, entry, scene, ...args], {
    cwd: place.folder,
    env: {
      ...process.env,
      FRONTIER_HOME: place.path("home"),
      ELECTRON_DOUBLE: JSON.stringify(given),
    },
  });
  return JSON.parse(stdout);
}
