// Seeded models with two objectives, general integers and continuous variables, and their frontiers by
// enumeration: every vertex of every slice, by Cramer's rule on small whole numbers, which is exact.
import assert from "node:assert/strict";
import { assertSolves } from "./mixed-models.ts";
import { seededRandom } from "./random-models.ts";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const dot = (a, b) => a.reduce((sum, value, j) => sum + value * b[j], 0);
const linear = (coefficients, constant = 0) => (
  { kind: "linear", constant, indices: [...coefficients.keys()], coefficients }
);

/** Feasible and bounded. With `binary`, the integers are 0 or 1. Small `largest` gives many ties. */
export function slicedModel(seed, { integers = 3, continuous = 3, binary = false, largest } = {}) {
  const { integer, pick } = seededRandom(seed);
  const size = largest ?? pick([2, 4, 9, 30]);
  const variables = times(integers + continuous, (j) => {
    const lower = binary && j < integers ? 0 : pick([0, 0, -1]);
    const width = j >= integers ? integer(1, 4) : binary ? 1 : integer(1, 3);
    return { name: `x${j}`, lower, upper: lower + width, integer: j < integers };
  });
  const planted = variables.map(({ lower, upper }) => integer(lower, upper));
  const draw = () => variables.map(() => integer(-size, size));
  const constraints = times(integer(1, 4), (i) => {
    const row = draw(), level = dot(row, planted), isEquation = integer(0, 7) === 0;
    const [lower, upper] = isEquation ? [level, level] : [-Infinity, level + integer(0, 3 * size)];
    return { name: `c${i}`, expression: linear(row), lower, upper };
  });
  const first = draw(), second = draw().map((value, j) => value - pick([0, 1, 1]) * first[j]);
  const objectives = [first, second].map((row, k) => {
    const sign = pick([1, 1, -1]);
    const expression = linear(row.map((value) => sign * value + 0), pick([0, 7]));
    return { name: `z${k}`, sense: sign > 0 ? "min" : "max", expression };
  });
  return { name: "sliced", variables, constraints, objectives };
}

/** The model with its objectives, rows and continuous variables all in units `factor` times smaller. */
export function rescaled(model, factor) {
  const grow = (value) => Number.isFinite(value) ? Number((value * factor).toPrecision(15)) : value;
  const sides = (old) => ({ ...old, lower: grow(old.lower), upper: grow(old.upper) });
  const restate = (old) => {
    const { indices, coefficients, constant } = old.expression;
    const grown = coefficients.map((a, i) => model.variables[indices[i]].integer ? grow(a) : a);
    return {
      ...old,
      expression: { ...old.expression, coefficients: grown, constant: grow(constant) },
    };
  };
  return {
    ...model,
    variables: model.variables.map((variable) => variable.integer ? variable : sides(variable)),
    constraints: model.constraints.map((row) => restate(sides(row))),
    objectives: model.objectives.map(restate),
  };
}

export function determinant(rows) {
  if (rows.length === 0) return 1;
  const minor = (j) => determinant(rows.slice(1).map((row) => row.toSpliced(j, 1)));
  return rows[0].reduce((sum, value, j) => sum + (j % 2 ? -1 : 1) * value * minor(j), 0);
}

export const subsets = (list, size) =>
  size === 0
    ? [[]]
    : list.flatMap((item, i) =>
      subsets(list.slice(i + 1), size - 1).map((rest) => [item, ...rest])
    );

/** For a `slicedModel`: the chain of each feasible slice, with both objectives minimised. */
export function sliceChains({ variables, constraints, objectives }) {
  const count = variables.filter(({ integer }) => integer).length;
  let assignments = [[]];
  for (const { lower, upper } of variables.slice(0, count)) {
    assignments = assignments.flatMap((x) => times(upper - lower + 1, (i) => [...x, lower + i]));
  }
  const real = variables.slice(count);
  return assignments.map((x) => {
    const planes = [
      ...real.map((variable, j) => ({
        ...variable,
        row: real.map((_, i) => +(i === j)),
        fixed: 0,
      })),
      ...constraints.map(({ expression: { coefficients }, ...sides }) => (
        { ...sides, row: coefficients.slice(count), fixed: dot(x, coefficients) }
      )),
    ].flatMap(({ row, lower, upper, fixed }) => [
      { row, side: upper - fixed },
      { row: row.map((value) => -value), side: fixed - lower },
    ]).filter(({ side }) => side < Infinity);
    return lowerChain(
      subsets(planes, real.length).flatMap((tight) => {
        const signed = determinant(tight.map(({ row }) => row)), scale = Math.abs(signed);
        const y = real.map((_, j) =>
          Math.sign(signed) * determinant(tight.map(({ row, side }) => row.with(j, side)))
        );
        if (scale === 0 || planes.some(({ row, side }) => dot(row, y) > side * scale)) return [];
        return [
          objectives.map(({ sense, expression: { coefficients, constant } }) =>
            (sense === "min" ? 1 : -1) *
            (scale * constant + dot([...x.map((value) => value * scale), ...y], coefficients)) /
            scale
          ),
        ];
      }),
    );
  }).filter((chain) => chain.length > 0);
}

function lowerChain(points) {
  const chain = [];
  for (const c of points.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (chain.length > 0 && c[1] >= chain.at(-1)[1]) continue;
    const bends = (a, b) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) > 0;
    while (chain.length > 1 && !bends(chain.at(-2), chain.at(-1))) chain.pop();
    chain.push(c);
  }
  return chain;
}

export const edgesOf = (chains) =>
  chains.flatMap((chain) =>
    chain.length === 1 ? [[chain[0], chain[0]]] : chain.slice(1).map((to, i) => [chain[i], to])
  );

const between = ([a, b], share) => a.map((level, k) => level + share * (b[k] - level));

/** The least that the other objective can be on these edges, while objective k is at most `limit`. */
function leastOther(edges, k, limit) {
  return edges.reduce((least, edge) => {
    const [near, far] = k === 0 ? edge : edge.toReversed();
    if (near[k] > limit) return least;
    const share = far[k] <= limit ? 1 : (limit - near[k]) / (far[k] - near[k]);
    return Math.min(least, between([near, far], share)[1 - k]);
  }, Infinity);
}

/** The result's points and segments as edges with both objectives minimised, in units of `unit`. */
export function resultEdges({ objectives, points, segments }, unit = 1) {
  const levels = ({ values }) =>
    values.map((value, k) => (objectives[k].sense === "min" ? value : -value) / unit);
  return [
    ...points.map((point) => [point, point]),
    ...segments.map(({ from, to }) => [from, to]),
  ].map((ends) => Object.assign(ends.map(levels), { ends }));
}

/** Every edge is weakly dominated by `by`, once it is made worse by `margins`. */
export function assertCovered(edges, by, margins, label = "") {
  for (const edge of edges) {
    // What is hardest to cover lies at an end, or just before a corner of the cover.
    const shares = [0, 1].flatMap((k) =>
      by.flat().map((corner) =>
        (corner[k] - 2 * margins[k] - edge[0][k]) / (edge[1][k] - edge[0][k])
      )
    );
    for (const share of [0, 0.5, 1, ...shares.filter((share) => share > 0 && share < 1)]) {
      const [x, y] = between(edge, share);
      assert.ok(leastOther(by, 0, x + margins[0]) <= y + margins[1], `${label}: misses ${[x, y]}`);
    }
  }
}

/** The pieces hold true solutions, and those that claim a proof are efficient, open ends apart. */
export function assertSoundPieces(
  model,
  result,
  truth,
  { unit = 1, slack = 1e-6, label = "" } = {},
) {
  const isBeaten = (point, by) =>
    [0, 1].some((k) => leastOther(truth, k, point[k] + 1e-11) < point[1 - k] - by);
  for (const edge of resultEdges(result, unit)) {
    const [from, to] = edge.ends;
    for (const { values, solution } of edge.ends) {
      model.objectives.forEach((goal, k) =>
        assertSolves({ ...model, objectives: [goal] }, { values: [values[k]], solution }, label)
      );
    }
    for (const { name } of model.variables.filter(({ integer }) => integer)) {
      assert.equal(
        from.solution[name],
        to.solution[name],
        `${label}: ${name} changes on a segment`,
      );
    }
    assert.ok(from === to || (edge[0][0] < edge[1][0] && edge[0][1] > edge[1][1]), label);
    if (!from.proven) continue;
    assert.ok(!isBeaten(between(edge, 0.5), slack), `${label}: ${edge} is dominated`);
    edge.forEach((end, i) => {
      const isOpen = edge.ends[i].open ?? false;
      assert.equal(isBeaten(end, isOpen ? 1e-9 : slack), isOpen, `${label}: is ${end} open?`);
    });
  }
}

/** The result is the nondominated part of the chains, with the right open ends and nothing twice. */
export function assertSlicedFrontier(model, result, chains, settings = {}) {
  const { unit = 1, slack = 1e-6, label = "" } = settings;
  assert.equal(result.status, "complete", `${label}: ${result.status}, ${result.detail}`);
  const [truth, found] = [edgesOf(chains), resultEdges(result, unit)];
  assert.ok(found.every(({ ends }) => ends.every(({ proven }) => proven)), label);
  assertSoundPieces(model, result, truth, settings);
  assertCovered(truth, found, [slack, slack], label);
  found.sort((a, b) => a[0][0] + a[1][0] - b[0][0] - b[1][0]).slice(1).forEach(
    ([start, end], i) => {
      const [x, y] = found[i][1], isApart = start[0] > x + 1e-9 || start[1] < y - 1e-9;
      assert.ok(start[0] >= x - slack && start[1] <= y + slack, `${label}: overlap at ${start}`);
      const areSegments = end[0] > start[0] && x > found[i][0][0];
      assert.ok(isApart || areSegments, `${label}: the point ${start} is a segment's end too`);
    },
  );
}
