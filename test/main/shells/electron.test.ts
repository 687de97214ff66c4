// The built Electron entry, under Node 24 with a double. test/install/ has it solve and save.
import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { restoreState, saveState } from "../../../src-main/shells/electron/window-state.ts";
import { drive } from "../../support/electron.ts";
import { frontierJson, scratch } from "../../support/processes.ts";
import { SITES } from "../../support/sample-models.ts";

async function saveProjects(place) {
  await frontierJson(place, "solve", place.write("sites.lp", SITES), "--save", "a.frontier");
  copyFileSync(place.path("a.frontier"), place.path("b.frontier"));
}

Deno.test("Electron's window is locked down", async () => {
  using place = scratch();
  const { policy, html, ...seen } = await drive(place, "guards");
  assert.match(policy, /^default-src 'none'/);
  assert.match(html, /<script type="module"/);
  assert.deepEqual(seen, {
    exitStatus: 0,
    sandboxed: true,
    privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true },
    webPreferences: {
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
    exposed: ["pathOfFile"],
    newWindow: "deny",
    refusesWebview: true,
    refusesNavigation: true,
    frames: { preview: true, previewOnTop: false, other: false },
    requests: { own: 200, opaque: 403, foreign: 403, otherHost: 404 },
    permissions: {
      copy: [true, true],
      foreignCopy: [false, false],
      paste: [false, false],
      camera: [false, false],
    },
  });
});

Deno.test("a file opens however the system hands it over, and is listed as recent", async () => {
  using place = scratch();
  await saveProjects(place);
  const [a, b] = ["a.frontier", "b.frontier"].map(place.path);
  const { errors, ...seen } = await drive(place, "files", [], { beforeReady: a });
  assert.match(errors.join(), /missing\.frontier/);
  assert.deepEqual(seen, {
    exitStatus: 0,
    handled: true,
    kept: "a",
    minimized: false,
    focused: true,
    menu: [a, b],
    recent: [a, b, a, b],
  });
});

Deno.test("a second start passes its file on, and shows no window", async () => {
  using place = scratch();
  const file = place.path("a b.frontier");
  for (
    const [args, isPackaged, passedOn] of [
      [["--flag", "a b.frontier"], false, { file }],
      [["--no-sandbox", pathToFileURL(file).href], true, { file }],
      [["--flag"], true, {}],
    ]
  ) {
    const seen = await drive(place, "second", args, { isSecond: true, isPackaged });
    assert.deepEqual(seen, { passedOn, windows: 0, exitStatus: 0 });
  }
});

Deno.test("quitting keeps the window's place, and the last thing that the page had to say", async () => {
  using place = scratch();
  await saveProjects(place);
  const first = await drive(place, "leave", ["a.frontier"]);
  assert.deepEqual(first.found, { x: 240, y: 70, width: 1440, height: 900, maximized: false });
  const next = await drive(place, "leave", ["a.frontier"]);
  assert.deepEqual(next.found, { x: 30, y: 40, width: 1100, height: 800, maximized: true });
  assert.equal(next.settings.last, "word");
});

Deno.test("the window comes back on a display that is there", () => {
  using place = scratch();
  const box = (x, y, width, height) => ({ x, y, width, height });
  const [laptop, left] = [box(0, 25, 1280, 775), box(-1920, 0, 1920, 1080)];
  const file = place.path("window.json");
  for (
    const [saved, displays, expected] of [
      [box(-1800, 50, 1200, 700), [laptop, left], box(-1800, 50, 1200, 700)],
      [box(-1800, 50, 1200, 700), [laptop], box(40, 62, 1200, 700)],
      [box(-1000, -300, 1200, 700), [laptop, left], box(-1200, 0, 1200, 700)],
      [box(100, 100, 3000, 2000), [laptop], laptop],
      [box("0", null, -5, 1e99), [left], box(-1680, 90, 1440, 900)],
    ]
  ) {
    saveState(file, { bounds: saved });
    assert.deepEqual(restoreState(file, displays).bounds, expected);
  }
  for (const damaged of ["", "null", "{", "[]"]) {
    assert.deepEqual(restoreState(place.write("window.json", damaged), [laptop]).bounds, laptop);
  }
});
