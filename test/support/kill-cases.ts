// Models whose frontiers are known without the product, and that take about a second to solve.
import assert from "node:assert/strict";
import { checkEnclosure } from "./enclosure-checks.ts";
import { assertFrontier, assertHonestPartial } from "./frontier-checks.ts";
import { seededRandom } from "./random-models.ts";
import { ROOT } from "./sample-models.ts";
import { assertSlicedFrontier, assertSoundPieces, edgesOf } from "./sliced-models.ts";

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const total = (row) => row.map((value, j) => `${value} * x[${j}]`).join(" + ");

/** Separate knapsacks with two profits. Each is enumerated, and their frontiers are added up. */
function integerCase(seed) {
  const { integer } = seededRandom(seed), [sacks, size] = [7, 10];
  const [first, second, weights] = times(3, () => times(sacks * size, () => integer(1, 1000)));
  const efficient = (points) => {
    let best = -1;
    return points.sort((a, b) => b[0] - a[0] || b[1] - a[1]).filter(([, y]) =>
      y > best && (best = y, true)
    );
  };
  let frontier = [[0, 0]], rules = "";
  for (let sack = 0; sack < sacks; sack++) {
    const items = times(size, (j) => sack * size + j);
    const sum = (row, set) => items.reduce((sum, j, bit) => sum + (set >> bit & 1) * row[j], 0);
    const room = sum(weights, -1) >> 1;
    const own = efficient(
      times(2 ** size, (set) => set).filter((set) => sum(weights, set) <= room)
        .map((set) => [sum(first, set), sum(second, set)]),
    );
    frontier = efficient(frontier.flatMap(([x, y]) => own.map(([u, v]) => [x + u, y + v])));
    rules += `s.t. room${sack}: ${
      items.map((j) => `${weights[j]} * x[${j}]`).join(" + ")
    } <= ${room};\n`;
  }
  return {
    text: `var x{0..${sacks * size - 1}} binary;\n` +
      `maximize a: ${total(first)};\nmaximize b: ${total(second)};\n${rules}`,
    assertRight: (model, result) => assertFrontier(model, result, frontier),
    assertHonest: (model, result) => assertHonestPartial(model, result, frontier),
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
