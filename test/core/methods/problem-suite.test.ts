// One set of problems that every method and variant must solve.
import assert from "node:assert/strict";
import { solve } from "../../../src-core/mod.ts";
import { assertFrontier } from "../../support/frontier-checks.ts";
import { ENUMERATION_EXAMPLE, lp, oneOf, PARTITIONER_EXAMPLE } from "../../support/known-models.ts";
import { fits, nameOf, VARIANTS } from "../../support/method-variants.ts";

const PROBLEMS = {
  "an unsupported point": PARTITIONER_EXAMPLE,
  "three objectives": ENUMERATION_EXAMPLE,
  "bare variables without a worst value": {
    model: lp("min multi-objectives a: x b: y\nst x + y >= 1\ngenerals x y\nend"),
    frontier: [[0, 1], [1, 0]],
  },
  "three objectives without a worst value": {
    model: lp("min multi-objectives a: x b: y c: z\nst x + y + z >= 2\ngenerals x y z\nend"),
    frontier: [[2, 0, 0], [0, 2, 0], [0, 0, 2], [1, 1, 0], [1, 0, 1], [0, 1, 1]],
  },
  "constants in the objectives": {
    model: lp(`min multi-objectives a: 2 x + y + 1 b: x + 3 y - 0.25
      st x + y >= 2
      generals x y
      end`),
    frontier: [[3, 5.75], [4, 3.75], [5, 1.75]],
  },
  "an equation and a decimal row": {
    model: lp(`max multi-objectives p: 3 a + 2 b - 4 c q: a + b + 2 c
      st a + b + c = 2
      a + 0.4 b <= 1.5
      generals a b c
      end`),
    frontier: [[5, 2], [-1, 3], [-8, 4]],
  },
  "goals that do not conflict": {
    model: lp("max multi-objectives a: x + y b: 2 x + y\nbinaries x y\nend"),
    frontier: [[2, 3]],
  },
  "a constant goal": {
    model: lp("max multi-objectives a: 7 b: 2 x + y\nbinaries x y\nend"),
    frontier: [[7, 3]],
  },
  "only constant goals": {
    model: lp("min multi-objectives a: 7 b: 0 x\nbinaries x\nend"),
    frontier: [[7, 0]],
  },
  "mixed senses": {
    model: lp("max gain: 3 x + 4 y\nmin cost: 2 x + 5 y\nbinaries x y\nend"),
    frontier: [[0, 0], [3, 2], [4, 5], [7, 7]],
  },
  "weakly dominated points at both ends": {
    model: oneOf([[0, 9], [0, 5], [0, 7], [2, 3], [2, 4], [8, 0], [4, 0], [6, 0]]),
    frontier: [[0, 5], [2, 3], [4, 0]],
  },
  "gaps that differ, where the printed weight of FPA* loses a point": {
    model: oneOf([[0, 1], [10, 0]]),
    frontier: [[0, 1], [10, 0]],
  },
  "a real difference of one millionth": {
    model: oneOf([[1, 1.000001], [2, 1]], "Maximize"),
    frontier: [[1, 1.000001], [2, 1]],
  },
  "steps of one on values near 1e7": {
    model: oneOf([[9999999, 10000001], [10000000, 10000000], [10000001, 9999999], [1e7, 1e7 + 1]]),
    frontier: [[9999999, 10000001], [10000000, 10000000], [10000001, 9999999]],
  },
  "free variables and negative values": {
    model: lp(`min multi-objectives a: x b: y
      st x + 2 y >= -7
      x - y <= 2
      y - x <= 4
      bounds x free y free
      generals x y
      end`),
    frontier: [[-5, -1], [-3, -2], [-1, -3]],
  },
  "fractional bounds on integers": {
    model: lp("min multi-objectives a: x b: -x\nbounds -1.5 <= x <= 0.9\ngenerals x\nend"),
    frontier: [[-1, 1], [0, 0]],
  },
  "values beyond what a solver's tolerance resolves": {
    model: lp(`min multi-objectives a: x b: y
      st 2 x + 2 y >= 4000000000003
      bounds x >= 1000000000000 y >= 1000000000000
      generals x y
      end`),
    frontier: [[1e12, 1e12 + 2], [1e12 + 1, 1e12 + 1], [1e12 + 2, 1e12]],
  },
  "a single objective": {
    model: lp("max 5 x + 4 y\nst 6 x + 4 y <= 24\nx + 2 y <= 6\ngenerals x y\nend"),
    frontier: [[20]],
  },
};

for (const variant of VARIANTS) {
  Deno.test(`${nameOf(variant)} solves the problem suite`, async () => {
    for (const [name, { model, frontier }] of Object.entries(PROBLEMS)) {
      if (fits(variant, model)) assertFrontier(model, await solve(model, variant), frontier, name);
    }
  });

  Deno.test(`${nameOf(variant)} names an unbounded objective that a sum would hide`, async () => {
    const models = [
      ["min multi-objectives up: x down: -x\nbounds x free\ngenerals x\nend", /^(up|down)$/],
      ["min multi-objectives up: x down: -x\ngenerals x\nend", /^down$/],
      ["min cost: 3 x + b\nmax gain: x - b\nbinaries b\ngenerals x\nend", /^gain$/],
    ];
    for (const [text, objective] of models) {
      const { status, unbounded, points } = await solve(lp(text), variant);
      assert.deepEqual([status, unbounded.variables, points], ["unbounded", ["x"], []]);
      assert.match(unbounded.objective, objective);
    }
  });

  Deno.test(`${nameOf(variant)} calls a model infeasible though its objective has no limit`, async () => {
    const model = lp(`min multi-objectives a: -z b: x
      st spare: x + z >= 0
      half: x + y = 1
      same: x - y = 0
      generals x y z
      end`);
    const { status, conflict } = await solve(model, variant);
    assert.equal(status, "infeasible");
    assert.deepEqual([conflict.constraints, conflict.minimal], [["half", "same"], true]);
  });
}
