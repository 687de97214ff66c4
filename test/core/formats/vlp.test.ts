import assert from "node:assert/strict";
import { readModel } from "../../../src-core/mod.ts";
import { assertRefused, spelledOut } from "../../support/readings.ts";

const TEXT = `c A made-up plan
p vlp max 2 3 3 2 2
a 1 1 2
a 1 2 -1.5
a 2 3 1
o 1 1 1
o 2 2 4
i 1 d -1 6
j 1 l 0
j 2 f
e `;

Deno.test("a row without bounds is free, but a column without them is fixed at zero", () => {
  const { model, notices } = readModel(TEXT, "a.vlp");
  assert.deepEqual(spelledOut(model), {
    objectives: ["max obj1: 1 x1", "max obj2: 4 x2"],
    constraints: ["R1: 2 x1 + -1.5 x2 in [-1, 6]", "R2: 1 x3 in [-inf, inf]"],
    variables: ["x1 in [0, inf]", "x2 in [-inf, inf]", "x3 in [0, 0]"],
  });
  assert.match(notices.join(), /fixed at zero: "x3"/);
});

Deno.test("an error in a .vlp file names its line and its cause", () => {
  const faults = [
    ["3 2 2", "3 2 2 cone 2 2", 2, /ordering cone/],
    ["3 2 2", "3 2 2 dualcone 2 2", 2, /ordering cone/],
    ["j 2 f", "k 1 1 1", 10, /ordering cone/],
    ["max", "best", 2, /expected "p vlp min\|max/],
    ["2 3 3 2 2", "2 1000000000000 3 2 2", 2, /1 to 1000000 columns/],
    ["2 3 3 2 2", "2 3 3 33 2", 2, /1 to 32 objectives/],
    ["2 3 3 2 2", "2 3 4 2 2", 2, /declares 4 nonzeros in rows, but the file has 3/],
    ["2 3 3 2 2", "2 3 3 2 1", 2, /declares 1 nonzeros in objectives, but the file has 2/],
    ["a 2 3", "a 3 3", 5, /row 1 to 2, found "3"/],
    ["o 2 2", "o 2 0", 7, /column 1 to 3, found "0"/],
    ["a 2 3", "a 1 2", 5, /column 2 has two values in row 1/],
    ["-1.5", "-1,5", 4, /decimal point/],
    ["d -1 6", "d -1", 8, /d LOWER UPPER/],
    ["j 2", "j 1", 10, /column 1 is given bounds twice/],
    ["l 0", "l inf", 9, /required to be infinite/],
    ["\ne ", "", 10, /cut short/],
    ["\ne ", "\ne\nj 3 f", 12, /nothing after "e"/],
  ];
  for (const [right, wrong, line, cause] of faults) {
    assertRefused(TEXT.replace(right, wrong), "a.vlp", line, cause);
  }
});
