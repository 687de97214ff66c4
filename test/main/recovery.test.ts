import assert from "node:assert/strict";
import { readdirSync, rmSync } from "node:fs";
import { hostIn } from "../support/host.ts";
import { scratch } from "../support/processes.ts";
import {
  SITES,
  SITES_DAT,
  SITES_FRONTIER,
  SITES_MOD,
  SITES_SETUP,
  SITES_TABLE,
} from "../support/sample-models.ts";

const unsaved = async ({ call }) => (await call("listStart")).unsaved;
const named = (works) => works.map(({ kind, name }) => [kind, name]);

Deno.test("a draft that was open at the end is offered, but not while a window has it", async () => {
  using place = scratch();
  const first = await hostIn(place);
  await first.call("openPath", { path: place.write("sites.lp", SITES) });
  await first.solve();
  await using second = await hostIn(place);
  const [{ path }] = (await second.call("listStart")).recent;
  assert.deepEqual(await unsaved(second), []);
  await assert.rejects(second.call("forget", { path }), /sites: it is open in another/);
  await first.host.close();

  assert.deepEqual(named(await unsaved(second)), [["project", "sites"]]);
  await second.call("recover", { path });
  assert.equal(second.state.points.size, SITES_FRONTIER.length);
  await second.call("close");
  const start = await second.call("listStart");
  assert.deepEqual([start.unsaved, start.recent.length], [[], 1]);
});

Deno.test("a table's set-up comes back with its table, and is gone once applied", async () => {
  using place = scratch();
  const first = await hostIn(place), path = place.write("sites.csv", SITES_TABLE);
  await first.call("openPath", { path });
  assert.deepEqual(readdirSync(place.path("home/drafts")), []);
  await first.call("reviewWorksheet", { setup: SITES_SETUP });
  await first.host.close();
  rmSync(path);

  await using second = await hostIn(place);
  const works = await unsaved(second);
  assert.deepEqual(named(works), [["set-up", "sites.csv"]]);
  await second.call("recover", works[0]);
  assert.deepEqual([second.state.worksheet.setup, second.state.worksheet.changed], [
    SITES_SETUP,
    true,
  ]);
  await second.call("applyWorksheet");
  await second.call("close");
  assert.deepEqual(await unsaved(second), []);
  // Unsolved though it is, looking at it again does not lose it.
  await second.call("openPath", (await second.call("listStart")).recent[0]);
  await second.call("close");
  assert.equal(readdirSync(place.path("home/drafts")).length, 1);
});

Deno.test("a half-typed text comes back in its project, or alone if that is gone", async () => {
  using place = scratch();
  const first = await hostIn(place), text = `${SITES_MOD}\ns.t. half`;
  const files = [place.write("sites.mod", SITES_MOD), place.write("sites.dat", SITES_DAT)];
  await first.call("openFiles", { files: files.map((path) => ({ path })) });
  await first.call("editModel");
  await first.call("reviewWorksheet", { text });
  await first.host.close();

  for (const hasProject of [true, false]) {
    await using next = await hostIn(place);
    if (!hasProject) rmSync((await next.call("listStart")).recent[0].path);
    const works = await unsaved(next);
    assert.deepEqual(named(works), [["text", "sites"]]);
    await next.call("recover", works[0]);
    const { worksheet, project } = next.state;
    assert.deepEqual([worksheet.text, worksheet.files], [text, ["sites.dat"]]);
    assert.deepEqual([worksheet.revises, project !== null], [hasProject, hasProject]);
    if (!hasProject) await next.call("discardWorksheet");
  }
  assert.deepEqual(readdirSync(place.path("home/drafts")), []);
});

Deno.test("a file that the system opens over unapplied edits leaves them as unsaved work", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  await client.call("newModel");
  await client.call("reviewWorksheet", { text: "var mine;" });
  await client.host.workspace.openPath(place.write("sites.lp", SITES));
  await client.call("close");
  await client.call("recover", (await unsaved(client))[0]);
  assert.equal(client.state.worksheet.text, "var mine;");
});

Deno.test("kept edits that are damaged do not stand in the way, and can be discarded", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const path = place.write("home/drafts/a.worksheet", "not what was written here");
  place.write("home/drafts/b.worksheet", "");
  assert.deepEqual(named(await unsaved(client)), [["text", "Unreadable changes"]]);
  await assert.rejects(client.call("recover", { path }), /400 .*damaged/);
  await client.call("forget", { path });
  assert.deepEqual(readdirSync(place.path("home/drafts")), []);
});
