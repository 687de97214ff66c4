import assert from "node:assert/strict";
import { hostIn } from "../support/host.ts";
import { writeLargeProject } from "../support/large-project.ts";
import { scratch } from "../support/processes.ts";
import { BOILER } from "../support/sample-models.ts";

const ascending = (keys) => keys.toSorted((a, b) => a - b);

Deno.test("limits on decisions keep the options that a look at every plan keeps", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const path = place.path("sites.frontier"), points = await writeLargeProject(path, { count: 200 });
  await client.call("openPath", { path });
  const match = (limits, keys) => client.call("matchDecisions", { runId: 1, limits, keys });
  const limits = [
    { name: "open[north]", test: "in" },
    { name: "link[south,east]", test: "out" },
    { name: "staff", test: "at-least", amount: 15 },
    { name: "staff", test: "at-most", amount: 27 },
    { name: "gone", test: "in" },
  ];
  const expected = points.flatMap(({ solution: plan }, i) =>
    plan["open[north]"] && !plan["link[south,east]"] && plan.staff >= 15 && plan.staff <= 27
      ? [i + 1]
      : []
  );
  const all = await match(limits);
  assert.ok(expected.length > 10);
  assert.deepEqual([ascending(all.points), all.unknown], [expected, ["gone"]]);
  const some = await match(limits, Array.from({ length: 50 }, (_, i) => i + 1));
  assert.deepEqual(ascending(some.points), expected.filter((key) => key <= 50));
  assert.equal((await match(limits.slice(4))).points.length, 200);
  await assert.rejects(match(Array(51).fill(limits[0])), /400/);
  await assert.rejects(client.call("matchDecisions", { runId: 9, limits }), /no run 9/);
});

Deno.test("a limit on a quantity cuts a stretch where the quantity crosses it", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  await client.call("openPath", { path: place.write("boiler.lp", BOILER) });
  await client.solve();
  // With the heat pump, the cut runs from 0 to 3.
  const { points, segments } = await client.call("matchDecisions", {
    runId: 1,
    limits: [{ name: "heat_pump", test: "in" }, { name: "cut", test: "at-least", amount: 0.75 }],
  });
  assert.deepEqual(points, []);
  assert.deepEqual(segments.map(([, from, to]) => [+from.toFixed(6), to]), [[0.25, 1]]);
});

Deno.test("a decision's name is only a name, whatever it holds", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const members = ['a"b', "a\\b", "a.b[0]", "a'); --", "$", "צפון", "a", "a\\"];
  const text = `set S := {${members.map((name) => `'${name.replaceAll("'", "''")}'`)}};
    var x{S} binary; s.t. one: sum{s in S} x[s] = 1;
    minimize a: ${
    members.map((name, j) => `${j} * x['${name.replaceAll("'", "''")}']`).join(" + ")
  };
    maximize b: ${
    members.map((name, j) => `${j} * x['${name.replaceAll("'", "''")}']`).join(" + ")
  };`;
  await client.call("openPath", { path: place.write("names.mod", text) });
  await client.solve();
  const variables = await client.call("listVariables", { runId: 1 });
  assert.equal(variables.length, members.length);
  for (const [j, { name }] of variables.entries()) {
    const { points } = await client.call("matchDecisions", {
      runId: 1,
      limits: [{ name, test: "in" }],
    });
    assert.deepEqual(points.map((key) => client.state.points.get(key).values), [[j, j]], name);
  }
});
