import assert from "node:assert/strict";
import { hostIn } from "../support/host.ts";
import { eventually, scratch } from "../support/processes.ts";
import { endless, SITES } from "../support/sample-models.ts";

async function asker(place, name, text) {
  const client = await hostIn(place);
  await client.call("openPath", { path: place.write(name, text) });
  const ask = async (question) => {
    const { questionId } = await client.call("ask", { question });
    return { questionId, ...await client.call("getAnswer", { questionId }) };
  };
  return { ...client, ask };
}

Deno.test("answers are stored, come back after reopening, and can be picked and removed", async () => {
  using place = scratch();
  await using client = await asker(place, "sites.lp", SITES);
  const { call, ask, state } = client;
  // North with east or west would give 3, but neither pair is efficient.
  const first = await ask({ kind: "optimize", sense: "max", expression: "east + 2 north + west" });
  assert.deepEqual([first.answer.status, first.answer.value], ["optimal", 2]);
  await assert.rejects(
    call("pickAnswer", { questionId: first.questionId, note: "" }),
    /solve first/,
  );
  await assert.rejects(ask({ kind: "optimize", sense: "max", expression: "nort" }), /400 .*"nort"/);
  await assert.rejects(ask({ kind: "prefer", targets: [1] }), /400 expected 2 targets/);

  await client.solve();
  const { answer, questionId } = await ask({ kind: "prefer", targets: [8, 5] });
  assert.deepEqual(answer.extent, { ideal: [16, 0], nadir: [0, 12.5], isEstimate: false });
  await call("pickAnswer", { questionId, note: "near" });
  await assert.rejects(call("pickAnswer", { questionId, note: "" }), /picked already/);
  await call("saveAs", { path: place.path("kept.frontier"), replace: false });
  await call("close");

  await call("openPath", { path: place.path("kept.frontier") });
  await eventually(() => state.project?.questions.length === 2);
  assert.deepEqual(state.project.picks.map(({ values }) => values), [[8, 4.5]]);
  assert.deepEqual((await call("getAnswer", { questionId })).answer, answer);
  await call("removeQuestion", { questionId });
  await assert.rejects(call("getAnswer", { questionId }), /has been removed/);
});

Deno.test("a question is answered for the model as it is now, not from an earlier frontier", async () => {
  using place = scratch();
  await using client = await asker(place, "sites.lp", SITES);
  const question = { kind: "optimize", sense: "max", expression: "profit" };
  await client.solve();
  assert.equal((await client.ask(question)).answer.value, 16);
  await client.call("editModel");
  await client.call("applyWorksheet", { text: SITES.replace("<= 2", "<= 3") });
  assert.equal((await client.ask(question)).answer.value, 20);
  assert.deepEqual(
    (await client.ask({ kind: "prefer", targets: [20, null] })).answer.extent.ideal,
    [20, 0],
  );
});

Deno.test("Stop ends a question as partial, keeps it, and leaves the next one unharmed", async () => {
  using place = scratch();
  await using client = await asker(place, "endless.lp", endless());
  const { questioner } = client.host.workspace.session;
  const asking = client.ask({ kind: "ranges" });
  await eventually(() => questioner.inquiry?.sounding.solves > 3);
  await assert.rejects(client.ask({ kind: "nadir" }), /still being answered/);
  await client.call("stopQuestion");
  const { answer } = await asking;
  assert.deepEqual([answer.status, answer.reason, questioner.inquiry], [
    "partial",
    "stopped",
    null,
  ]);
  assert.equal(
    (await client.ask({ kind: "plan", plan: {}, rest: "zero" })).answer.status,
    "optimal",
  );
});

Deno.test("a search in a box is stored as partial, with its box", async () => {
  using place = scratch();
  await using client = await asker(place, "sites.lp", SITES);
  const box = { lower: [7.5, null], upper: [12, null] };
  await client.call("solve", { box });
  const outcome = await client.outcome();
  assert.deepEqual([outcome.status, outcome.reason, outcome.box], ["partial", "box", box]);
  assert.equal(client.state.points.size, 3);
  assert.equal(
    (await client.ask({ kind: "optimize", sense: "max", expression: "emissions" })).answer.value,
    12.5,
  );
});
