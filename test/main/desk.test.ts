import assert from "node:assert/strict";
import { hostIn } from "../support/host.ts";
import { scratch } from "../support/processes.ts";
import { seededRandom } from "../support/random-models.ts";
import { SITES } from "../support/sample-models.ts";

async function solvedSites(place, { call, state, solve }) {
  await call("openPath", { path: place.write("sites.lp", SITES) });
  await solve();
  return {
    keys: [...state.points.keys()],
    remember: (settings, step) =>
      call("remember", { session: state.project.session, settings, step }),
    labels: () => state.desk.steps.map(({ label, undone }) => undone ? `(${label})` : label),
  };
}

Deno.test("undo and redo pass through every earlier state, also after reopening", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client, { keys, remember } = await solvedSites(place, client);
  const random = seededRandom(8),
    now = () => ({ picks: state.project.picks, settings: state.desk.settings });
  const states = [now()];
  for (let turn = 0; turn < 40; turn++) {
    const { picks } = state.project, pickId = picks.length > 0 && random.pick(picks).id;
    const moves = [
      () => call("addPick", { runId: 1, key: random.pick(keys), note: `note ${turn}` }),
      () => remember({ [random.pick(["a", "b"])]: random.pick([null, [turn]]) }, { label: "set" }),
      () => call("editPick", { pickId, name: `<b>'${turn}` }),
      () => call("removePick", { pickId }),
      () => remember({ choice: { pickId, reason: "" } }, { label: "chose" }),
    ];
    await random.pick(moves.slice(0, pickId ? 5 : 2))();
    states[state.desk.steps.length] = now();
  }
  await call("saveAs", { path: place.path("kept"), replace: false });
  await call("close");
  await call("openPath", { path: place.path("kept.frontier") });
  assert.ok(states.length > 25);
  for (const expected of states.toReversed()) {
    assert.deepEqual(now(), expected);
    await call("undo");
  }
  for (const expected of states) {
    assert.deepEqual(now(), expected);
    await call("redo");
  }
});

Deno.test("typing is one step, a new step drops the undone, and a mere view is none", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client, { keys, remember, labels } = await solvedSites(place, client);
  await call("addPick", { runId: 1, key: keys[0], note: "" });
  for (const note of ["C", "Che", "Cheap"]) await call("editPick", { pickId: 1, note });
  await remember({ page: "compare" });
  await call("undo");
  assert.deepEqual(labels(), ["Added Plan A to the shortlist", "(Wrote a note on Plan A)"]);
  assert.deepEqual([state.project.picks[0].note, state.desk.settings], ["", { page: "compare" }]);

  await remember({ choice: { pickId: 1, reason: "Cheap" } }, { label: "Chose" });
  await call("removePick", { pickId: 1 });
  assert.deepEqual(labels().slice(1), ["Chose", "Took Plan A off the shortlist"]);
  assert.equal(state.desk.settings.choice, undefined);
  await call("undo");
  assert.deepEqual([state.project.picks[0].proven, state.desk.settings.choice.reason], [
    true,
    "Cheap",
  ]);
});

Deno.test("a setting for a project that has been closed reaches no other", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client, { remember } = await solvedSites(place, client);
  await call("remember", { session: state.project.session - 1, settings: { page: "report" } });
  assert.deepEqual(state.desk.settings, {});
  await assert.rejects(remember({ page: "x".repeat(200_000) }), /400 .*too long/);
});
