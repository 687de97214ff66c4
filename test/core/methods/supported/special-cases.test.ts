import assert from "node:assert/strict";
import { METHODS, solve, weigh } from "../../../../src-core/mod.ts";
import { valuesOf } from "../../../support/frontier-checks.ts";
import { lp } from "../../../support/known-models.ts";
import { nameOf } from "../../../support/method-variants.ts";
import { assertSameVectors, upperImageOfModel } from "../../../support/upper-images.ts";
import { assertFindsHull, dichotomic, weighingsFor } from "../../../support/weight-checks.ts";

const BOXED = "bounds x <= 4\ny <= 4";
const KINDS = { linear: "", mixed: "generals x", integer: "generals x y" };

/** The model as a linear, a mixed and an integer one, under each course that fits. */
function* courses(text) {
  for (const [kind, integers] of Object.entries(KINDS)) {
    const model = lp(`${text}\n${integers}\nend`);
    const fitting = weighingsFor(model).slice(0, kind === "mixed" ? 2 : undefined);
    for (const settings of fitting) yield { model, settings, label: `${kind} ${nameOf(settings)}` };
  }
}

const endsOf = ({ segments }) => segments.map(({ from, to }) => [from.values, to.values]);

Deno.test("goals that do not conflict give one point, which is the whole frontier", async () => {
  const text = `min multi-objectives a: x b: y c: x + y\nst x + 2 y <= 9\n${BOXED}`;
  for (const { model, settings, label } of courses(text)) {
    const frontier = await solve(model, settings), { points } = await weigh(model, settings);
    assert.deepEqual([frontier.status, valuesOf(frontier)], ["complete", [[0, 0, 0]]], label);
    assert.deepEqual(points[0].weights, [[0, 0, 1], [1, 0, 0], [0, 1, 0]], label);
  }
});

Deno.test("a constant goal, a repeated one and an opposite one leave the others' vertices", async () => {
  for (const third of ["7", "0 x", "x", "- x"]) {
    const text = `min multi-objectives a: x b: y c: ${third}\nst x + y >= 3\n${BOXED}`;
    for (const { model, settings, label } of courses(text)) {
      await assertFindsHull(model, upperImageOfModel(model), settings, `${third}, ${label}`);
    }
  }
});

Deno.test("an infeasible model names its conflict", async () => {
  const text =
    `min multi-objectives a: x b: y c: - x\nst low: x + y <= 1\nhigh: x + y >= 2\n${BOXED}`;
  for (const { model, settings, label } of courses(text)) {
    const { status, points, conflict } = await weigh(model, settings);
    assert.deepEqual(
      [status, points, conflict.constraints],
      ["infeasible", [], ["low", "high"]],
      label,
    );
  }
});

Deno.test("one objective has one point, and no finite worst value is needed", async () => {
  const { points: [point] } = await weigh(lp("max x\nst 2 x <= 3\nend"));
  assert.deepEqual([point.values, point.weights], [[1.5], [[1]]]);
  const bare = await weigh(lp("min multi-objectives a: x b: y\nst x + y >= 1\ngenerals x y\nend"));
  assert.deepEqual([bare.status, valuesOf(bare)], ["complete", [[0, 1], [1, 0]]]);
});

Deno.test("two objectives with a constant give their chain as segments", async () => {
  const model = lp(`min multi-objectives a: 2 x + y + 1 b: x + 3 y
    st x + y >= 1
    0.5 x + y >= 0.75
    bounds y >= 0.25
    end`);
  const frontier = await solve(model, dichotomic());
  assert.deepEqual([frontier.status, frontier.points], ["complete", []]);
  assert.deepEqual(endsOf(frontier), [[[2, 3], [2.5, 2]], [[2.5, 2], [3.25, 1.75]]]);
});

Deno.test("every exact method for two objectives gives an endless frontier's corners and direction", async () => {
  const text = "min cost: 2 x + y\nmax gain: x + 3 y\nst x + y >= 2\nbounds y <= 3";
  for (const integers of Object.values(KINDS)) {
    const model = lp(`${text}\n${integers}\nend`);
    const listing = METHODS.filter(({ numbers }) => numbers !== "intervals");
    for (const { name } of listing.filter((method) => !method.refusal(model))) {
      const frontier = await solve(model, { method: name });
      assert.deepEqual(
        [frontier.status, frontier.reason, frontier.unbounded, frontier.points],
        [
          "unbounded",
          undefined,
          { objective: "gain", variables: ["x"], directions: [[1, 0.5]] },
          [],
        ],
        name,
      );
      assert.deepEqual(endsOf(frontier), integers ? [] : [[[2, 6], [3, 9]]], name);
    }
  }
});

Deno.test("a line that equal weights would hide has two directions and no vertex", async () => {
  const text = "min multi-objectives up: x down: - x level: y\nbounds x free";
  for (const { model, settings, label } of courses(text)) {
    const { status, points, unbounded } = await weigh(model, settings);
    assert.deepEqual([status, points], ["unbounded", []], label);
    assertSameVectors(unbounded.directions, [[1, -1, 0], [-1, 1, 0]], label);
  }
});

Deno.test("an endless frontier's vertices are found where few weightings have an optimum", async () => {
  const model = lp(`max multi-objectives
    a: 80000 x + 8 y - 50 z - 8000 w
    b: 9 x - 900 y - 8000 z - 90000 w
    c: - 500 x + 80 y + 200000 z + 600000 w
    st 6 x - z >= -2
    bounds y <= 2
    w <= 1
    end`);
  await assertFindsHull(model, upperImageOfModel(model), dichotomic(), "narrow cone");
});
