import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { Project } from "../../../src-main/project/project.ts";
import { hostIn } from "../../support/host.ts";
import { frontier, scratch } from "../../support/processes.ts";
import { savedProject } from "../../support/projects.ts";
import { seededRandom } from "../../support/random-models.ts";

function crafted(place, sql, version = undefined) {
  const database = new Sqlite(place.write("a.frontier", savedProject(version))).unsafeMode();
  database.exec(`PRAGMA foreign_keys = OFF; PRAGMA writable_schema = ON; ${sql}`).close();
  return database.name;
}

function assertRefused(place, path, message, label) {
  const before = readFileSync(path);
  for (const readOnly of [false, true]) {
    assert.throws(() => Project.open(path, { readOnly }), { name: "InputError", message }, label);
  }
  assert.ok(readFileSync(path).equals(before), label);
  assert.deepEqual(readdirSync(place.folder), ["a.frontier"], label);
}

Deno.test("a project with any schema but ours is refused before it is read or upgraded", () => {
  using place = scratch();
  const endless = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n)";
  for (
    const sql of [
      "CREATE TRIGGER t AFTER INSERT ON runs BEGIN DELETE FROM points; END",
      `DROP TABLE picks; CREATE VIEW picks AS ${endless} SELECT max(i) AS id FROM n`,
      "CREATE VIRTUAL TABLE notes USING fts5(text)",
      "ALTER TABLE points ADD COLUMN extra ANY AS (zeroblob(5e8))",
      "CREATE INDEX some ON points (run_id) WHERE key > 3",
      "UPDATE sqlite_schema SET sql = replace(sql, 'note TEXT', 'note TEXT CHECK (0)')",
    ]
  ) {
    for (const version of [1, undefined]) {
      assertRefused(place, crafted(place, sql, version), /damaged: its tables are not/, sql);
    }
  }
});

Deno.test("malformed and oversized entries are called damaged", () => {
  using place = scratch();
  const repeated = (text, count) => `replace(hex(zeroblob(${count})), '00', '${text}')`;
  const nested = `${repeated("[", 1e5)} || ${repeated("]", 1e5)}`;
  for (
    const sql of [
      "UPDATE runs SET outcome = '{'",
      "UPDATE runs SET goals = '[]'",
      "UPDATE points SET objective_values = '[1, 2, 3]'",
      "UPDATE points SET objective_values = 'nonsense'",
      "UPDATE runs SET revision_id = 99",
      `UPDATE revisions SET notices = '[' || ${repeated("0,", 3e6)} || '0]'`,
      `UPDATE revisions SET model = ${nested}`,
      `INSERT INTO settings VALUES ('deep', ${nested})`,
      `UPDATE picks SET note = ${repeated("x", 2e6)}`,
      "UPDATE files SET bytes = zeroblob(65 * 1024 * 1024)",
    ]
  ) assertRefused(place, crafted(place, sql), /a.frontier: the project is damaged/, sql);
});

Deno.test("an index that has lost a point is not shown as a complete frontier", () => {
  using place = scratch();
  const database = new Sqlite(savedProject());
  const page = database.prepare(
    "SELECT rootpage FROM sqlite_schema WHERE name = 'sqlite_autoindex_points_1'",
  ).pluck().get();
  const bytes = savedProject(), start = (page - 1) * database.pragma("page_size", { simple: true });
  database.close();
  // The third entry's key now names another point.
  const cell = start + bytes.readUInt16BE(start + 8 + 2 * 2);
  bytes[cell + bytes[cell]] ^= 0x40;
  assertRefused(place, place.write("a.frontier", bytes), /damaged/);
});

Deno.test("another program's database is not touched, nor its log", () => {
  using place = scratch();
  const live = new Sqlite(place.path("live"));
  live.exec("PRAGMA journal_mode = WAL; CREATE TABLE t (a); INSERT INTO t VALUES (1)");
  const ends = ["", "-wal"], before = ends.map((end) => readFileSync(live.name + end));
  live.close();
  const paths = ends.map((end, i) => place.write(`a.frontier${end}`, before[i]));
  assert.throws(() => Project.open(paths[0]), /it is not a Frontier Studio project/);
  assert.deepEqual(paths.map((path) => readFileSync(path)), before);
});

Deno.test("a project with bytes changed at random opens or is refused, and never faults", () => {
  using place = scratch();
  const random = seededRandom(9).next;
  let refused = 0;
  for (let trial = 0; trial < 100; trial++) {
    const bytes = savedProject();
    for (let i = 0; i < 20; i++) bytes[Math.floor(random() * bytes.length)] = 256 * random();
    let project;
    try {
      project = Project.open(place.write("a.frontier", bytes), { readOnly: true });
      for (const { id } of project.runs.list()) project.runs.frontier(id);
    } catch (error) {
      assert.equal(error.name, "InputError", error.stack);
      refused++;
    }
    project?.close();
  }
  assert.ok(refused > 20);
});

Deno.test("a stored model reads no file, whatever paths it and its data files name", async () => {
  using place = scratch();
  const secret = place.write("secret.csv", "k,v\nhidden,42\n");
  place.write("more.dat", "data; param v := a 1; end;");
  await using client = await hostIn(place);
  for (const name of ["secret.csv", secret, `../${place.folder.split("/").at(-1)}/secret.csv`]) {
    const text = `set K; param v{K}; table t IN "CSV" "${name}": K <- [k], v;
      var x{K} binary; maximize a: sum{k in K} v[k] * x[k];`;
    const path = crafted(
      place,
      `
      UPDATE revisions SET source = '${text}', setup = NULL, file_name = '${place.path("a.mod")}';
      UPDATE revision_files SET name = '${place.path("other.csv")}', linked = 1`,
    );
    await client.call("openPath", { path });
    await client.call("editModel");
    const { problem } = await client.call("reviewWorksheet");
    assert.match(problem.message, /add this file to the model's data|only files in its own folder/);
    const levers = await client.call("listLevers", { revisionId: client.state.project.revisionId })
      .catch(String);
    assert.doesNotMatch(JSON.stringify([client.state.events, levers]), /hidden/);
    await client.call("close");
    if (name !== "secret.csv") continue;
    const { status, stderr } = await frontier(place, "check", path, "--data", "more.dat");
    assert.equal(status, 2);
    assert.match(stderr, /add this file to the model's data/);
  }
});
