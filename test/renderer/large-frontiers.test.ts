import assert from "node:assert/strict";
import { paced } from "../../src-renderer/host/pacer.ts";
import { eventually } from "../support/processes.ts";

Deno.test("points may wait, but never past the outcome that follows them", async () => {
  const seen = [];
  const receive = paced(({ id }) => seen.push(id));
  for (const id of [1, 2, 3]) receive({ type: "points", id });
  assert.deepEqual(seen, [1]);
  receive({ type: "project", id: 4 });
  assert.deepEqual(seen, [1, 2, 3, 4]);
  receive({ type: "progress", id: 5 });
  await eventually(() => seen.includes(5));
});
