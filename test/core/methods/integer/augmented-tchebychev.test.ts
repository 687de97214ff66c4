import assert from "node:assert/strict";
import { ENUMERATION_EXAMPLE, lp, scatteredPoints } from "../../../support/known-models.ts";
import { cornerOf, trace } from "./trace.ts";

const method = "augmented-tchebychev";

/** Holzmann and Smith, section 4: an ellipse, whose half-axes are printed unsquared, or a polygon. */
const PAPER_EXAMPLE = {
  model: lp(`min multi-objectives a: x b: y
    st x + y + 20 ellipse <= 32
    x - y + 20 ellipse <= 28
    - x + y + 20 ellipse <= 18
    - x - y + 20 ellipse <= 14
    y + 20 ellipse <= 23
    1.5 x + y + 20 ellipse >= 9
    0.4 x + y - 20 ellipse <= 8
    y + 20 ellipse >= 4
    bounds x <= 10
    1 <= y <= 7
    generals x y
    binaries ellipse
    end`),
  frontier: [[2, 6], [3, 5], [4, 2], [5, 1]],
};

/** The maximal bounds above the ideal point that no point lies below, by trying every combination. */
function finalBoxCount(frontier) {
  const isFree = (bound) => !frontier.some((point) => point.every((x, k) => x < bound[k]));
  const candidates = frontier[0].reduce((bounds, _, k) => {
    const levels = [...new Set(frontier.map((point) => point[k]))].sort((a, b) => a - b).slice(1);
    return bounds.flatMap((bound) => [...levels, Infinity].map((level) => [...bound, level]));
  }, [[]]);
  return candidates.filter((bound) =>
    isFree(bound) && bound.every((x, k) => x === Infinity || !isFree(bound.with(k, x + 1)))
  ).length;
}

Deno.test("BOX follows the paper's seven iterations on either solver", async () => {
  for (const oracle of ["tree", "highs"]) {
    const { steps } = await trace(PAPER_EXAMPLE, method, { variant: "box", oracle });
    assert.deepEqual(steps.map(cornerOf), [[11, 8], [4, 8], [3, 8], [3, 6], [4, 5], [11, 2], [
      5,
      2,
    ]]);
    assert.deepEqual(
      steps.map(({ point }) => point),
      [[4, 2], [3, 5], [2, 6], [2, 6], [4, 2], [5, 1], [5, 1]],
    );
  }
});

Deno.test("the norm and its added sum have the same weights, inverse to the box's widths", async () => {
  const { steps: [{ weights, pieces }] } = await trace(PAPER_EXAMPLE, method);
  assert.deepEqual(weights, [7n, 9n]);
  assert.equal(pieces[0].weights[0] * 9n, pieces[1].weights[1] * 7n);
});

Deno.test("two objectives take 2N − 1 iterations", async () => {
  for (let seed = 0; seed < 8; seed++) {
    const example = scatteredPoints(seed, { dimension: 2, count: 12 });
    for (const variant of ["box", "box-nbr"]) {
      const { steps } = await trace(example, method, { variant });
      assert.equal(steps.length, 2 * example.frontier.length - 1);
    }
  }
});

Deno.test("BOX-NBR takes one hit per point and one miss per final box, and BOX no fewer", async () => {
  for (let seed = 0; seed < 12; seed++) {
    const [dimension, levels] = [3 + seed % 2, seed < 6 ? 7 : undefined];
    const example = scatteredPoints(seed, { dimension, count: 8, levels });
    const n = example.frontier.length;
    const { steps } = await trace(example, method);
    assert.equal(steps.length, n + finalBoxCount(example.frontier));
    const nested = (await trace(example, method, { variant: "box" })).steps.length;
    assert.ok(nested >= steps.length && nested <= (dimension ** (n + 1) - 1) / (dimension - 1));
  }
});

Deno.test("every optimum is efficient, even that of an empty box", async () => {
  for (let seed = 0; seed < 10; seed++) {
    const example = scatteredPoints(seed, { dimension: 3, count: 25 });
    const { steps } = await trace(example, method);
    const efficient = new Set(example.frontier.map(String));
    assert.ok(steps.every(({ point }) => efficient.has(String(point))));
  }
});

Deno.test("weights too large for floats are rounded, and a box still takes one solve", async () => {
  for (const oracle of ["tree", "highs"]) {
    const { steps } = await trace(ENUMERATION_EXAMPLE, method, { oracle });
    assert.equal(steps.length, 7 + finalBoxCount(ENUMERATION_EXAMPLE.frontier));
    assert.ok(steps.every(({ weights }) => weights.every((weight) => weight <= 100n)));
  }
});
