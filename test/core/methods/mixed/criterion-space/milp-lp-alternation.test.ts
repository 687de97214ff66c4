import assert from "node:assert/strict";
import { solve } from "../../../../../src-core/mod.ts";
import { assertHonestStop, assertNear, recordingFloats } from "../../../../support/branching.ts";
import { ALTERNATION_VARIANTS, chainsModel, outline } from "../../../../support/criterion-space.ts";
import { lp } from "../../../../support/known-models.ts";
import { assertSlicedFrontier } from "../../../../support/sliced-models.ts";

const method = "milp-lp-alternation";

/** The result, its MILPs after the opening four, and its LPs by the chain that they are about. */
async function counted(chains, options) {
  const model = chainsModel(chains), { log, createFloatOracle } = recordingFloats();
  const result = await solve(model, { method, options, createFloatOracle });
  const picks = chains.map((_, i) => model.variables.findIndex(({ name }) => name === `y${i}`));
  const lps = picks.map((j) => log.filter(({ bounds }) => bounds?.lower[j] === 1));
  const milps = log.filter((query) => !lps.flat().includes(query)).slice(4);
  return { model, result, milps, lps: lps.map(({ length }) => length) };
}

Deno.test("unbounded integers are refused, and bounded ones repeat one segment", async () => {
  const model = (more) =>
    lp(`min multi-objectives f: x g: y
      st a: x + y >= 1 b: x - n <= 0 c: n >= 1 ${more}
      general n
      end`);
  await assert.rejects(async () => await solve(model(""), { method }), /bounds .* "n" lacks one/);
  for (const variant of ALTERNATION_VARIANTS) {
    assertNear(outline(await solve(model("d: n <= 5"), variant)), [[[0, 1], [1, 0]]]);
  }
});

Deno.test("the point that the printed algorithm loses is found", async () => {
  const model = chainsModel([[[0, 20], [20, 0]], [[4, 18], [16, 0]], [[6, 13]]]);
  for (const variant of ["ideal-point", "all", "some"]) {
    assertNear(outline(await solve(model, { method, options: { variant } })), [
      [[0, 20], [6, 14, "open"]],
      [[6, 13]],
      [[7, 13, "open"], [8, 12]],
      [[8, 12], [16, 0]],
    ]);
  }
});

Deno.test("a chain that starts east of the sweep does not hide a later slice", async () => {
  // As above, but the second slice is met high up, so the sweep goes on to the point.
  const chains = [[[0, 20], [20, 0]], [[4, 18], [14, 3]], [[6, 13]], [[16, 0]]];
  const { model, result } = await counted(chains, { variant: "all" });
  assertSlicedFrontier(model, result, chains);
});

const HIDDEN = [[[0, 20], [20, 0]], [[11, 19], [12, 15], [14, 12], [18, 11]], [[15, 2]]];

Deno.test("a slice whose ideal point is dominated costs two LPs", async () => {
  const { model, result, lps } = await counted(HIDDEN, {});
  assertSlicedFrontier(model, result, HIDDEN);
  assert.equal(lps[1], 2);
});

Deno.test("each MILP has one more no-good row and no higher limit, in every variant", async () => {
  for (const { options } of ALTERNATION_VARIANTS) {
    const { milps } = await counted(HIDDEN, options);
    assert.deepEqual(milps.map(({ rows }) => rows.length), [1, 2, 3]);
    assertNear(milps.map(({ limits }) => limits), [[20, 20], [20, 19], [20, 2]]);
  }
});

Deno.test("skipping inequalities saves LPs, and is partial wherever it could have lost", async () => {
  const chains = [[[0, 30], [10, 19], [20, 9], [30, 0]], [[1, 29.5], [29, 1]], [[14, 13]]];
  const [all, some] = [
    await counted(chains, { variant: "all" }),
    await counted(chains, { variant: "some" }),
  ];
  assertSlicedFrontier(all.model, all.result, chains);
  assertHonestStop(some.model, some.result, all.result, chains, "some");
  assert.ok(some.lps[1] < all.lps[1]);
});

Deno.test("a range is swept alone, and the rest stays open", async () => {
  const chains = [0, 10, 20, 30].map((x) => [[x, 40 - x], [x + 6, 36 - x]]);
  const [whole, part] = [await counted(chains, {}), await counted(chains, { range: "11:23" })];
  assertHonestStop(part.model, part.result, whole.result, chains, "range");
  assertNear(outline(part.result).filter(([[x]]) => x >= 10 && x <= 20), [
    [[10, 30], [16, 26]],
    [[20, 20], [26, 16]],
  ]);
  const isOutside = ({ lower, upper }) => upper[0] <= 11 + 1e-6 || lower[0] >= 23 - 1e-6;
  assert.ok(part.result.openRegions.every(isOutside));
  await assert.rejects(() => counted(chains, { range: "5:1" }), /LOW:HIGH/);
});

Deno.test("a program on which HiGHS's presolve would loop is solved", async () => {
  const chains = [
    [[11, 9], [12, 6]],
    [[6, 11], [8, 8]],
    [[6, 16], [8, 13], [12, 9]],
    [[8, 13], [11, 9], [12, 8]],
  ];
  const { model, result } = await counted(chains, { variant: "all" });
  assertSlicedFrontier(model, result, chains);
});
