import assert from "node:assert/strict";
import { choosable, pointAt, shareOf, valuesAt } from "../../../src-core/frontier/segments.ts";
import { seededRandom } from "../../support/random-models.ts";
import { BOILER_SEGMENTS } from "../../support/sample-models.ts";

const [halfOpen, closed] = BOILER_SEGMENTS;

Deno.test("a place on a segment mixes the quantities and keeps the whole numbers", () => {
  assert.deepEqual(pointAt(closed, 0.1), {
    values: [6.3, 3.7],
    solution: { heat_pump: 1, cut: 0.3 },
    proven: true,
  });
  assert.deepEqual(pointAt(closed, 0).solution, { heat_pump: 1 });
});

Deno.test("an open end is neither on its segment nor can be chosen", () => {
  assert.deepEqual([shareOf(halfOpen, [6, 7]), shareOf(halfOpen, [0, 10])], [undefined, 0]);
  assert.deepEqual([choosable(halfOpen, 0), choosable(closed, 1)], [0, 1]);
  assert.ok(valuesAt(halfOpen, choosable(halfOpen, 1))[0] < 6);
});

Deno.test("a place is found again in any units, and one beside or beyond the segment is not", () => {
  const { next, pick } = seededRandom(1);
  for (let round = 0; round < 500; round++) {
    const [unit, offset] = [pick([1e-4, 1, 1e6]), pick([0, 1e4])];
    const end = (x, y) => ({ values: [unit * (offset + x), y], open: false });
    const span = { from: end(next(), 2 + next()), to: end(2 + next(), next()) }, share = next();
    const [x, y] = valuesAt(span, share);
    assert.ok(Math.abs(shareOf(span, [x, y]) - share) < 1e-9);
    assert.equal(shareOf(span, [x, y + 1e-4]), undefined);
    assert.equal(shareOf(span, valuesAt(span, 1.001)), undefined);
  }
});
