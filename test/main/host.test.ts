import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { Project } from "../../src-main/project/project.ts";
import { hostIn } from "../support/host.ts";
import { eventually, scratch } from "../support/processes.ts";
import { endless, SITES, SITES_FRONTIER } from "../support/sample-models.ts";

Deno.test("every point that a window is shown is already in the file, also across Save As", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client;
  await call("openPath", { path: place.write("endless.lp", endless()) });
  await call("solve");
  await eventually(() => state.points.size >= 3);
  await assert.rejects(call("solve"), /400 a search is already under way/);
  await call("saveAs", { path: place.path("live"), replace: false });
  const before = state.points.size;
  await eventually(() => state.points.size >= before + 3);

  const shown = [...state.points.keys()];
  const reader = Project.open(place.path("live.frontier"), { readOnly: true });
  const stored = reader.runs.pointViews(1).map(({ key }) => key);
  const { status, reason } = reader.runs.frontier(1);
  reader.close();
  assert.deepEqual(shown.filter((key) => !stored.includes(key)), []);
  assert.deepEqual([status, reason], ["partial", "interrupted"]);

  await call("stop");
  assert.equal((await client.outcome()).reason, "stopped");
  assert.deepEqual(shown.filter((key) => !state.points.has(key)), []);
});

Deno.test("a solved draft is kept until it is saved or deleted, and an untouched one is not", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client;
  const path = place.write("sites.lp", SITES);
  const recent = async () => (await call("listStart")).recent;
  await call("openPath", { path });
  await call("close");
  assert.deepEqual(await recent(), []);

  await call("openPath", { path });
  await client.solve();
  await call("close");
  const [draft] = await recent();
  assert.deepEqual([draft.name, draft.draft], ["sites", true]);
  place.write("home/recent.json", "{ damaged");
  assert.deepEqual((await recent()).map(({ path }) => path), [draft.path]);

  await call("openPath", { path: draft.path });
  assert.equal(state.points.size, SITES_FRONTIER.length);
  await call("saveAs", { path: place.path("kept.frontier"), replace: false });
  await call("close");
  assert.deepEqual((await recent()).map(({ name, draft }) => [name, draft]), [["kept", false]]);
  assert.deepEqual(readdirSync(place.path("home/drafts")), []);
  await call("forget", { path: place.path("kept.frontier") });
  assert.deepEqual(await recent(), []);
  assert.ok(existsSync(place.path("kept.frontier")));
});

Deno.test("Save As replaces a file only when told to, and a failed save loses nothing", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client;
  await call("openPath", { path: place.write("sites.lp", SITES) });
  const path = place.write("taken.frontier", "precious");
  assert.deepEqual(await call("saveAs", { path: place.path("taken"), replace: false }), {
    saved: false,
  });
  assert.equal(readFileSync(path, "utf8"), "precious");
  await assert.rejects(
    call("saveAs", { path: place.path("no/where"), replace: true }),
    /400 .*no such file or folder/,
  );
  assert.equal((await client.solve()).status, "complete");
  assert.deepEqual(await call("saveAs", { path, replace: true }), { saved: true });
  assert.equal(state.project.path, path);
  await call("close");
  assert.deepEqual(readdirSync(place.folder).sort(), ["home", "sites.lp", "taken.frontier"]);
});

Deno.test("picks and earlier runs outlive a new run", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client;
  await call("openPath", { path: place.write("sites.lp", SITES.replaceAll("west", "__proto__")) });
  await client.solve();
  const { key } = [...state.points.values()].find(({ values }) => values[0] === 1);
  const note = "'); DROP TABLE picks; --";
  await call("addPick", { runId: 1, key, note });
  await client.solve({ timeLimit: 1e-6 });
  assert.equal(state.project.runs[1].outcome.reason, "time-limit");
  assert.deepEqual(state.project.picks.map((pick) => [pick.values, pick.note]), [[[1, 0.5], note]]);
  const decisions = await call("listDecisions", { pickId: state.project.picks[0].id });
  assert.deepEqual(decisions.filter(({ value }) => value !== 0), [{
    name: "__proto__",
    value: 1,
    integer: true,
    binary: true,
  }]);
  await call("showRun", { runId: 1 });
  assert.equal(state.points.size, SITES_FRONTIER.length);
  await call("removePick", { pickId: state.project.picks[0].id });
  assert.deepEqual(state.project.picks, []);
});

Deno.test("wrong calls are refused with their cause", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, host } = client;
  await assert.rejects(call("constructor"), /404/);
  await assert.rejects(call("solve"), /400 no project is open/);
  await assert.rejects(call("openPath", { path: 3 }), /400 .*expected string/);
  await assert.rejects(call("openPath", { path: place.folder }), /400 .*found a folder/);
  await assert.rejects(call("openExample", { id: "../package.json" }), /400 there is no example/);
  await assert.rejects(
    call("openFiles", { files: [{ name: "x.frontier", base64: btoa("no") }] }),
    /400 x.frontier: it is not/,
  );
  assert.deepEqual(readdirSync(place.path("home/drafts")), []);
  assert.equal((await host.handle(new Request("app://frontier/..%2Felectron.js"))).status, 404);
});

Deno.test("every example opens without a notice, and has a method", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { examples } = await client.call("listStart");
  assert.ok(examples.length > 0);
  for (const { id, title, goals } of examples) {
    await client.call("openExample", { id });
    const { name, model } = client.state.project;
    assert.deepEqual([name, model.notices, model.refusal], [title, [], undefined]);
    assert.equal(model.summary.objectives.length, goals.length);
  }
});
