import assert from "node:assert/strict";
import { solve } from "../../../../../src-core/mod.ts";
import { assertNear, recordingFloats } from "../../../../support/branching.ts";
import {
  BOXED_VARIANTS,
  chainsModel,
  conesModel,
  fixedWidthCones,
  outline,
  randomWidthCones,
} from "../../../../support/criterion-space.ts";
import { lp } from "../../../../support/known-models.ts";
import { assertSlicedFrontier } from "../../../../support/sliced-models.ts";

const method = "boxed-line";

/** The result, and the MILPs after the opening four by their kind. */
async function counted(model, variant) {
  const { log, createFloatOracle } = recordingFloats();
  const result = await solve(model, { method, options: { variant }, createFloatOracle });
  const isMilp = ({ bounds }) =>
    !bounds ||
    model.variables.some(({ integer }, j) => integer && bounds.lower[j] < bounds.upper[j]);
  const milps = log.filter(isMilp).slice(4), sums = milps.filter((q) => q.weights.every(Boolean));
  // Only the second stage of a lexicographic solve has a single objective and two limits.
  const lexicographic = milps.filter((q) => !sums.includes(q) && q.limits.every(Number.isFinite));
  const noGood = sums.filter(({ rows }) => rows).length;
  const counts = {
    lexicographic: lexicographic.length,
    weighted: sums.length - noGood,
    noGood,
    atOpenEnds: milps.length - sums.length - 2 * lexicographic.length,
  };
  return { result, counts, milps: milps.length };
}

Deno.test("the worked examples have their pieces and open ends in every variant", async () => {
  const cones = [[-23, 5 / 6, 1 / 4], [-10, 1, 0], [3, 3 / 4, 1 / 8]]
    .map(([at, ...slopes]) => ({ at, slopes }));
  const upright = [-5, 2].map((at) => ({ at, slopes: [1, 0] }));
  for (const variant of BOXED_VARIANTS) {
    assertNear(outline(await solve(conesModel({ k: 26, depth: 6, cones }), variant)), [
      [[-26, 26], [-24.5, 24.5]],
      [[-24.5, 24.5], [-23, 17]],
      [[-23, 17], [-14, 14]],
      [[-14, 14], [-10, 10, "open"]],
      [[-10, 4]],
      [[-4, 4, "open"], [0, 0]],
      [[0, 0], [3, -9]],
      [[3, -9], [10, -10]],
      [[10, -10], [26, -26]],
    ]);
    assertNear(outline(await solve(conesModel({ k: 8, depth: 2, cones: upright }), variant)), [
      [[-8, 8], [-5, 5, "open"]],
      [[-5, 3]],
      [[-3, 3, "open"], [2, -2, "open"]],
      [[2, -4]],
      [[4, -4, "open"], [8, -8]],
    ]);
  }
});

Deno.test("a gap costs two lexicographic solves, and a spanning segment one and a sum", async () => {
  for (const variant of ["basic", "recursive"]) {
    const gap = await counted(chainsModel([[[0, 5]], [[5, 0]]]), variant);
    assert.deepEqual(gap.counts, { lexicographic: 2, weighted: 0, noGood: 0, atOpenEnds: 1 });
    const line = await counted(chainsModel([[[0, 5], [5, 0]], [[4, 4]]]), variant);
    assert.deepEqual(line.counts, { lexicographic: 1, weighted: 1, noGood: 0, atOpenEnds: 0 });
  }
});

Deno.test("the solves keep within Theorem 1 and Propositions 1 and 2", async () => {
  for (const cones of [randomWidthCones(1, 6, 0.2), fixedWidthCones(2, 5)]) {
    const n = cones.cones.length, gaps = cones.cones.filter(({ slopes }) => slopes[1] === 0).length;
    const pieces = 3 * n + 1 - gaps;
    // Our own: a strip beside each of a right angle's two open ends, and one beside its gap.
    const strips = 3 * gaps;
    const others = {
      basic: pieces * (pieces + 1) / 2 + 2 * (pieces - 1),
      recursive: 2 * pieces - 1,
    };
    for (const variant of ["basic", "recursive"]) {
      const { result, counts } = await counted(conesModel(cones), variant);
      const label = `${variant}: ${JSON.stringify(counts)}`;
      assert.equal(outline(result).length, pieces);
      assert.ok(counts.lexicographic <= pieces + 2 * gaps, label);
      assert.ok(counts.weighted <= others[variant], label);
      assert.ok(counts.weighted + counts.atOpenEnds <= others[variant] + strips, label);
    }
  }
});

Deno.test("corners in one slice settle all its edges with one no-good solve", async () => {
  const chains = [[[0, 16], [1, 9], [4, 4], [9, 1], [16, 0]], [[9, 9]]],
    model = chainsModel(chains);
  for (const variant of ["sis", "recursive-sis"]) {
    const { result, counts, milps } = await counted(model, variant);
    assertSlicedFrontier(model, result, chains);
    assert.deepEqual([counts.noGood, milps], [1, 1]);
  }
  assert.equal((await counted(model, "basic")).counts.weighted, 4);
});

Deno.test("a rival below the chord is followed, even if the corners' slice dominates it", async () => {
  for (const rival of [[6, 6], [2, 6]]) {
    const chains = [[[0, 16], [4, 4], [16, 0]], [rival]], model = chainsModel(chains);
    assertSlicedFrontier(model, (await counted(model, "sis")).result, chains);
  }
});

Deno.test("recursion ends where lines cross, also at the point it starts from", async () => {
  const fan = [[[0, 12], [12, 0]], [[3, 12], [9, 0]], [[0, 9], [12, 3]], [[5, 11], [7, 1]]];
  const weave = [[[0, 20], [20, 0]], [[2, 16], [14, 8]], [[8, 14], [16, 2]], [[5, 17], [9, 9]]];
  for (const chains of [fan, weave]) {
    const model = chainsModel(chains);
    assertSlicedFrontier(model, (await counted(model, "recursive")).result, chains);
  }
});

Deno.test("integers without bounds are solved", async () => {
  const model = lp(`min multi-objectives f: x g: y
    st a: x + y >= 1 b: x - n <= 0 c: n >= 1
    general n
    end`);
  for (const variant of BOXED_VARIANTS) {
    assertNear(outline(await solve(model, variant)), [[[0, 1], [1, 0]]]);
  }
});
