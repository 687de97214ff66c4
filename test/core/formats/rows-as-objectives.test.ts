import assert from "node:assert/strict";
import { writeModel } from "../../../src-core/formats/write-model.ts";
import { readModel } from "../../../src-core/mod.ts";
import { spelledOut } from "../../support/readings.ts";

const OOES = `min a + b + c + d
st
 cap: a + b + c + d <= 3
 cost: 2 a - b + c - d = 0
 risk: - a + 3 b - c + d = 0
 taste: a + b - 4 c + d = 0
end`;

const plainly = (text) => readModel(`\\ All rows are constraints\n${text}`, "a.lp");

Deno.test("in the OOES convention two rows are objectives, and the third is set aside", () => {
  const asMps = writeModel(plainly(OOES).model, "mps").text.replace(/^\*.*\n/, "");
  for (const text of [OOES, OOES.replace("a + b + c + d", "0"), asMps]) {
    const { model, notices } = readModel(text, "a");
    const { objectives, constraints } = spelledOut(model);
    assert.deepEqual([...objectives, ...constraints], [
      "min cost: 2 a + -1 b + 1 c + -1 d",
      "min risk: -1 a + 3 b + -1 c + 1 d",
      "cap: 1 a + 1 b + 1 c + 1 d in [-inf, 3]",
    ]);
    assert.match(notices.join(), /OOES.*"taste" is a function to optimise over the efficient set/);
  }
});

Deno.test("an ordinary model is not taken for one in the OOES convention", () => {
  const changes = [
    ["min a", "min 2 a"],
    ["min", "max"],
    ["<= 3", "= 0"],
    ["4 c + d = 0", "4 c + d = 1"],
    ["2 a - b + c - d", "2 a - b"],
  ];
  for (const [from, to] of changes) {
    const { model, notices } = readModel(OOES.replace(from, to), "a.lp");
    assert.deepEqual([model.constraints.length, notices], [4, []], to);
  }
});

Deno.test("a model of that shape that zero does not solve is read literally, with a notice", () => {
  const { model, notices } = readModel(OOES.replace("<= 3", ">= 3"), "a.lp");
  assert.equal(model.constraints.length, 4);
  assert.match(notices.join(), /"taste" are read as constraints/);
});

Deno.test("a comment switches the conventions off, and the writers add it where needed", () => {
  for (const text of [OOES, "min 0\nst\n x + y >= 1\n x - y <= 2\nend"]) {
    const { model, notices } = plainly(text);
    assert.deepEqual([model.objectives.length, notices], [1, []]);
    for (const extension of ["lp", "mps"]) {
      assert.deepEqual(readModel(writeModel(model, extension).text, "a").model, model);
    }
  }
});
