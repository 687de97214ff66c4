import assert from "node:assert/strict";
import { jsonPieces } from "../../../src-main/shells/cli/json-pieces.ts";

Deno.test("the pieces join to what JSON.stringify writes, wherever a list is cut", () => {
  for (const length of [0, 1, 499, 500, 501, 1500]) {
    const list = Array.from({ length }, (_, i) => ({ values: [i, Infinity], 'a"b': "\n" }));
    for (const value of [{}, list, { none: undefined, list, empty: null, '"': { list } }]) {
      assert.equal([...jsonPieces(value)].join(""), JSON.stringify(value));
    }
  }
});
