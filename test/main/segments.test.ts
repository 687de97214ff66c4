import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { hostIn } from "../support/host.ts";
import { frontier, frontierJson, scratch } from "../support/processes.ts";
import { BOILER, BOILER_POINTS, BOILER_SEGMENTS } from "../support/sample-models.ts";

/** Its frontier is the triangle on which the three add up to 1. */
const TRIANGLE = `Minimize multi-objectives
 a:
  x
 b:
  y
 c:
  z
Subject To
 enough: x + y + z >= 1
End
`;

Deno.test("segments reach the window without solutions, and a pick stays inside an open end", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state } = client;
  await call("openPath", { path: place.write("boiler.lp", BOILER) });
  await client.solve();
  const [first, second, ...rest] = [...state.segments.values()]
    .sort((a, b) => a.from.values[0] - b.from.values[0]);
  assert.deepEqual([first.to, rest, state.points.size], [{ values: [6, 7], open: true }, [], 1]);
  assert.doesNotMatch(JSON.stringify(state.events), /"solutions?"/);

  const decisions = await call("listDecisions", { runId: 1, key: second.key });
  assert.deepEqual(decisions.map(({ name, value, endValue }) => [name, value, endValue]), [
    ["trim", 0, undefined],
    ["heat_pump", 1, undefined],
    ["cut", 0, 3],
    ["close", 0, undefined],
  ]);
  await assert.rejects(call("addPick", { runId: 1, key: first.key, note: "" }), /400 .*share/);
  for (const share of [1, 0.5, 0.5]) {
    await call("addPick", { runId: 1, key: first.key, share, note: "" });
  }
  assert.deepEqual(state.project.picks.map(({ values }) => values), [[5.994, 7.003], [3, 8.5]]);
  assert.equal((await call("listDecisions", { pickId: state.project.picks[1].id }))[0].value, 1.5);
});

Deno.test("solving a project again prints its segments, and exports the notes of its picks", async () => {
  using place = scratch();
  place.write(
    "p.frontier",
    readFileSync(new URL("../fixtures/format-1.frontier", import.meta.url)),
  );
  const { stdout } = await frontier(place, "solve", "p.frontier", "--out", "p.csv");
  assert.match(stdout, /\n1 +from +0 +10 +all zero\n +to \(open\) +6 +7 +trim=3\n/);
  assert.match(stdout, /complete. 2 efficient segments and 1 isolated point; no other exists/);
  assert.match(
    readFileSync(place.path("p.csv"), "utf8"),
    /\n8,2,0,1,2,0,complete,on 2,Two tonnes left/,
  );
  const { points, segments } = await frontierJson(place, "show", "p.frontier");
  assert.deepEqual([points, segments], [BOILER_POINTS, BOILER_SEGMENTS]);
});

Deno.test("faces, endless directions and a supported-only search are stored and worded", async () => {
  using place = scratch();
  const shown = async (name, text, ...flags) => {
    place.write(`${name}.lp`, text);
    await frontier(place, "solve", `${name}.lp`, "--save", `${name}.frontier`, ...flags);
    return (await frontier(place, "show", `${name}.frontier`)).stdout;
  };
  assert.match(await shown("flat", TRIANGLE), /3 corners of 1 efficient face.*\n {2}F1: 1, 2, 3\n/);
  const endless = TRIANGLE.replace("End", "Bounds\n x free\nEnd");
  assert.match(await shown("endless", endless), /unbounded.*for ever by:.*\(-1, 1, 0\)/s);
  assert.match(
    await shown("some", BOILER, "--method", "dichotomic-search"),
    /partial, because the method finds only the points that some weighting selects/,
  );
});
