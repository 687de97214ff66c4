import assert from "node:assert/strict";
import { linkSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { FORMAT_VERSION } from "../../../src-main/project/migrations/mod.ts";
import { Project } from "../../../src-main/project/project.ts";
import { hostIn } from "../../support/host.ts";
import { frontier, frontierJson, scratch } from "../../support/processes.ts";
import { savedProject } from "../../support/projects.ts";
import { SITES } from "../../support/sample-models.ts";

const IN_USE = /it is open in another Frontier Studio window or command/;
const listed = (place) => readdirSync(place.folder).filter((name) => name !== "home").sort();

Deno.test("an open project refuses a second writer by any name, and still lets others read", async () => {
  using place = scratch();
  const path = place.write("a.frontier", savedProject());
  await using first = await hostIn(place);
  await using second = await hostIn(place);
  await first.call("openPath", { path });
  symlinkSync(path, place.path("soft.frontier"));
  linkSync(path, place.path("hard.frontier"));
  symlinkSync(place.folder, place.path("folder"), "junction");
  await second.call("openPath", { path: place.write("sites.lp", SITES) });
  for (const name of ["a.frontier", "soft.frontier", "hard.frontier", "folder/a.frontier"]) {
    await assert.rejects(second.call("openPath", { path: place.path(name) }), IN_USE);
    await assert.rejects(second.call("saveAs", { path: place.path(name), replace: true }), IN_USE);
    await first.call("openPath", { path: place.path(name) });
    assert.equal(first.state.project.path, path);
  }

  // Neither those refusals nor this read of the file may have lifted the lock for other processes.
  assert.deepEqual(readFileSync(path), savedProject());
  for (const args of [["a.frontier"], ["sites.lp", "--save", "hard.frontier"]]) {
    const { status, stderr } = await frontier(place, "solve", ...args);
    assert.equal(status, 2);
    assert.match(stderr, IN_USE);
  }
  assert.equal((await frontierJson(place, "show", "a.frontier")).picks.length, 2);
  assert.equal((await frontier(place, "report", "a.frontier", "--out", "a.html")).status, 0);
  assert.deepEqual(readFileSync(path), savedProject());

  await first.call("close");
  await second.call("openPath", { path });
  await second.call("close");
  assert.deepEqual(listed(place), [
    "a.frontier",
    "a.html",
    "folder",
    "hard.frontier",
    "sites.lp",
    "soft.frontier",
  ]);
});

Deno.test("a reader sees one moment of a project, and does not hold up its writer", () => {
  using place = scratch();
  const path = place.write("a.frontier", savedProject());
  const writer = Project.open(path), reader = Project.open(path, { readOnly: true });
  writer.write(() => writer.picks.remove(1));
  assert.deepEqual([writer, reader].map(({ picks }) => picks.list().length), [1, 2]);
  [writer, reader].forEach((project) => project.close());
});

Deno.test("a project that is moved or deleted while open says so, and can be saved again", {
  ignore: Deno.build.os === "windows",
}, async () => {
  using place = scratch();
  const path = place.write("a.frontier", savedProject());
  await using client = await hostIn(place);
  await client.call("openPath", { path });
  renameSync(path, place.path("b.frontier"));
  assert.throws(() => Project.open(place.path("b.frontier")), IN_USE);
  rmSync(place.path("b.frontier"));
  await assert.rejects(client.call("removePick", { pickId: 1 }), /moved or deleted while open/);
  await client.call("saveAs", { path, replace: false });
  await client.call("removePick", { pickId: 1 });
  await client.call("close");
  assert.deepEqual(listed(place), ["a.frontier"]);
});

Deno.test("the next opening undoes half a change, and clears what the crash left", () => {
  using place = scratch();
  const writer = new Sqlite(place.write("live.frontier", savedProject()));
  // A tiny cache spills the change into the file before it is committed.
  writer.exec(
    "PRAGMA cache_size = 1; BEGIN; DELETE FROM points; INSERT INTO files VALUES ('', zeroblob(1e6))",
  );
  const [torn, journal] = ["", "-journal"].map((end) => readFileSync(writer.name + end));
  writer.close();
  rmSync(writer.name);
  assert.notDeepEqual(torn, savedProject());
  for (const readOnly of [false, true]) {
    for (const [content, left] of [[torn, journal], [savedProject(), new Uint8Array(512)]]) {
      const path = place.write("a.frontier", content);
      place.write("a.frontier-journal", left);
      place.write("a.frontier-lock", "");
      place.write("a.frontier-saving", "half a copy");
      Project.open(path, { readOnly }).close();
      assert.deepEqual([readFileSync(path), listed(place)], [savedProject(), ["a.frontier"]]);
    }
  }
});

Deno.test("an upgrade first keeps the old file under a free name, and says where", async () => {
  using place = scratch();
  const version = FORMAT_VERSION - 1, old = savedProject(version);
  const backup = (suffix) => place.path(`a (format ${version} backup${suffix}).frontier`);
  const path = place.write("a.frontier", old);
  place.write(`a (format ${version} backup).frontier`, "precious");
  await frontierJson(place, "show", path);
  assert.deepEqual([readFileSync(path), listed(place).length], [old, 2]);

  await using client = await hostIn(place);
  await client.call("openPath", { path });
  assert.equal(client.state.project.backup, backup(" 2"));
  await client.call("close");
  await client.call("openPath", { path });
  assert.equal(client.state.project.backup, undefined);
  await client.call("close");

  place.write("a.frontier", old);
  const { stderr } = await frontier(place, "solve", place.write("sites.lp", SITES), "--save", path);
  assert.ok(stderr.includes(backup(" 3")), stderr);
  assert.deepEqual([readFileSync(backup(" 2")), readFileSync(backup(" 3"))], [old, old]);
  assert.equal(readFileSync(backup(""), "utf8"), "precious");
  assert.equal(listed(place).length, 5);
});
