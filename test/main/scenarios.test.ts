import assert from "node:assert/strict";
import { Project } from "../../src-main/project/project.ts";
import { scenarioSummaries } from "../../src-main/scenarios/summaries.ts";
import { hostIn } from "../support/host.ts";
import { eventually, scratch } from "../support/processes.ts";
import { SITES, SITES_FRONTIER } from "../support/sample-models.ts";

const limit = (value) => ({ kind: "rule", name: "at_most_two", side: "upper", value });
const valuesOf = ({ points }) => points.map(({ values }) => values).sort((a, b) => b[0] - a[0]);

async function withSites(place, { call, state, solve }) {
  await call("openPath", { path: place.write("sites.lp", SITES) });
  await solve();
  const all = () => state.events.findLast(({ type }) => type === "scenarios").scenarios;
  const settled = () =>
    eventually(() => all().every((s) => s.run.outcome && !s.isChecking) && all());
  return {
    all,
    settled,
    pick(profit) {
      const { key } = [...state.points.values()].find(({ values }) => values[0] === profit);
      return call("addPick", { runId: 1, key, note: "" });
    },
    save: (changes, rest) => call("saveScenario", { name: "A", revisionId: 1, changes, ...rest }),
  };
}

Deno.test("a scenario is solved, judges the shortlist and is kept, apart from the user's own", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client, { settled, pick, save } = await withSites(place, client);
  await pick(16);
  const before = state.project;
  await save([limit(1)]);
  await settled();
  assert.deepEqual(state.project, before);
  const found = await call("getScenarioFrontier", { scenarioId: 1 });
  assert.deepEqual(valuesOf(found), [[9, 8.5], [7, 4], [1, 0.5], [0, 0]]);

  await pick(7);
  await settled();
  await call("renameScenario", { scenarioId: 1, name: "<b>'One'" });
  await client.solve();
  await call("saveAs", { path: place.path("kept"), replace: false });
  await call("close");
  const project = Project.open(place.path("kept.frontier"));
  const [{ name, changes, statusText, isOutdated, picks }] = scenarioSummaries(project);
  assert.deepEqual(project.runs.list().map(({ id }) => id), [1, 2]);
  assert.deepEqual(valuesOf(project.runs.frontier(project.runs.latestId())), SITES_FRONTIER);
  assert.equal(project.revisions.latest().text, SITES);
  project.close();
  assert.deepEqual(
    [name, changes, statusText, isOutdated],
    ["<b>'One'", ["at_most_two at most 1 (was 2)"], "Proven complete", false],
  );
  assert.deepEqual(picks.map(({ label, details, values }) => [label, details, values]), [
    ["Not feasible", ["It breaks “at_most_two” by 1 (2 against 1)."], [16, 12.5]],
    ["Feasible and efficient", ["No plan beats it."], [7, 4]],
  ]);
});

Deno.test("a scenario is changed, refused without loss, stopped, outdated and deleted", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client, { all, settled, pick, save } = await withSites(place, client);
  await pick(9);
  await save([limit(-1)]);
  const [impossible] = await settled();
  assert.deepEqual([impossible.run.outcome.status, impossible.verdicts[1].kind], [
    "infeasible",
    "broken",
  ]);
  await assert.rejects(save([{ ...limit(1), name: "x" }], { scenarioId: 1 }), /has no "x"/);
  await assert.rejects(save([limit(1e30)], { scenarioId: 1 }), /below 1e20/);
  assert.deepEqual(all(), [impossible]);

  await save([limit(null)], { scenarioId: 1 });
  await call("stopScenario", { scenarioId: 1 });
  const [stopped] = all();
  assert.ok(stopped.run.outcome && !stopped.isChecking);
  assert.ok(["feasible", "efficient"].includes(stopped.verdicts[1].kind));

  await call("editModel");
  await call("applyWorksheet", { text: SITES.replace("9 north", "90 north") });
  await call("solveScenario", { scenarioId: 1 });
  assert.deepEqual([(await settled())[0].baseRevisionId, state.project.revisionId], [1, 2]);
  assert.deepEqual(valuesOf(await call("getScenarioFrontier", { scenarioId: 1 }))[0], [21, 18]);
  assert.ok(scenarioSummaries(client.host.workspace.session.project)[0].isOutdated);

  await call("solveScenario", { scenarioId: 1 });
  await call("removeScenario", { scenarioId: 1 });
  assert.deepEqual(all(), []);
  await assert.rejects(call("getScenarioFrontier", { scenarioId: 1 }), /deleted/);
  assert.deepEqual(state.events.filter(({ type }) => type === "failure"), []);
});
