import assert from "node:assert/strict";
import { Decomposition } from "../../../../src-core/methods/integer/tricriteria-box-splitting/decomposition.ts";
import { ENUMERATION_EXAMPLE, scatteredPoints } from "../../../support/known-models.ts";
import { trace } from "./trace.ts";

const method = "tricriteria-box-splitting";

function boxesAfter(split, points, size = 5) {
  const decomposition = new Decomposition(split, [0, 0, 0], [size, size, size]);
  for (const point of points) decomposition.insert(point);
  return [...decomposition.boxes];
}

function assertVSplit(points, expected) {
  const found = boxesAfter("v-split", points).map((box) =>
    `${box.bound.join("")}/${box.ownFrom.join("")}`
  );
  assert.deepEqual(found.sort(), expected.split(" ").sort());
}

/** The boxes that were searched: the solves without the starting box's and the second stages. */
async function boxCount(example, options) {
  const { steps } = await trace(example, method, options);
  const isSecondStage = ({ limits }) => limits.every((level) => level !== Infinity);
  return steps.slice(example.frontier[0].length).filter((step) => !isSecondStage(step)).length;
}

Deno.test("the v-split gives the boxes and individual subsets of the paper's examples", () => {
  assertVSplit([[2, 2, 2]], "255/022 525/202 552/220");
  assertVSplit([[2, 2, 2], [1, 1, 4]], "155/014 515/104 254/122 524/212 552/220");
  assertVSplit([[2, 2, 2], [3, 1, 4]], "255/022 552/220 325/214 515/304 524/312");
});

Deno.test("with ties, the v-split keeps the nested boxes of the paper's examples", () => {
  assertVSplit([[3, 1, 4], [3, 2, 1]], "355/014 515/304 354/321 524/311 551/320");
  assertVSplit(
    [[3, 1, 4], [3, 2, 1], [2, 2, 2]],
    "515/304 524/311 551/320 255/022 325/214 324/322 352/221",
  );
});

Deno.test("the full split makes the paper's two redundant boxes, and the filter removes them", () => {
  const bounds = (split) =>
    boxesAfter(split, [[2, 2, 2], [1, 1, 4]]).map(({ bound }) => bound.join("")).sort();
  assert.deepEqual(bounds("full"), ["125", "155", "215", "254", "515", "524", "552"]);
  assert.deepEqual(bounds("filtered"), ["155", "254", "515", "524", "552"]);
});

Deno.test("the boxes hold exactly the levels that no inserted point dominates", () => {
  const size = 7;
  const grid = Array.from(
    { length: size ** 3 },
    (_, i) => [0, 1, 2].map((k) => Math.floor(i / size ** k) % size),
  );
  for (let seed = 0; seed < 60; seed++) {
    const { frontier } = scatteredPoints(seed, { dimension: 3, count: 16, levels: size });
    for (const split of ["v-split", "filtered", "full"]) {
      const boxes = boxesAfter(split, frontier, size);
      assert.deepEqual(
        grid.filter((y) => boxes.some(({ bound }) => y.every((x, k) => x < bound[k]))),
        grid.filter((y) => !frontier.some((point) => point.every((x, k) => x <= y[k]))),
      );
      if (split === "v-split") assert.ok(boxes.length <= 2 * frontier.length + 1);
    }
  }
});

for (const formulation of ["augmented", "two-stage"]) {
  const counts = async (example) => [
    await boxCount(example, { formulation, scalarisation: "tchebychev" }),
    await boxCount(example, { formulation }),
  ];

  Deno.test(`the knapsack takes 19 subproblems, or 13 by ε-constraints (${formulation})`, async () => {
    assert.deepEqual(await counts(ENUMERATION_EXAMPLE), [19, 13]);
  });

  Deno.test(`3N − 2 and 2N − 1 are met without ties, and kept with them (${formulation})`, async () => {
    for (let seed = 0; seed < 20; seed++) {
      const levels = seed % 2 ? 8 : undefined;
      const example = scatteredPoints(seed, { dimension: 3, count: 1 + seed, levels });
      const [found, n] = [await counts(example), example.frontier.length];
      if (levels) assert.ok(found[0] <= 3 * n - 2 && found[1] <= 2 * n - 1, `${found} for ${n}`);
      else assert.deepEqual(found, [3 * n - 2, 2 * n - 1]);
    }
  });
}

Deno.test("an augmented subproblem is one solve, and two stages add one per point", async () => {
  for (const [scalarisation, boxes] of [["tchebychev", 19], ["epsilon-constraint", 13]]) {
    const solves = async (formulation) =>
      (await trace(ENUMERATION_EXAMPLE, method, { scalarisation, formulation })).result.stats
        .solves;
    assert.deepEqual([await solves("augmented"), await solves("two-stage")], [
      6 + boxes,
      13 + boxes,
    ]);
  }
});

Deno.test("the full split takes 2N − 1 subproblems for two objectives", async () => {
  for (let seed = 0; seed < 8; seed++) {
    const example = scatteredPoints(seed, { dimension: 2, count: 12 });
    const count = await boxCount(example, { variant: "full", scalarisation: "tchebychev" });
    assert.equal(count, 2 * example.frontier.length - 1);
  }
});

Deno.test("known points are split at without a search of their own", async () => {
  const options = { start: "extremes", scalarisation: "tchebychev" };
  assert.equal(await boxCount(ENUMERATION_EXAMPLE, options), 19 - 3);
});
