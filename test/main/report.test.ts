import assert from "node:assert/strict";
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { hostIn } from "../support/host.ts";
import { writeLargeProject } from "../support/large-project.ts";
import { eventually, frontier, frontierJson, scratch } from "../support/processes.ts";
import { awkwardSites, reporting, textOf } from "../support/reports.ts";
import { BOILER, INFEASIBLE, ROOT, SITES, UNBOUNDED } from "../support/sample-models.ts";

function includes(text, ...parts) {
  for (const part of parts) assert.ok(text.includes(part), `${part} is not in: ${text}`);
}

Deno.test("a report gives the choice first, what it costs, and how it fares elsewhere", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, solve, state } = client, { html, pick, remember } = reporting(client);
  await call("openPath", { path: place.write("sites.lp", SITES) });
  includes(textOf(await html()), "Not solved yet", "at most two: at most 2");
  await solve();
  includes(textOf(await html()), "No option has been shortlisted", "found 7 options");
  await pick(16, "Big", "Most profit");
  await pick(7);
  await remember({
    choice: { pickId: 1, reason: "We need the money." },
    goalStyles: [{ goal: "profit", label: "Gain", unit: "k€", decimals: 2 }],
  });
  await remember({ other: 1 }, { label: "A step that was taken back" });
  await call("undo");
  const changes = [{ kind: "rule", name: "at_most_two", side: "upper", value: 1 }];
  await call("saveScenario", { name: "One site", revisionId: 1, changes });
  await eventually(() =>
    state.events.findLast(({ type }) => type === "scenarios").scenarios[0]?.verdicts[2]
  );
  const text = textOf(await html());
  includes(
    text,
    "The choice 1 Big We need the money. Gain 16.00 k€ Emissions 12.5 This plan Proven unbeaten",
    "It breaks a rule in 1 of 1 scenario: One site.",
    "Against Plan B, Big gains on Gain (9.00 k€ higher). In return it loses on Emissions (8.5 higher). It adds north.",
    "The chosen plan in full north Yes south Yes 2 other decisions are no",
    "Added Plan B to the shortlist",
  );
  assert.doesNotMatch(text, /taken back/);
  assert.doesNotMatch(text.split("Technical details")[0], /Pareto|nondominated/);

  await call("editModel");
  await call("applyWorksheet", { text: SITES.replace("<= 2", "<= 1") });
  includes(textOf(await html()), "The model has been changed since this search");
  await solve();
  const later = textOf(await html());
  includes(later, "This plan From an earlier model", "are not marked");
  assert.doesNotMatch(later, /Proven unbeaten/);
  includes(textOf(await html("run=1")), "This plan Proven unbeaten");
  includes(await html("run=9"), "could not be made: the project has no run 9");
});

Deno.test("a report says what was proved of every kind of result", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const goals = (a, b) => `var x binary; maximize a: ${a}; maximize b: ${b};`;
  const cases = [
    ["a.lp", INFEASIBLE, "Proven impossible", "cannot hold together: enough not_too_many"],
    ["b.lp", UNBOUNDED, "No best value", "improves without end"],
    ["c.lp", BOILER, "2 stretches and 1 single option", "A ring is the end", "by 1e-9"],
    ["d.mod", ROOT, "Proven within", "none is proven unbeaten", "optimistic corners"],
    ["e.mod", goals("x", "2 * x"), "One option is best on every goal"],
    ["f.mod", `${goals("x", "-x")} minimize c: 5;`, "never varies"],
    ["g.mod", "var x binary; maximize a: x;", "One option is best."],
  ];
  for (const [name, model, ...expected] of cases) {
    await client.call("openPath", { path: place.write(name, model) });
    await client.solve({ workers: 1 });
    const html = await reporting(client).html();
    includes(textOf(html), ...expected);
    assert.doesNotMatch(html, /NaN|Infinity|undefined|\[object/);
  }
});

Deno.test("a report of many options draws a sample of lines, and says so", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  await writeLargeProject(place.path("large.frontier"), { count: 4000 });
  await client.call("openPath", { path: place.path("large.frontier") });
  const html = await reporting(client).html();
  assert.match(textOf(html), / 3\d\d of the 4,000 options are drawn.* 6 of the 10 pairs/);
  assert.ok(html.length < 200_000);
});

Deno.test("frontier report writes the file, and leaves even an old project as it was", async () => {
  using place = scratch();
  {
    await using client = await hostIn(place);
    await awkwardSites(place, client);
    await client.call("saveAs", { path: place.path("p"), replace: false });
    const save = (replace) =>
      client.call("saveReport", { path: place.write("r.html", ""), replace });
    assert.deepEqual([await save(false), await save(true)], [{ saved: false }, { saved: true }]);
    includes(readFileSync(place.path("r.html"), "utf8"), "Proven complete");
  }
  copyFileSync(
    new URL("../fixtures/format-1.frontier", import.meta.url),
    place.path("old.frontier"),
  );
  const before = readFileSync(place.path("old.frontier"));
  const [json, old, ...refused] = await Promise.all([
    frontierJson(place, "report", "p.frontier", "--out", "p.html", "--title", "Sites for 2030"),
    frontier(place, "report", "old.frontier", "--out", "old.html"),
    frontier(place, "report", "p.frontier"),
    frontier(place, "report", "p.frontier", "--out", "p.pdf"),
    frontier(place, "report", "sites.lp", "--out", "never.html"),
  ]);
  assert.deepEqual([json.files, json.status, json.choice], [
    ["p.html"],
    "complete",
    json.shortlist[1],
  ]);
  includes(readFileSync(place.path("p.html"), "utf8"), "<title>Sites for 2030</title>");
  assert.equal(old.status, 0, old.stderr);
  assert.ok(before.equals(readFileSync(place.path("old.frontier"))));
  assert.deepEqual(refused.map(({ status }) => status), [2, 2, 2]);
  [/--out FILE/, /\.html.*p\.pdf/, /sites\.lp: /].forEach((cause, i) =>
    assert.match(refused[i].stderr, cause)
  );
  assert.ok(!existsSync(place.path("never.html")));
});
