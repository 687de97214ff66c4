import assert from "node:assert/strict";
import { NameMap } from "../../../src-core/model/name-map.ts";
import { seededRandom } from "../../support/random-models.ts";

Deno.test("a name map holds what a Map holds", () => {
  const random = seededRandom(1);
  const characters = ["a", "b", "\0", "\uffff", "é", "𠀀", "1"];
  const name = () =>
    Array.from({ length: random.integer(0, 5) }, () => random.pick(characters)).join("");
  const [ours, plain] = [new NameMap(), new Map()];
  for (let value = 0; value < 20_000; value++) {
    const [written, read] = [name(), name()];
    ours.set(written, value);
    plain.set(written, value);
    assert.equal(ours.get(read), plain.get(read));
    assert.equal(ours.has(read), plain.has(read));
  }
  assert.deepEqual(ours.values(), [...plain.values()]);
});
