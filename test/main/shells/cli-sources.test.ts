import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { frontier, frontierJson, scratch } from "../../support/processes.ts";
import { SITES_DAT, SITES_FRONTIER, SITES_MOD, SITES_TABLE } from "../../support/sample-models.ts";

const GOALS = ["--maximize", "profit", "--minimize", "Emissions", "--limit", "count<=2"];
const values = ({ points }) => points.map((point) => point.values);

Deno.test("a table is solved by its flags, with objectives in their order and rows by name", async () => {
  using place = scratch();
  place.write("sites.csv", SITES_TABLE);
  const flags = ["--minimize", "Emissions", "--maximize", "Profit", "--limit", "Profit >= 9"];
  const { objectives, points } = await frontierJson(place, "solve", "sites.csv", ...flags);
  assert.deepEqual(objectives.map(({ name, sense }) => [name, sense]), [["Emissions", "min"], [
    "Profit",
    "max",
  ]]);
  assert.deepEqual(points[0], { values: [8.5, 9], solution: { north: 1 }, proven: true });
  assert.deepEqual(points.at(-1).values, [18, 21]);
});

Deno.test("a project takes a newer table under its stored set-up", async () => {
  using place = scratch();
  place.write("sites.csv", SITES_TABLE);
  place.write("newer.csv", "Site;Profit;Emissions\nnorth;9;1,5\nsouth;7;4\n");
  const first = await frontierJson(place, "solve", "sites.csv", ...GOALS, "--save", "p.frontier");
  assert.deepEqual(values(first), SITES_FRONTIER);
  await frontierJson(place, "solve", "p.frontier", "--data", "newer.csv");
  const shown = await frontierJson(place, "show", "p.frontier", "--out", "out.json");
  assert.deepEqual(values(shown), [[16, 5.5], [9, 1.5], [0, 0]]);
  assert.deepEqual(values(JSON.parse(readFileSync(place.path("out.json"), "utf8"))), values(shown));
});

Deno.test("a model with --data, and every conversion of a table, give the same frontier", async () => {
  using place = scratch();
  place.write("sites.csv", SITES_TABLE);
  place.write("sites.mod", SITES_MOD);
  place.write("sites.dat", SITES_DAT);
  const outputs = ["t.lp", "t.mps", "t.mod"];
  await frontierJson(
    place,
    "convert",
    "sites.csv",
    ...GOALS,
    ...outputs.flatMap((name) => ["--out", name]),
  );
  const inputs = [["sites.mod", "--data", "sites.dat"], ["sites.mod", "--data", "sites.csv"]];
  for (const input of [...inputs, ...outputs.map((name) => [name])]) {
    assert.deepEqual(
      values(await frontierJson(place, "solve", ...input)),
      SITES_FRONTIER,
      input.join(" "),
    );
  }
});

Deno.test("an ambiguous number in a data table is asked about, and --decimal settles it", async () => {
  using place = scratch();
  place.write("sites.mod", SITES_MOD);
  place.write("sites.csv", "Site;Profit;Emissions\nnorth;1.234;2\n");
  const input = ["solve", "sites.mod", "--data", "sites.csv"];
  assert.match((await frontier(place, ...input)).stderr, /row 2.*ambiguous/);
  assert.deepEqual(values(await frontierJson(place, ...input, "--decimal", ","))[0], [1234, 2]);
});

Deno.test("wrong tables and flags exit with 2, name the cause and harm no file", async () => {
  using place = scratch();
  place.write("sites.csv", SITES_TABLE);
  place.write("gap.csv", SITES_TABLE.replace("7,4", ",4"));
  place.write("sites.mod", SITES_MOD);
  place.write("bad.dat", "\nparam prophet := 1;");
  const cases = [
    [["sites.csv"], /needs goals.*"Profit", "Emissions"/],
    [["sites.csv", "--maximize", "Proft"], /"Proft".*"Profit"/],
    [["gap.csv", ...GOALS], /gap.csv: .*row 3.*Profit/],
    [["sites.csv", ...GOALS, "--out", "sites.csv"], /would be overwritten/],
    [["sites.csv", ...GOALS, "--out", "a.doc"], /--out: expected/],
    [["sites.mod", ...GOALS], /--maximize is for a table/],
    [["sites.mod", "--data", "bad.dat"], /bad.dat.*line 2.*prophet/],
  ];
  await Promise.all(cases.map(async ([args, message]) => {
    const { status, stderr } = await frontier(place, "solve", ...args);
    assert.match(stderr, message);
    assert.equal(status, 2);
  }));
  assert.equal(readFileSync(place.path("sites.csv"), "utf8"), SITES_TABLE);
});
