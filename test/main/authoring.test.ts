import assert from "node:assert/strict";
import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { hostIn } from "../support/host.ts";
import { scratch } from "../support/processes.ts";
import {
  SITES_DAT,
  SITES_FRONTIER,
  SITES_MOD,
  SITES_SETUP,
  SITES_TABLE,
} from "../support/sample-models.ts";

const upload = (name, text) => ({ name, base64: btoa(text) });
const shown = ({ points }) =>
  [...points.values()].map(({ values }) => values).sort((a, b) => b[0] - a[0]);
const LINKING = SITES_MOD +
  'table t IN "CSV" "sites.csv": S <- [Site], profit ~ Profit, emissions ~ Emissions;\n';

Deno.test("a newer table keeps the set-up, and the earlier run keeps its revision", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client;
  await call("openFiles", { files: [upload("sites.csv", SITES_TABLE)] });
  assert.equal(state.project, null);
  const { table, model } = await call("reviewWorksheet");
  assert.deepEqual([table.candidates, model], [["north", "south", "east", "west"], undefined]);
  await call("applyWorksheet", { setup: SITES_SETUP });
  assert.equal(state.worksheet, null);
  await client.solve();
  assert.deepEqual(shown(state), SITES_FRONTIER);

  const newer = "Plan\n\nEMISSIONS ;site;profit\n1,5;north;9\n4;south;7\n";
  await call("attachFiles", { files: [upload("newer.csv", newer)] });
  await call("applyWorksheet");
  assert.deepEqual([state.project.revisionId, state.project.runs[0].revisionId], [2, 1]);
  await client.solve();
  assert.deepEqual(shown(state), [[16, 5.5], [9, 1.5], [0, 0]]);

  await call("editModel");
  await call("applyWorksheet");
  assert.equal(state.project.revisionId, 2);
});

Deno.test("a table's model opens as text that gives the same frontier", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client;
  await call("openPath", { path: place.write("sites.csv", SITES_TABLE) });
  await call("showAsText", { setup: SITES_SETUP });
  assert.deepEqual([state.worksheet.fileName, state.worksheet.isMathProg], ["sites.mod", true]);
  await call("applyWorksheet");
  await call("close");
  await call("openPath", { path: (await call("listStart")).recent[0].path });
  await client.solve();
  assert.deepEqual(shown(state), SITES_FRONTIER);
});

Deno.test("a model that lacks its data waits for it, and a faulty edit changes nothing", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client;
  await call("openPath", { path: place.write("sites.mod", SITES_MOD) });
  assert.match((await call("reviewWorksheet")).problem.message, /\bS\b/);
  await call("attachFiles", { files: [upload("sites.dat", SITES_DAT)] });
  await call("applyWorksheet");
  await client.solve();
  assert.deepEqual(shown(state), SITES_FRONTIER);

  await call("editModel");
  const text = SITES_MOD.replace("profit[s]", "proft[s]");
  const { place: at } = (await call("reviewWorksheet", { text })).problem;
  assert.equal(text.slice(at.from, at.from + 5), "proft");
  await assert.rejects(call("applyWorksheet", { text }), /400 line \d+.*proft/);
  assert.equal(state.project.revisionId, 1);
});

Deno.test("a project holds the files that its model read, and needs them no more", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client;
  place.write("sites.csv", SITES_TABLE);
  await call("openPath", { path: place.write("sites.mod", LINKING) });
  await call("saveAs", { path: place.path("kept"), replace: false });
  await call("close");
  rmSync(place.path("sites.csv"));
  await call("openPath", { path: place.path("kept.frontier") });
  await call("editModel");
  await call("applyWorksheet", { text: LINKING.replace("<= 2", "<= 1") });
  await client.solve();
  assert.deepEqual(shown(state), [[9, 8.5], [7, 4], [1, 0.5], [0, 0]]);

  await call("openFiles", { files: [upload("sites.csv", SITES_TABLE), upload("a.mod", LINKING)] });
  await client.solve();
  assert.deepEqual(shown(state), SITES_FRONTIER);
});

Deno.test("a model reads nothing outside its own folder", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const outside = place.write("sites.csv", SITES_TABLE);
  mkdirSync(place.path("model"));
  symlinkSync(outside, place.path("model/link.csv"));
  for (const name of ["../sites.csv", outside, "link.csv"]) {
    const path = place.write("model/a.mod", LINKING.replace("sites.csv", name));
    await client.call("openPath", { path });
    assert.match(
      (await client.call("reviewWorksheet")).problem.message,
      /only files in its own folder/,
    );
  }
  assert.equal(client.state.project, null);
});

Deno.test("an export replaces a file only when told to", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call } = client;
  await call("openFiles", { files: [upload("a.mod", SITES_MOD), upload("a.csv", SITES_TABLE)] });
  const request = { path: place.write("out.csv", "precious"), format: "csv", replace: false };
  await client.solve();
  assert.equal((await call("exportFile", request)).saved, false);
  assert.equal(readFileSync(request.path, "utf8"), "precious");
  await call("exportFile", { ...request, replace: true });
  assert.match(readFileSync(request.path, "utf8"), /open\[north\].*\n16,12.5,1,1,0,0/s);
});
