// Real disks that are full or read-only. They are mounted in a namespace of this file's own, where
// it is also stripped of the superuser's right to ignore permissions.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { Project } from "../../../src-main/project/project.ts";
import { hostIn } from "../../support/host.ts";
import { eventually, frontier, scratch } from "../../support/processes.ts";
import { savedProject } from "../../support/projects.ts";
import { endless, SITES } from "../../support/sample-models.ts";

const CONFINE = [
  "--map-root-user",
  "--mount",
  "setpriv",
  "--bounding-set=-dac_override,-dac_read_search",
];
const isConfined = process.env.FRONTIER_TEST_CONFINED === "1";
const test = isConfined ? Deno.test : () => {};

if (!isConfined) {
  const ignore = spawnSync("unshare", [...CONFINE, "true"]).status !== 0;
  Deno.test("full and read-only disks lose nothing", { ignore }, () => {
    const { status, stdout, stderr } = spawnSync(
      "unshare",
      [...CONFINE, Deno.execPath(), "test", "--allow-all", "--no-check", import.meta.filename],
      { env: { ...process.env, FRONTIER_TEST_CONFINED: "1" }, encoding: "utf8" },
    );
    assert.equal(status, 0, stdout + stderr);
    assert.match(stdout, /\b[1-9]\d* passed/);
  });
}

function smallDisk(place, name = "disk") {
  const folder = place.path(name), ballast = `${folder}/ballast`;
  mkdirSync(folder);
  execFileSync("mount", ["-t", "tmpfs", "-o", "size=1m", "tmpfs", folder]);
  return {
    fill: () =>
      assert.throws(() => writeFileSync(ballast, new Uint8Array(2 ** 21), { flag: "a" }), /ENOSPC/),
    free: () => rmSync(ballast),
    listed: () => readdirSync(folder).filter((name) => name !== "ballast").sort(),
    [Symbol.dispose]: () => execFileSync("umount", ["--lazy", folder]),
  };
}

async function assertFails(place, args, message) {
  const { status, stderr } = await frontier(place, ...args);
  assert.equal(status, 2, stderr);
  assert.match(stderr, message);
}

test("a disk that fills during a run ends it as partial, with all that was shown", async () => {
  using place = scratch();
  using disk = smallDisk(place);
  await using client = await hostIn(place);
  const { call, state } = client;
  await call("openPath", { path: place.write("endless.lp", endless()) });
  await call("saveAs", { path: place.path("disk/a"), replace: false });
  await call("solve", { workers: 1 });
  await eventually(() => state.points.size > 0);
  disk.fill();
  assert.equal((await client.outcome()).status, "partial");
  assert.match(
    state.events.find(({ type }) => type === "failure").message,
    /a.frontier: the disk is full/,
  );
  await call("saveAs", { path: place.path("rescued"), replace: false });
  await call("close");
  assert.deepEqual(disk.listed(), ["a.frontier"]);
  for (const name of ["disk/a.frontier", "rescued.frontier"]) {
    const project = Project.open(place.path(name));
    assert.deepEqual(
      project.runs.pointViews(1),
      [...state.points.values()].sort((a, b) => a.key - b.key),
    );
    project.close();
  }
});

test("on a full disk an edit, a save and an export are refused, and work once there is room", async () => {
  using place = scratch();
  using disk = smallDisk(place);
  const path = place.write("disk/a.frontier", savedProject());
  const others = ["b.frontier", "c.csv"].map((name) => place.write(`disk/${name}`, "precious"));
  disk.fill();
  place.write("sites.lp", SITES);
  await assertFails(place, ["solve", "sites.lp", "--save", path], /a.frontier: the disk is full/);
  await assertFails(
    place,
    ["solve", "sites.lp", "--save", "disk/d.frontier"],
    /d.frontier: the disk is full/,
  );
  await assertFails(place, ["show", path, "--out", others[1]], /c.csv: the disk is full/);

  await using client = await hostIn(place);
  await client.call("openPath", { path });
  const calls = [
    ["editPick", { pickId: 1, note: "A note" }],
    ["exportFile", { path: others[1], format: "csv", replace: true }],
    ["saveAs", { path: others[0], replace: true }],
  ];
  for (const call of calls) await assert.rejects(client.call(...call), /400 .*the disk is full/);
  assert.deepEqual(readFileSync(path), savedProject());
  assert.deepEqual(others.map((other) => readFileSync(other, "utf8")), ["precious", "precious"]);
  disk.free();
  for (const call of calls) await client.call(...call);
  await client.call("close");
  assert.deepEqual(disk.listed(), ["a.frontier", "b.frontier", "c.csv"]);
});

test("an older project is not upgraded without room for its backup", async () => {
  using place = scratch();
  using disk = smallDisk(place);
  const path = place.write("disk/a.frontier", savedProject(1));
  disk.fill();
  await using client = await hostIn(place);
  await client.call("openPath", { path });
  const { readOnly, picks } = client.state.project;
  assert.deepEqual([readOnly, picks.length], ["the disk is full", 2]);
  assert.deepEqual([readFileSync(path), disk.listed()], [savedProject(1), ["a.frontier"]]);
});

test("edits that cannot be kept get one warning, and editing goes on", async () => {
  using place = scratch();
  using disk = smallDisk(place, "home");
  await using client = await hostIn(place);
  disk.fill();
  await client.call("newModel");
  for (const text of ["var x;", "var x, >= 0; minimize f: x;"]) {
    await client.call("reviewWorksheet", { text });
  }
  const failures = client.state.events.filter(({ type }) => type === "failure");
  assert.deepEqual(failures.map(({ message }) => message), [
    "Your changes cannot be kept for after a crash: the disk is full",
  ]);
  await assert.rejects(client.call("applyWorksheet"), /400 .*the disk is full/);
  disk.free();
  await client.call("applyWorksheet");
  assert.equal(client.state.project.model.summary.objectives[0].name, "f");
});

for (
  const [locked, cause] of [["shelf", "its folder is read-only"], [
    "shelf/a.frontier",
    "it is read-only",
  ]]
) {
  test(`a project can be read and saved elsewhere when ${cause}`, async () => {
    using place = scratch();
    mkdirSync(place.path("shelf"));
    const path = place.write("shelf/a.frontier", savedProject()),
      message = new RegExp(`a.frontier: ${cause}`);
    chmodSync(place.path(locked), 0o555);
    await assertFails(place, ["solve", path], message);
    assert.equal((await frontier(place, "show", path)).status, 0);

    await using client = await hostIn(place);
    await client.call("openPath", { path });
    assert.equal(client.state.project.readOnly, cause);
    await assert.rejects(client.call("removePick", { pickId: 1 }), message);
    await assert.rejects(client.call("saveAs", { path, replace: true }), message);
    await client.call("saveAs", { path: place.path("mine"), replace: false });
    await client.call("removePick", { pickId: 1 });
    assert.equal(client.state.project.readOnly, undefined);
    await assert.rejects(client.call("saveAs", { path, replace: true }), message);
    assert.deepEqual([readFileSync(path), readdirSync(place.path("shelf"))], [savedProject(), [
      "a.frontier",
    ]]);
    chmodSync(place.path(locked), 0o755);
  });
}
