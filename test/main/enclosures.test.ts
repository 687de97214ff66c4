import assert from "node:assert/strict";
import { Project } from "../../src-main/project/project.ts";
import { checkEnclosure } from "../support/enclosure-checks.ts";
import { hostIn } from "../support/host.ts";
import { eventually, frontier, frontierJson, scratch } from "../support/processes.ts";
import { ROOT, SITES } from "../support/sample-models.ts";

const percent = (amount) => ({ amount: amount / 100, relative: true });
const front = (count) =>
  Array.from({ length: count }, (_, i) => 2 * i / (count - 1)).map((y) => [y * y, y]);

/** The run as another process would find it in the file, checked against the true frontier. */
function stored(path, runId, epsilon) {
  const project = Project.open(path, { readOnly: true });
  try {
    const [result, model] = [project.runs.frontier(runId), project.runs.model(runId)];
    checkEnclosure({ name: "root", model, front }, result, epsilon);
    return result;
  } finally {
    project.close();
  }
}

async function savedRoot(place, { call }) {
  await call("openPath", { path: place.write("root.mod", ROOT) });
  await call("saveAs", { path: place.path("root"), replace: false });
  return place.path("root.frontier");
}

Deno.test("a run under way has stored a valid enclosure, with the points that it rests on", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client, path = await savedRoot(place, client);
  await call("solve", { epsilon: percent(1e-7) });
  await eventually(() => state.enclosure?.share < 0.1);
  const { status, reason, openRegions, points, enclosure } = stored(path, 1);
  assert.deepEqual([status, reason, openRegions], ["partial", "interrupted", []]);
  assert.equal(enclosure.pessimistic.length, points.length + 1);
  assert.ok(state.events.every(({ progress }) => !progress?.enclosure));

  await call("stop");
  assert.equal((await client.outcome()).reason, "stopped");
  const last = stored(path, 1);
  assert.ok(last.enclosure.width <= enclosure.width);
  assert.deepEqual([state.enclosure, state.points.size], [last.enclosure, last.points.length]);
});

Deno.test("a new run goes on from a stored enclosure, everywhere or only in a box", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, solve, state } = client, path = await savedRoot(place, client);
  await solve({ epsilon: percent(10) });
  const first = stored(path, 1, { share: 0.1 });

  // Before its thread has said a word, the new run already holds all that the old one did.
  await call("solve", { epsilon: percent(2), fromRunId: 1 });
  const early = stored(path, 2, { share: 0.02 });
  assert.ok(
    early.points.length >= first.points.length && early.enclosure.width <= first.enclosure.width,
  );
  assert.equal((await client.outcome()).status, "complete");
  const second = stored(path, 2, { share: 0.02 });
  const costs = ({ points }) => points.map(({ values }) => values[0]);
  assert.ok(costs(first).every((cost) => costs(second).includes(cost)));
  assert.deepEqual([stored(path, 1, { share: 0.1 }), state.points.size], [
    first,
    second.points.length,
  ]);

  const box = { lower: [1, null], upper: [1.5, null] };
  const outcome = await solve({ epsilon: percent(0.2), fromRunId: 2, box });
  assert.deepEqual([outcome.status, outcome.reason, outcome.box], ["partial", "box", box]);
  const added = costs(stored(path, 3)).filter((cost) => !costs(second).includes(cost));
  assert.ok(added.length > 20 && added.every((cost) => cost > 0.8 && cost < 1.7));

  await call("solve", { epsilon: percent(1e-7), fromRunId: 3 });
  await call("stop");
  const [third, stopped] = [stored(path, 3), stored(path, 4)];
  assert.equal(stopped.reason, "stopped");
  assert.ok(stopped.points.length >= third.points.length);
  assert.ok(stopped.enclosure.width <= third.enclosure.width);
});

Deno.test("only an enclosure of the present model can be refined", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, solve, state } = client;
  await savedRoot(place, client);
  await solve({ epsilon: percent(20) });
  await assert.rejects(call("solve", { fromRunId: 9 }), /400 the project has no run 9/);
  await call("editModel");
  await call("applyWorksheet", { text: ROOT.replace("<= 4", "<= 9") });
  await assert.rejects(call("solve", { fromRunId: 1 }), /400 search 1 is for an earlier version/);
  assert.equal(state.project.runs.length, 1);

  await call("openPath", { path: place.write("sites.lp", SITES) });
  await solve();
  await assert.rejects(call("solve", { fromRunId: 1 }), /400 search 1 has no enclosure/);
});

Deno.test("solve states the guarantee, and on a project --epsilon goes on from its enclosure", async () => {
  using place = scratch();
  const [model, path] = [place.write("root.mod", ROOT), place.path("root.frontier")];
  const { stdout } = await frontier(place, "solve", model, "--epsilon", "0.02", "--save", path);
  assert.match(
    stdout,
    /Status: complete.*\nEvery efficient point lies in a box.*\nWidth: .* 0\.0[12]/,
  );
  assert.match(stdout, /feasible, but not proven efficient.\nFeasibility tolerance: .* 1e-\d/);
  assert.doesNotMatch(stdout, /\*|no other exists/);

  const again = await frontier(place, "solve", path, "--epsilon", "0.02", "--json");
  assert.match(again.stderr, /Continuing from the stored enclosure/);
  const [first, second] = [stored(path, 1, 0.02), JSON.parse(again.stdout)];
  assert.deepEqual([second.status, second.points], ["complete", first.points]);
  assert.ok(second.stats.solves < first.stats.solves / 10);
  assert.deepEqual((await frontierJson(place, "show", path)).enclosure, second.enclosure);
});

Deno.test("with one objective, solve states the bound that no solution beats", async () => {
  using place = scratch();
  const model = place.write("hill.mod", "var x >= 0, <= 3; maximize height: sin(x);");
  const { stdout } = await frontier(place, "solve", model);
  const bound = Number(/No solution has height above ([\d.]+\d|1)\./.exec(stdout)[1]);
  assert.ok(bound >= 1 && bound < 1.001);
});
