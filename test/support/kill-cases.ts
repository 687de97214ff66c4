// Models whose frontiers are known without the product, and that take about a second to solve.
import assert from "node:assert/strict";
import { checkEnclosure } from "./enclosure-checks.ts";
import { assertFrontier, assertHonestPartial } from "./frontier-checks.ts";
import { seededRandom } from "./random-models.ts";
import { ROOT } from "./sample-models.ts";
import { assertSlicedFrontier, assertSoundPieces, edgesOf } from "./sliced-models.ts";

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const total = (row) => row.map((value, j) => `${value} * x[${j}]`).join(" + ");

/** A knapsack with two profits, solved by dynamic programming over the weight. */
function integerCase(seed) {
  const { integer } = seededRandom(seed), count = 110;
  const [first, second, weights] = [1000, 1000, 20].map((most) =>
    times(count, () => integer(1, most))
  );
  const capacity = weights.reduce((a, b) => a + b) >> 1;
  const efficient = (points) => {
    let best = -1;
    return points.sort((a, b) => b[0] - a[0] || b[1] - a[1]).filter(([, y]) =>
      y > best && (best = y, true)
    );
  };
  const within = times(capacity + 1, () => [[0, 0]]);
  weights.forEach((weight, j) => {
    for (let room = capacity; room >= weight; room--) {
      const taken = within[room - weight].map(([x, y]) => [x + first[j], y + second[j]]);
      within[room] = efficient([...within[room], ...taken]);
    }
  });
  return {
    text:
      `var x{0..${count - 1}} binary;\nmaximize a: ${total(first)};\nmaximize b: ${
        total(second)
      };\n` +
      `s.t. room: ${total(weights)} <= ${capacity};\n`,
    assertRight: (model, result) => assertFrontier(model, result, within[capacity]),
    assertHonest: (model, result) => assertHonestPartial(model, result, within[capacity]),
  };
}

/** Each whole number k has a segment from (k, -k), whose end cuts the start off the next one. */
function mixedCase() {
  const bits = 9, number = total(times(bits, (j) => 2 ** j));
  const chains = times(2 ** bits, (k) => [[k, -k], [k + 0.75, -k - 1.5]]);
  return {
    text: `var x{0..${bits - 1}} binary;\nvar t >= 0, <= 0.75;\n` +
      `minimize a: ${number} + t;\nminimize b: -(${number}) - 2 * t;\n`,
    assertRight: (model, result) => assertSlicedFrontier(model, result, chains),
    assertHonest: (model, result) => assertSoundPieces(model, result, edgesOf(chains)),
  };
}

function enclosureCase() {
  const share = 0.0003,
    front = (count) => times(count, (i) => 2 * i / (count - 1)).map((y) => [y * y, y]);
  const check = (model, result) =>
    checkEnclosure({ name: "root", model, front }, result, { share });
  return {
    text: ROOT,
    request: { epsilon: { amount: share, relative: true } },
    flags: ["--epsilon", `${100 * share}%`],
    assertRight(model, result) {
      assert.equal(result.status, "complete");
      check(model, result);
    },
    assertHonest: (model, result) => result.enclosure && check(model, result),
  };
}

export const CASES = { integer: integerCase, mixed: mixedCase, enclosure: enclosureCase };
