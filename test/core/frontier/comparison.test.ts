import assert from "node:assert/strict";
import { comparisonOf, differenceOf, pickName } from "../../../src-core/frontier/comparison.ts";
import { changeSentence, differingDecisions } from "../../../src-core/frontier/decisions.ts";
import { goalScale } from "../../../src-core/frontier/goal-scale.ts";
import { styledGoal, styledScale } from "../../../src-core/frontier/goal-style.ts";

const GOALS = [{ name: "cost", sense: "min", label: "Cost (k€)" }, {
  name: "new_jobs",
  sense: "max",
}];
const SCALES = GOALS.map((goal) => goalScale(goal, [10, 40]));
const against = (values, others) =>
  comparisonOf(GOALS, SCALES, { name: "B", values }, { name: "A", values: others });

Deno.test("a comparison follows each goal's direction and unit", () => {
  assert.equal(
    against([10, 25], [40, 30]),
    "Against A, B gains on Cost (30 k€ lower). In return it loses on New jobs (5 lower).",
  );
  assert.equal(
    against([10, 31], [10, 30]),
    "Against A, B gains on New jobs (1 higher), and loses nothing.",
  );
  assert.equal(
    against([11, 30], [10, 30]),
    "Against A, B loses on Cost (1 k€ higher), and gains nothing.",
  );
  assert.match(against([1, 2], [1, 2]), /just as good/);
});

Deno.test("a difference is never rounded to zero, and has no percentage across zero", () => {
  assert.equal(differenceOf(GOALS[0], SCALES[0], 10.004, 10).text, "0.004 k€ higher");
  assert.deepEqual(
    [[30, 40], [5, -5], [5, 0]].map(([a, b]) => differenceOf(GOALS[0], SCALES[0], a, b).share),
    ["25%", "", ""],
  );
});

Deno.test("options without a name go by letters", () => {
  assert.deepEqual([1, 26, 27].map((id) => pickName({ id, name: " " })), [
    "Plan A",
    "Plan Z",
    "Plan AA",
  ]);
});

Deno.test("a goal's style changes its label and how its numbers are written", () => {
  const styles = [{ goal: "cost", unit: "€", notation: "compact", decimals: 1 }];
  assert.equal(styledGoal(GOALS[0], styles).label, "Cost (€)");
  assert.deepEqual(GOALS.map((goal, k) => styledScale(SCALES[k], goal, styles).format(1_240_000)), [
    "1.2M",
    "1,240,000",
  ]);
});

Deno.test("only the decisions that differ are listed, rounding aside", () => {
  const option = (north, south, tonnes, litres) => [
    ...Object.entries({ north, south }).map(([name, value]) => ({
      name,
      value,
      integer: true,
      binary: true,
    })),
    ...Object.entries({ tonnes, litres }).map(([name, value]) => ({
      name,
      value,
      integer: false,
      binary: false,
    })),
  ];
  const rows = differingDecisions([option(1, 0, 0.3, 5), option(0, 1, 0.1 + 0.2, 6)]);
  assert.deepEqual(rows.map(({ name }) => name), ["north", "south", "litres"]);
  assert.equal(changeSentence(rows, 1, 0), "It adds south; it drops north. 1 amount differs.");
});
