import assert from "node:assert/strict";
import { QueueAddress } from "../../../src-main/queue/address.ts";
import { pack, unpack } from "../../../src-main/queue/protocol.ts";
import { readAnswer, readMessage } from "../../../src-main/queue/replies.ts";

const floats = (...values) => Float64Array.from(values);

Deno.test("packing keeps every kind of number exactly", () => {
  const value = {
    levels: [0n, 1n, -1n, 2n ** 63n, -(2n ** 63n) - 1n, 10n ** 40n + 1n, -(10n ** 400n), Infinity],
    numbers: [0.1, 1 / 3, 2 ** 53, -(2 ** 31) - 1, 2 ** 32, 5e-324, 1e308, -Infinity],
    corners: floats(1, 0.1, Infinity, 7).subarray(1),
    none: floats(),
    sides: new Map([[3, { lower: -Infinity, upper: 2n }]]),
    start: undefined,
  };
  assert.deepEqual(unpack(pack(value)), value);
});

Deno.test("an answer must have the form that its query calls for", () => {
  const integer = { lower: [0, 0], objectives: [{}, {}] };
  const float = { ...integer, integer: [true, false] };
  const sweep = { isSweep: true, subproblem: { from: 0, to: 10 } }, single = { isSweep: false };
  const zones = {
    status: "swept",
    solutions: [floats(0, 1)],
    open: floats(1, Infinity),
    inDoubt: false,
  };
  const front = {
    status: "swept",
    vertices: [floats(0, 1)],
    edges: [[0, 0]],
    reached: 10,
    doubtful: [],
  };
  assert.deepEqual(readAnswer(zones, sweep, integer), zones);
  assert.deepEqual(readAnswer(front, sweep, float), front);
  for (
    const [claim, work, problem] of [
      [zones, single, integer],
      [zones, sweep, float],
      [{ ...zones, open: undefined }, sweep, integer],
      [{ ...zones, open: floats(1) }, sweep, integer],
      [{ ...zones, open: floats(1, NaN) }, sweep, integer],
      [{ ...zones, solutions: [floats(1)] }, sweep, integer],
      [{ ...front, reached: 11 }, sweep, float],
      [{ ...front, doubtful: [1] }, sweep, float],
      [{ ...front, doubtful: [1, NaN] }, sweep, float],
      [{ status: "optimal", values: floats(1), dualBound: 1 }, single, integer],
      [{ status: "optimal", values: floats(1, 1) }, single, integer],
      [{ status: "empty" }, single, integer],
    ]
  ) assert.equal(readAnswer(claim, work, problem), undefined, Deno.inspect(claim));

  const bytes = pack({ query: 1, attempt: 0, news: { answer: zones } });
  assert.deepEqual(readMessage(bytes).news.answer, zones);
  for (let end = 0; end < bytes.length; end++) {
    assert.equal(readMessage(bytes.subarray(0, end)), undefined);
  }
});

Deno.test("an address is shown without its user and password", () => {
  const address = new QueueAddress({ url: " rediss://ada:p%40ss@queue.example:7000/2 " });
  assert.equal(address.label, "rediss://queue.example:7000/2");
  assert.deepEqual(address.options(), {
    host: "queue.example",
    port: 7000,
    db: 2,
    username: "ada",
    password: "p@ss",
    tls: { servername: "queue.example" },
  });
  assert.equal(address.censor("no p@ss here"), "no … here");
  assert.doesNotMatch(Deno.inspect(address) + JSON.stringify(address), /p@ss|p%40ss/);
  for (
    const url of [
      "",
      "secret",
      "redis://",
      "http://:secret@a",
      "redis://:secret/x@a",
      "redis://a?password=secret",
    ]
  ) {
    assert.throws(
      () => new QueueAddress({ url }),
      ({ message }) => /HOST:PORT/.test(message) && !/secret/.test(message),
    );
  }
});
