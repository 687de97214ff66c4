import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { Project } from "../../../src-main/project/project.ts";
import { knowledgeFor } from "../../../src-main/questions/knowledge.ts";
import { hostIn } from "../../support/host.ts";
import { scratch } from "../../support/processes.ts";
import { ROOT_ENCLOSURE, ROOT_POINTS } from "../../support/sample-models.ts";

const SAVED = readFileSync(new URL("../../fixtures/format-3.frontier", import.meta.url));
const RUN = 3, stats = { solves: 1, seconds: 1 };

function opened(place) {
  const project = Project.open(place.write("root.frontier", SAVED));
  return { project, [Symbol.dispose]: () => project.close() };
}

Deno.test("a saved enclosure comes back whole, with its points and its method's details", () => {
  using place = scratch();
  using saved = opened(place);
  const { status, points, enclosure, details } = saved.project.runs.frontier(RUN);
  assert.deepEqual([status, points, enclosure], ["complete", ROOT_POINTS, ROOT_ENCLOSURE]);
  assert.deepEqual(details, { boxes: [{ lower: [0], upper: [4] }] });
});

Deno.test("an enclosure without limits is stored as one that holds, and can be withdrawn", () => {
  using place = scratch();
  using saved = opened(place);
  const { project } = saved, outcome = { status: "partial", openRegions: [], stats };
  const endless = { optimistic: [[-Infinity, Infinity]], width: Infinity, share: Infinity };
  project.record(RUN, [], { ...outcome, enclosure: { ...ROOT_ENCLOSURE, ...endless } });
  const { optimistic, width } = project.runs.enclosure(RUN), most = Number.MAX_VALUE;
  assert.deepEqual([optimistic, width], [[[-most, most]], most]);
  project.record(RUN, [], outcome);
  assert.equal(project.runs.frontier(RUN).enclosure, undefined);
});

Deno.test("an enclosure that has lost corners is refused, not shown as a thinner one", () => {
  using place = scratch();
  const damages = [
    "DELETE FROM enclosures",
    "UPDATE enclosures SET corners = substr(corners, 17)",
    "UPDATE enclosures SET corners = unhex(replace(hex(zeroblob(64)), '0', 'F'))",
    "UPDATE runs SET outcome = json_remove(outcome, '$.enclosure')",
    "UPDATE runs SET outcome = json_replace(outcome, '$.enclosure.width', -1)",
  ];
  for (const sql of damages) {
    const path = place.write("damaged.frontier", SAVED), database = new Sqlite(path);
    database.exec(sql);
    database.close();
    let project;
    assert.throws(() => (project = Project.open(path)).runs.frontier(RUN), /damaged/, sql);
    project?.close();
  }
});

Deno.test("a question does not take the points of a complete enclosure for the frontier", () => {
  using place = scratch();
  using saved = opened(place);
  assert.equal(knowledgeFor(saved.project, { kind: "nadir" }).stored, undefined);
  assert.deepEqual(knowledgeFor(saved.project, { kind: "prefer", targets: [1, 1] }).extent, {
    ideal: [0, 2],
    nadir: [4, 0],
    isEstimate: true,
  });
});

Deno.test("a window gets the corners of the shown run only, and not with the project", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  await client.call("openPath", { path: place.write("root.frontier", SAVED) });
  assert.deepEqual(client.state.enclosure, ROOT_ENCLOSURE);
  const { outcome } = client.state.project.runs.at(-1);
  assert.deepEqual(outcome.enclosure.corners, { optimistic: 2, pessimistic: 2 });
  assert.deepEqual([outcome.enclosure.optimistic, outcome.details], [undefined, undefined]);
  await client.call("showRun", { runId: 1 });
  assert.equal(client.state.enclosure, undefined);
});
