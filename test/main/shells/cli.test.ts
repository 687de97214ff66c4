import assert from "node:assert/strict";
import { existsSync, readFileSync, truncateSync } from "node:fs";
import { Project } from "../../../src-main/project/project.ts";
import { eventually, frontier, frontierJson, launch, scratch } from "../../support/processes.ts";
import {
  endless,
  INFEASIBLE,
  SITES,
  SITES_FRONTIER,
  stubborn,
  UNBOUNDED,
} from "../../support/sample-models.ts";

Deno.test("solve prints the contract's JSON, and show prints the same from the project", async () => {
  using place = scratch();
  place.write("sites.lp", SITES);
  const solved = await frontierJson(
    place,
    "solve",
    "sites.lp",
    "--save",
    "p.frontier",
    "--option",
    "variant=sfpa",
  );
  assert.deepEqual([solved.status, solved.method, solved.segments], [
    "complete",
    "frontier-partitioner",
    [],
  ]);
  assert.deepEqual(solved.objectives, [{ name: "profit", sense: "max" }, {
    name: "emissions",
    sense: "min",
  }]);
  assert.deepEqual(solved.points.map(({ values }) => values), SITES_FRONTIER);
  assert.deepEqual(solved.points[0].solution, { north: 1, south: 1 });
  assert.ok(solved.stats.solves >= SITES_FRONTIER.length && solved.stats.seconds > 0);
  assert.deepEqual(await frontierJson(place, "show", "p.frontier"), {
    ...solved,
    outdated: false,
    picks: [],
  });

  const { stdout, stderr } = await frontier(
    place,
    "solve",
    "p.frontier",
    "--method",
    "search-region-enumeration",
  );
  assert.match(
    stdout,
    /^# +profit \(max\) +emissions \(min\) +decisions\n1 +16 +12.5 +north=1 south=1\n/,
  );
  assert.match(stdout, /Status: complete. 7 efficient points/);
  assert.equal(stderr, "");
  assert.equal(
    (await frontierJson(place, "show", "p.frontier")).method,
    "search-region-enumeration",
  );
});

Deno.test("--save adds to a project, and never writes over another file", async () => {
  using place = scratch();
  const path = place.write(
    "p.frontier",
    readFileSync(new URL("../../fixtures/format-1.frontier", import.meta.url)),
  );
  place.write("one.lp", SITES.replace("<= 2", "<= 1"));
  await frontierJson(place, "solve", "one.lp", "--save", "p.frontier");
  const project = Project.open(path);
  assert.deepEqual(project.runs.list().map((run) => [run.revisionId, run.pointCount]), [[1, 7], [
    3,
    1,
  ], [4, 4]]);
  assert.equal(project.picks.list().length, 2);
  project.close();
  assert.equal((await frontier(place, "solve", "one.lp", "--save", "one.lp")).status, 2);
  assert.match(readFileSync(place.path("one.lp"), "utf8"), /^Maximize/);
});

Deno.test("--epsilon ends an endless frontier with its guarantee, which the project keeps", async () => {
  using place = scratch();
  place.write("endless.lp", endless());
  const solved = await frontierJson(
    place,
    "solve",
    "endless.lp",
    "--epsilon",
    "25%",
    "--save",
    "p.frontier",
  );
  assert.deepEqual([solved.status, solved.reason], ["partial", "epsilon"]);
  assert.ok(solved.guarantee.share <= 0.25 && solved.points.length > 3);
  assert.match(
    (await frontier(place, "show", "p.frontier")).stdout,
    /Every missing point is within .*% of each range/,
  );
  assert.equal((await frontier(place, "solve", "endless.lp", "--epsilon", "0")).status, 2);
});

Deno.test("infeasible and unbounded models are results, with their cause", async () => {
  using place = scratch();
  const infeasible = await frontier(place, "solve", place.write("a.lp", INFEASIBLE));
  assert.match(infeasible.stdout, /Status: infeasible.*\n.*: enough, not_too_many\n/);
  const unbounded = await frontier(place, "solve", place.write("b.lp", UNBOUNDED));
  assert.match(unbounded.stdout, /Status: unbounded. The objective growth/);
  assert.deepEqual([infeasible.status, unbounded.status], [0, 0]);
});

Deno.test("a time limit gives a partial result, even in the middle of the first solve", async () => {
  using place = scratch();
  const result = await frontierJson(
    place,
    "solve",
    place.write("a.lp", stubborn()),
    "--time-limit",
    "1",
  );
  assert.deepEqual([result.status, result.reason], ["partial", "time-limit"]);
});

for (const [signal, reason] of [["SIGINT", "stopped"], ["SIGKILL", "interrupted"]]) {
  Deno.test(`after ${signal} the project holds what was found, as partial`, async () => {
    using place = scratch();
    const path = place.path("p.frontier");
    const { child, ended } = launch(place, [
      "solve",
      place.write("a.lp", endless()),
      "--save",
      path,
    ]);
    const found = await eventually(() => {
      if (!existsSync(path)) return 0;
      const project = Project.open(path, { readOnly: true });
      const count = project.runs.pointViews(1).length;
      project.close();
      return count;
    });
    child.kill(signal);
    await ended;
    const shown = await frontierJson(place, "show", path);
    assert.deepEqual([shown.status, shown.reason], ["partial", reason]);
    assert.ok(shown.points.length >= found);
  });
}

Deno.test("bad input and bad usage exit with 2 and name the cause", async () => {
  using place = scratch();
  place.write("sites.lp", SITES);
  place.write("bad.mop", "NAME bad\nROWS\n N cost\nCOLUMNS\n x price 1\nENDATA\n");
  truncateSync(place.write("huge.lp", ""), 65 * 2 ** 20);
  const cases = [
    [["solve", "bad.mop", "--json"], /bad.mop: line 5: row "price" is not declared/],
    [["check", "huge.lp"], /huge.lp: the file is larger than the limit of 64 MB/],
    [["solve", "missing.lp"], /missing.lp: there is no such file/],
    [["show", "sites.lp"], /sites.lp: it is not a Frontier Studio project/],
    [["solve", "sites.lp", "--workers", "0"], /--workers: expected a whole number/],
    [["solve", "sites.lp", "--time-limit", "--json"], /--time-limit needs a value/],
    [["solve", "sites.lp", "--fast"], /unknown option "--fast"/],
    [
      ["solve", "sites.lp", "--option", "variant=x", "--save", "p.frontier"],
      /option variant: expected/,
    ],
    [["solve", "sites.lp", "--method", "guess"], /unknown method "guess"/],
    [["solve"], /expected a table, a model file/],
    [["dance"], /expected a command/],
  ];
  for (const [args, message] of cases) {
    const { status, stdout, stderr } = await frontier(place, ...args);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
  }
  assert.ok(!existsSync(place.path("p.frontier")));
});

Deno.test("check describes a model, and methods lists the registry", async () => {
  using place = scratch();
  const { stdout } = await frontier(
    place,
    "check",
    place.write("a.lp", SITES.replace("profit", "pro\x07fit")),
  );
  assert.match(
    stdout,
    /Class: +integer\n.*pro\ufffdfit \(max\).*\n.*4 binary\n.*\nMethod: +zone-sweep/,
  );
  const { methods } = await frontierJson(place, "methods");
  assert.deepEqual(
    methods.find(({ name }) => name === "search-region-enumeration").options.variant.choices,
    ["direct", "two-stage"],
  );
});
