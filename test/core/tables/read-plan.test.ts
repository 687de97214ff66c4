import assert from "node:assert/strict";
import { readPlan } from "../../../src-core/tables/read-plan.ts";

const VARIABLES = [{ name: "open[a]" }, { name: "Solar roof" }, { name: "flow" }, {
  name: "Oats",
  unit: "%",
}];
const read = (text) =>
  readPlan({ name: "plan.csv", bytes: new TextEncoder().encode(text) }, VARIABLES);

Deno.test("a plan is read from a list, however it is written, or from one exported row", async () => {
  const plan = { "open[a]": 1, "Solar roof": 0, flow: 1234.5, Oats: 12 };
  assert.deepEqual(
    await read("Decision,Value\nopen[a],1\nSolar roof,0\nflow,1234.5\nOats,12\n"),
    plan,
  );
  assert.deepEqual(
    await read("Our plan\n\nName;Menge\nopen[a];Yes\nsolar roof;\nflow;1.234,5\nOats;12%\n"),
    plan,
  );
  assert.deepEqual(
    await read("cost,open[a],Solar roof,flow,Oats,status\n99,1,0,1234.5,12,complete\n"),
    plan,
  );
  assert.deepEqual(await read("Chosen\nSolar roof\nopen[a]\n"), { "Solar roof": 1, "open[a]": 1 });
});

Deno.test("a plan that leaves doubt is refused with the place", async () => {
  await assert.rejects(read("open[a],1\nflwo,2\n"), /row 2: the model has no decision "flwo"/);
  await assert.rejects(read("flwo,2\nopen[a],1\n"), /row 1: the model has no decision "flwo"/);
  await assert.rejects(read("flow,1\nflow,2\n"), /row 2: "flow" is listed twice/);
  await assert.rejects(
    read("flow,some\nOats,2\n"),
    /row 1, "flow": expected a number, yes or no, found "some"/,
  );
  await assert.rejects(read("flow;1.234\nOats;2\n"), /unclear which decimal mark/);
  await assert.rejects(
    read("flow,1,2\nOats,2,3\n"),
    /one column of values beside the names, found 2/,
  );
  await assert.rejects(
    read("flow,Oats,open[a]\n1,2,1\n3,4,0\n"),
    /one row of values below the names, found 2/,
  );
  await assert.rejects(read("a,b\n1,2\n"), /names of decisions, such as "open\[a\]"/);
});
