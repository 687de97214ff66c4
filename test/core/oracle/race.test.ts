import assert from "node:assert/strict";
import { Race } from "../../../src-core/oracle/race.ts";

const values = new Float64Array([1]);
const query = { seconds: Infinity };
const RIVALS = { status: "optimal", values, dualBound: 7 };

/** A search that ends, as `ending`, on its nth turn. */
const tree = (turns, ending = "finished") => ({
  state: "running",
  best: { values, cost: 7 },
  advance() {
    return this.state = --turns > 0 ? "running" : ending;
  },
});

Deno.test("a tree that finishes in its head start spares the rival", async () => {
  assert.deepEqual(await new Race().run(tree(1), query, assert.fail), { ...RIVALS, dualBound: 7n });
});

Deno.test("a tree that finishes inside the rival's search ends it, and its answer stands", async () => {
  const rival = ({ start, isAbandoned }) => {
    assert.equal(start, values);
    while (!isAbandoned());
    return Promise.resolve({ status: "time-limit" });
  };
  assert.equal((await new Race().run(tree(4), query, rival)).dualBound, 7n);
});

Deno.test("a tree in doubt or out of time claims nothing", async () => {
  assert.equal(
    await new Race().run(tree(1, "in-doubt"), query, () => Promise.resolve(RIVALS)),
    RIVALS,
  );
  assert.equal((await new Race().run(tree(9), { seconds: 0 }, assert.fail)).status, "time-limit");
});

Deno.test("a tree that keeps losing sits out, and is tried again later", async () => {
  const race = new Race();
  for (let round = 0; round < 3; round++) {
    assert.ok(race.admitsTree());
    await race.run(tree(Infinity), query, () => Promise.resolve(RIVALS));
  }
  assert.equal(Array.from({ length: 20 }, () => race.admitsTree()).indexOf(true), 7);
});
