import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { FORMAT_VERSION } from "../../../src-main/project/migrations/mod.ts";
import { Project } from "../../../src-main/project/project.ts";
import { readSource } from "../../../src-main/sources/read-source.ts";
import { scratch } from "../../support/processes.ts";
import {
  BOILER_POINTS,
  BOILER_SEGMENTS,
  SITES,
  SITES_FRONTIER,
  SITES_SETUP,
  SITES_TABLE,
  UNBOUNDED,
} from "../../support/sample-models.ts";

const fixture = (version) =>
  readFileSync(new URL(`../../fixtures/format-${version}.frontier`, import.meta.url));

for (let version = 1; version <= FORMAT_VERSION; version++) {
  Deno.test(`a project saved in format ${version} opens whole`, () => {
    using place = scratch();
    const project = Project.open(place.write("old.frontier", fixture(version)));
    const { text, model } = project.revisions.get(1);
    const { setup, files } = project.revisions.get(2);
    const { status, points } = project.runs.frontier(1);
    const [pick] = project.picks.list();
    assert.deepEqual(project.picks.get(pick.id).solution, { south: 1, west: 1 });
    const mixed = project.runs.frontier(2), [, onSegment] = project.picks.withSolutions();
    const asked = project.questions.list().map(({ id }) => project.questions.get(id));
    assert.deepEqual(
      [pick.name, project.settings.choice()?.reason, project.steps.list().length],
      version < 4 ? ["", undefined, 0] : ["Balanced", "It keeps the permit.", 2],
    );
    project.close();
    assert.deepEqual(
      asked.map(({ question, answer }) => [question.kind, answer.status, answer.point.values]),
      version < 2 ? [] : [["optimize", "optimal", [20, -2]], ["prefer", "optimal", [8, 2]]],
    );
    assert.deepEqual([mixed.points, mixed.segments], [BOILER_POINTS, BOILER_SEGMENTS]);
    assert.deepEqual([onSegment.values, onSegment.solution], [[8, 2], { heat_pump: 1, cut: 2 }]);
    assert.equal(text, SITES);
    assert.deepEqual([setup, new TextDecoder().decode(files[0].bytes)], [SITES_SETUP, SITES_TABLE]);
    assert.deepEqual(model.variables.map(({ name }) => name), ["north", "south", "east", "west"]);
    assert.deepEqual([status, points.map(({ values }) => values)], ["complete", SITES_FRONTIER]);
    assert.deepEqual([pick.values, pick.note], [
      [8, 4.5],
      "Half the profit for a third of the emissions.",
    ]);
  });
}

Deno.test("an older project that cannot be written opens all the same, and stays as it is", () => {
  using place = scratch();
  // Not even the superuser can write a database whose header names a later writer.
  const bytes = new Uint8Array(fixture(1)).with(18, 3), path = place.write("old.frontier", bytes);
  const project = Project.open(path);
  assert.deepEqual([project.path, project.picks.list().length, project.questions.list()], [
    path,
    2,
    [],
  ]);
  assert.throws(() => project.write(() => project.picks.remove(1)), /read-only/);
  project.close();
  assert.deepEqual(new Uint8Array(readFileSync(path)), bytes);
});

Deno.test("a stored model comes back the same, infinite bounds and formulas included", async () => {
  using place = scratch();
  const curved = 'var x >= 1; minimize f "Risk": x + sqrt(x) / max(x, 2) ^ 2;';
  for (const [fileName, text] of [["loose.lp", UNBOUNDED], ["curved.mod", curved]]) {
    const source = await readSource({ fileName, text, files: [] });
    Project.create(place.path("a.frontier"), source).close();
    assert.deepEqual(Project.latestSource(place.path("a.frontier")).model, source.model);
  }
});

Deno.test("a foreign, newer or damaged file is refused by name and left as it was", () => {
  using place = scratch();
  const altered = (name, sql) => {
    const database = new Sqlite(place.write(name, fixture(1)));
    database.exec(sql);
    database.close();
    return place.path(name);
  };
  const cases = [
    [
      place.write("text.frontier", "hello, this is no database at all"),
      /text.frontier: it is not a Frontier/,
    ],
    [place.write("empty.frontier", ""), /empty.frontier: it is not a Frontier/],
    [altered("other.frontier", "PRAGMA application_id = 7"), /it is not a Frontier/],
    [altered("newer.frontier", "PRAGMA user_version = 999"), /saved by a newer Frontier Studio/],
    [altered("model.frontier", "UPDATE revisions SET model = '{}'"), /damaged/],
    [altered("table.frontier", "DROP TABLE picks"), /damaged/],
    [place.write("cut.frontier", fixture(1).subarray(0, 10_000)), /damaged/],
  ];
  for (const [path, message] of cases) {
    const before = readFileSync(path);
    assert.throws(() => Project.open(path), { name: "InputError", message });
    assert.deepEqual(readFileSync(path), before);
  }
});
