import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { frontier, frontierJson, scratch } from "../../support/processes.ts";

/** (5, 4) is efficient, but no weighting selects it. */
const TABLE = "Plan,Cost,Gain\nSmall,1,1\nMiddle,5,4\nLarge,7,10\n";
const GOALS = ["--minimize", "Cost", "--maximize", "Gain", "--decide", "one"];
const ROWS = "st 3 x + y + z >= 5\nx + 3 y + z >= 5\nx + y + 3 z >= 5\nend";
const LINEAR = `min multi-objectives a: x b: y c: z\n${ROWS}`;
const ENDLESS = "min cost: 2 x + y\nmax gain: x + 3 y\nst x + y >= 2\nbounds y <= 3\nend";

Deno.test("weights of a table says that unsupported points are left out", async () => {
  using place = scratch();
  const path = place.write("plans.csv", TABLE);
  const { status, stdout } = await frontier(place, "weights", path, ...GOALS);
  assert.equal(status, 0);
  assert.match(stdout, /per unit of Cost; Gain has the rest of 1:\n1 {2}0.6 to 1\n2 {2}0 to 0.6\n/);
  assert.match(
    stdout,
    /Status: complete. 2 points.*\n.*only the points that some weighting selects/,
  );

  const map = await frontierJson(place, "weights", path, ...GOALS);
  assert.deepEqual([map.status, map.supportedOnly], ["complete", true]);
  assert.deepEqual(map.points.map(({ values, weights }) => [values, weights]), [
    [[1, 1], [[0.6, 0.4], [1, 0]]],
    [[7, 10], [[0, 1], [0.6, 0.4]]],
  ]);
});

Deno.test("either method gives the same map, on one worker or two, and leaves a project as it is", async () => {
  using place = scratch();
  const project = place.path("p.frontier");
  const solved = await frontier(place, "solve", place.write("a.lp", LINEAR), "--save", project);
  assert.match(solved.stdout, /4 corners of 3 efficient faces/);
  const stored = readFileSync(project);

  const first = await frontierJson(place, "weights", project, "--workers", "1");
  const method = ["--method", "weight-set-decomposition", "--workers", "2"];
  const second = await frontierJson(place, "weights", project, ...method);
  assert.deepEqual([first.method, first.supportedOnly], ["dichotomic-search", false]);
  assert.deepEqual([second.status, second.points], ["complete", first.points]);
  assert.deepEqual(first.points[2], {
    values: [1, 1, 1],
    solution: { x: 1, y: 1, z: 1 },
    proven: true,
    weights: [[0.2, 0.2, 0.6], [0.6, 0.2, 0.2], [0.2, 0.6, 0.2]],
    settled: true,
    neighbours: [0, 1, 3],
  });
  assert.deepEqual(readFileSync(project), stored);
});

Deno.test("a map that is cut short or has no end says so", async () => {
  using place = scratch();
  const late = await frontier(
    place,
    "weights",
    place.write("a.lp", LINEAR),
    "--time-limit",
    "1e-6",
  );
  assert.match(late.stdout, /Status: partial, because the time limit was reached/);
  const endless = await frontier(place, "weights", place.write("b.lp", ENDLESS));
  assert.match(endless.stdout, /Status: unbounded.*\(1, 0.5\)\nFor all other weights no point/s);
  assert.deepEqual([late.status, endless.status], [0, 0]);
});

Deno.test("bad usage of weights ends with status 2 and the cause", async () => {
  using place = scratch();
  const path = place.write("a.lp", LINEAR);
  const cases = [
    [[], /expected a table, a model file or a project/],
    [[path, "--save", "p.frontier"], /unknown option "--save"/],
    [[path, "--method", "zone-sweep"], /expected the method dichotomic-search or weight-set/],
    [[path, "--option", "component=1,2"], /option component: expected .*three weights/],
  ];
  for (const [words, message] of cases) {
    const { status, stdout, stderr } = await frontier(place, "weights", ...words);
    assert.deepEqual([status, stdout], [2, ""], stderr);
    assert.match(stderr, message);
  }
});
