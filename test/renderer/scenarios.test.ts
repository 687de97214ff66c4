import assert from "node:assert/strict";
import { marksOf } from "../../src-renderer/scenarios/marks.ts";
import { bestsOf, stateOf } from "../../src-renderer/scenarios/results.ts";
import { stepped, stepsFor } from "../../src-renderer/scenarios/steps.ts";

const goals = [{ name: "cost", sense: "min" }, { name: "value", sense: "max" }];
const frontier = (outcome, pointCount = 1) => ({
  run: { goals, outcome, pointCount, segmentCount: 1 },
  points: [{ values: [1, 2], proven: true }],
  segments: [{ from: { values: [3, 4] }, to: { values: [5, 9] }, proven: true }],
});

Deno.test("best values are called proven only for a complete frontier that is listed whole", () => {
  assert.deepEqual(bestsOf(frontier({ status: "complete" })), { values: [1, 9], areProven: true });
  for (
    const unproven of [
      frontier(null),
      frontier({ status: "partial" }),
      frontier({ status: "complete", enclosure: {} }),
      frontier({ status: "complete" }, 2),
    ]
  ) assert.equal(bestsOf(unproven).areProven, false);
  assert.equal(bestsOf(frontier({ status: "unbounded" })), undefined);
});

Deno.test("a scenario's badge is that of the options drawn, not of those still on their way", () => {
  const ended = frontier({ status: "complete" }).run;
  assert.equal(stateOf(ended, frontier(null)).badge, "Not complete yet");
});

Deno.test("scenarios on one chart never share a shape or a colour", () => {
  const marks = [...marksOf([1, 6, 11, 2, 5]).values()];
  for (const part of ["path", "colour"]) assert.equal(new Set(marks.map((m) => m[part])).size, 5);
});

Deno.test("ten steps of a tenth end at exactly zero, and minus always lowers", () => {
  const [down] = stepsFor({ kind: "parameter", from: 0.7 });
  assert.equal(Array(10).fill(down).reduce((value, step) => stepped(value, step), 0.7), 0);
  assert.equal(stepped(-50, stepsFor({ kind: "rule", from: -50 })[0]), -55);
});
