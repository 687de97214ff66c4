import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { read, utils } from "@e965/xlsx";
import Papa from "papaparse";
import { selectionText } from "../../src-core/export/selection.ts";
import { hostIn } from "../support/host.ts";
import { writeLargeProject } from "../support/large-project.ts";
import { scratch } from "../support/processes.ts";
import { awkwardSites, FORMULA, HEBREW, MARKUP } from "../support/reports.ts";
import { BOILER } from "../support/sample-models.ts";

const parsed = (text, delimiter) => Papa.parse(text, { delimiter, skipEmptyLines: true }).data;

Deno.test("the shortlist's text stays text in a workbook, a CSV file and the clipboard", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  await awkwardSites(place, client);
  const selection = { runId: 1, pieces: [], pickIds: [1, 2, 3] };
  const file = async (format) => {
    await client.call("exportSelection", {
      path: place.path("s"),
      replace: false,
      format,
      selection,
    });
    return readFileSync(place.path(`s.${format}`));
  };
  const proof = ["Proven unbeaten", "Proven complete"], sites = ["north", "south", "east", "west"];
  const rows = [
    [
      "Option",
      `${MARKUP} (k€)`,
      `${FORMULA} (t)`,
      "Standing",
      "Search",
      "Note",
      "Final choice",
      ...sites,
    ],
    [MARKUP, 16, 12.5, ...proof, FORMULA, "", 1, 1, 0, 0],
    [HEBREW, 11, 9, ...proof, `two\nlines\tand "quotes"`, MARKUP, 0, 1, 1, 0],
    [FORMULA, 7, 4, ...proof, MARKUP, "", 0, 1, 0, 0],
  ];
  const sheet = read(await file("xlsx")).Sheets.Selection;
  assert.deepEqual(utils.sheet_to_json(sheet, { header: 1, defval: "" }), rows);
  assert.ok(Object.values(sheet).every((cell) => !cell.f));

  const guarded = rows.map((row) => row.map((cell) => `${cell}`.replace(/^=/, "'=")));
  assert.deepEqual(parsed(`${await file("csv")}`, ","), guarded);
  const { text } = await client.call("copySelection", { selection, decimal: "," });
  assert.deepEqual(
    parsed(text, "\t"),
    guarded.map((row) => row.map((cell) => cell.replace(/\s/g, " ").replace("12.5", "12,5"))),
  );
});

Deno.test("a stretch is exported as far as it was kept, and an open end is marked", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  await client.call("openPath", { path: place.write("boiler.lp", BOILER) });
  await client.solve();
  const { key } = [...client.state.segments.values()].find(({ to }) => to.open);
  const copy = async (...pieces) => {
    const selection = { runId: 1, pieces, pickIds: [] };
    const { text } = await client.call("copySelection", { selection });
    return parsed(text, "\t").slice(1).map((row) => row.slice(0, 4).join("|"));
  };
  assert.deepEqual(await copy({ key, number: 1, span: [0.5, 1] }), [
    "Stretch 1, from|3|8.5|Proven unbeaten",
    "Stretch 1, to|6|7|Itself beaten",
  ]);
  assert.deepEqual(await copy({ key, number: 1, span: [0.25, 0.25] }), [
    "On stretch 1|1.5|9.25|Proven unbeaten",
  ]);
  await assert.rejects(copy(), /no option is selected/);
});

Deno.test("a large selection has each option's own decisions", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const points = await writeLargeProject(place.path("large.frontier"), { count: 2500 });
  await client.call("openPath", { path: place.path("large.frontier") });
  const pieces = points.map((_, i) => ({ key: i + 1, number: i + 1 })).slice(100);
  const { text } = await client.call("copySelection", {
    selection: { runId: 1, pieces, pickIds: [] },
  });
  const [head, ...rows] = parsed(text, "\t");
  assert.deepEqual(
    rows.map((row) => [+row[1], +row[head.indexOf("staff")]]),
    points.slice(100).map(({ values, solution }) => [values[0], solution.staff ?? 0]),
  );
});

Deno.test("decisions that no sheet has room for are left out with a notice", () => {
  const variables = Array.from({ length: 17_000 }, (_, j) => ({ name: `x${j}` }));
  const copy = (solution) =>
    selectionText({
      options: [{ name: "A", goals: [], values: [], variables, solution, standing: "" }],
      claim: { badge: "", sentences: [] },
    }, ".");
  const sparse = copy({ x7: -2 });
  assert.equal(sparse.text, "Option\tStanding\tSearch\tx7\nA\t\t\t-2\n");
  assert.match(sparse.notices[0], /zero in every row/);
  assert.match(
    copy(Object.fromEntries(variables.map(({ name }) => [name, 1]))).notices[0],
    /too many/,
  );
});
