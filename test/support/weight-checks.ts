// Every course of the two searches by weights, and what either must give for a known hull.
import assert from "node:assert/strict";
import { solve, weigh } from "../../src-core/mod.ts";
import { lp } from "./known-models.ts";
import { nameOf } from "./method-variants.ts";
import { assertFaces, assertSameVectors, assertWeights, rescaled } from "./upper-images.ts";

export const dichotomic = (options = {}) => ({ method: "dichotomic-search", options });
export const decomposition = (options = {}) => ({ method: "weight-set-decomposition", options });

const COURSES = [
  dichotomic(),
  decomposition(),
  dichotomic({ variant: "dummy" }),
  decomposition({ order: "breadth" }),
  dichotomic({ variant: "rays" }),
  dichotomic({ ties: "lexicographic" }),
  decomposition({ ties: "everywhere" }),
  dichotomic({ variant: "balloon" }),
  decomposition({ ties: "later" }),
  dichotomic({ variant: "dummy", distance: 1 }),
];

export function weighingsFor({ objectives, variables }) {
  const isBoxed = variables.every(({ lower, upper }) => Number.isFinite(upper - lower));
  return COURSES.filter(({ method, options }) =>
    method === "dichotomic-search"
      ? isBoxed || options.variant !== "balloon"
      : objectives.length === 3
  );
}

/** Solves the model with its objectives rescaled by `exponents`. No `hull` means no solution. */
export async function assertFindsHull(original, hull, settings, label, exponents = []) {
  const model = rescaled(original, original.objectives.map((_, k) => exponents[k] ?? 0));
  label = `${label}, ${nameOf(settings)}, rescaled by [${exponents}]`;
  const map = await weigh(model, settings);
  const status = !hull ? "infeasible" : hull.isUnbounded ? "unbounded" : "complete";
  assert.deepEqual([map.status, map.reason, map.detail], [status, undefined, undefined], label);
  if (!hull) return assert.deepEqual(map.points, [], label);

  const isLinear = !model.variables.some(({ integer }) => integer);
  assert.equal(map.supportedOnly, !isLinear, label);
  if (hull.isUnbounded) assertDirections(map.unbounded.directions, hull, label, exponents);
  if (isLinear || !hull.isUnbounded) assertWeights(model, map, hull, label, exponents);
  if (isLinear && !hull.isUnbounded && model.objectives.length > 2) {
    assertFaces(await solve(model, settings), hull, label, exponents);
  }
}

function assertDirections(found, hull, label, exponents) {
  // A cone that holds a whole line has no extreme directions to compare with.
  if (hull.points.length === 0) return assert.ok(found.length > 0, label);
  const inOldUnits = found.map((direction) => {
    const old = direction.map((x, k) => x / 10 ** (exponents[k] ?? 0));
    return old.map((x) => x / Math.max(...old.map(Math.abs)));
  });
  assertSameVectors(inOldUnits, hull.directions, `${label}, directions`);
}

/** An assignment problem with one square matrix of costs for each objective. */
export function assignment(matrices, { integer = true } = {}) {
  const sides = [...matrices[0].keys()], cells = sides.flatMap((i) => sides.map((j) => [i, j]));
  const name = ([i, j]) => `x${i + 1}_${j + 1}`;
  const goals = matrices.map((costs, k) =>
    `z${k}: ${cells.map(([i, j]) => `${costs[i][j]} ${name([i, j])}`).join(" + ")}`
  );
  const rows = [0, 1].flatMap((axis) =>
    sides.map((i) => `${cells.filter((cell) => cell[axis] === i).map(name).join(" + ")} = 1`)
  );
  return lp(`min multi-objectives ${goals.join("\n")}
    st ${rows.join("\n")}
    bounds ${cells.map((cell) => `${name(cell)} <= 1`).join("\n")}
    ${integer ? `generals ${cells.map(name).join(" ")}` : ""}
    end`);
}

export const relaxed = (model) => (
  { ...model, variables: model.variables.map((variable) => ({ ...variable, integer: false })) }
);

/** Of a polygon of three weights, in the first two; positive if its corners run anticlockwise. */
export function areaOf(corners) {
  return corners.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = corners[(i + 1) % corners.length];
    return sum + (x * nextY - nextX * y) / 2;
  }, 0);
}

/** However a run ended, each point is best at all the weights that it is given. */
export function assertBestAtItsWeights(model, { points }, rivals, label) {
  const signs = model.objectives.map(({ sense }) => sense === "min" ? 1 : -1);
  for (const { values, weights } of points) {
    for (const corner of weights) {
      const sum = (y) => y.reduce((total, value, k) => total + signs[k] * corner[k] * value, 0);
      const best = Math.min(...rivals.map(sum));
      assert.ok(sum(values) <= best + 1e-9 * (1 + Math.abs(best)), `${label}: ${values} loses`);
    }
  }
}
