import assert from "node:assert/strict";
import { Project } from "../../../src-main/project/project.ts";
import { frontier, frontierJson, scratch } from "../../support/processes.ts";
import { INFEASIBLE, SITES, SITES_TABLE } from "../../support/sample-models.ts";

const MODEL = `set S; param profit{S}; param harm{S}; param staff{S};
var open{S} binary; var spare >= 0, <= 1;
maximize gain: sum{s in S} profit[s] * open[s];
minimize loss: sum{s in S} harm[s] * open[s];
two: sum{s in S} open[s] <= 2;
solve;
data;
param: S: profit harm staff := north 9 8.5 30  south 7 4 50  east 4 5 99  west 1 0.5 5;
end;`;

Deno.test("optimize reads the model's own language, and prints the contract's fields", async () => {
  using place = scratch();
  const path = place.write("sites.mod", MODEL);
  const expression = "sum{s in S} staff[s] * open[s] - 2 * gain";
  const { status, value, bound, point } = await frontierJson(
    place,
    "optimize",
    path,
    "--maximize",
    expression,
  );
  assert.deepEqual([status, value, bound, point.values], ["optimal", 127, 127, [11, 9]]);
  assert.deepEqual(point.solution, { "open[south]": 1, "open[east]": 1 });
  const { stdout } = await frontier(place, "optimize", path, "--minimize", "-open[*]");
  assert.match(stdout, /Status: optimal. The least value over all efficient solutions is -2\./);

  const faults = {
    "sum{s in T} open[s]": /the expression: "T" is not declared/,
    "open['north'] * open['south']": /not linear/,
    "open['north'] + spare": /needs "spare", which no goal or rule/,
    "open['north']; s.t. c: 1 = 0": /one expression, found ";"/,
    "gian": /character 1: no variable or objective is called "gian"/,
  };
  for (const [text, message] of Object.entries(faults)) {
    const { status, stderr } = await frontier(place, "optimize", path, "--minimize", text);
    assert.equal(status, 2, text);
    assert.match(stderr, message);
  }
  assert.match(
    (await frontier(place, "optimize", path)).stderr,
    /expected --minimize or --maximize/,
  );
  const none = await frontierJson(
    place,
    "optimize",
    place.write("no.lp", INFEASIBLE),
    "--minimize",
    "x",
  );
  assert.deepEqual([none.status, none.value, none.point], ["infeasible", null, undefined]);
});

Deno.test("for a table, the last flag is the expression, and it may total any column", async () => {
  using place = scratch();
  const path = place.write(
    "sites.csv",
    SITES_TABLE.replace(/(?<=Emissions)\n/, ",Staff\n").replace(/(?<=\d)\n/g, ",10\n"),
  );
  const goals = ["--maximize", "Profit", "--minimize", "Emissions", "--limit", "count<=2"];
  const { value } = await frontierJson(
    place,
    "optimize",
    path,
    ...goals,
    "--maximize",
    "Staff + count - Profit",
  );
  assert.equal(value, 14);
});

Deno.test("prefer meets what can be met, and with a project adds its answer", async () => {
  using place = scratch();
  const [path, saved] = [place.write("sites.lp", SITES), place.path("p.frontier")];
  await frontier(place, "solve", path, "--save", saved);
  const { status, value, point } = await frontierJson(
    place,
    "prefer",
    saved,
    "--target",
    "profit=10",
    "--target",
    "Emissions=4",
  );
  assert.deepEqual([status, value, point.values], ["optimal", 0.125, [8, 4.5]]);
  const project = Project.open(saved), history = project.questions.list();
  project.close();
  assert.deepEqual(history.map(({ question, values }) => [question.targets, values]), [[[10, 4], [
    8,
    4.5,
  ]]]);

  assert.match(
    (await frontier(place, "prefer", path, "--target", "profit=10")).stdout,
    /11 +9 .*\n\n.*meets every target/,
  );
  for (
    const [target, message] of [["profit", /NAME=NUMBER/], [
      "size=1",
      /one of "profit", "emissions"/,
    ]]
  ) {
    const { status, stderr } = await frontier(place, "prefer", path, "--target", target);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});
