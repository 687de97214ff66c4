// For the two criterion-space methods: their variants, and models whose frontiers have closed forms.
import { resultEdges } from "./sliced-models.ts";
import { lp } from "./known-models.ts";
import { seededRandom } from "./random-models.ts";

export const BOXED_VARIANTS = ["recursive-sis", "basic", "multi-box", "sis", "recursive"]
  .map((variant) => ({ method: "boxed-line", options: { variant } }));

export const ALTERNATION_VARIANTS = ["ideal-point", "all"]
  .map((variant) => ({ method: "milp-lp-alternation", options: { variant } }));

export const EXACT_VARIANTS = [...BOXED_VARIANTS, ...ALTERNATION_VARIANTS];

const term = (factor, name) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`;

/** One slice for each convex chain of points: a binary picks it, and weights mix its vertices. */
export function chainsModel(chains) {
  const weights = chains.map((chain, i) => chain.map((_, j) => `w${i}_${j}`));
  const goal = (k) => chains.flat().map((point, j) => term(point[k], weights.flat()[j])).join(" ");
  const picks = chains.map((_, i) => `y${i}`);
  return lp(`min multi-objectives
    f: ${goal(0)}
    g: ${goal(1)}
    st one: ${picks.join(" + ")} = 1
    ${weights.map((names, i) => `mix${i}: ${names.join(" + ")} - y${i} = 0`).join("\n")}
    binaries ${picks.join(" ")}
    end`);
}

/** Convex chains on a small grid, so that many cross, touch or overlap. */
export function randomChains(seed, count = 6) {
  const { integer, pick } = seededRandom(seed), size = pick([2, 4, 8]);
  return Array.from({ length: count }, () => {
    const steps = Array.from({ length: integer(0, 3) }, () => [integer(1, size), integer(1, size)])
      .sort((a, b) => b[1] / b[0] - a[1] / a[0]);
    const x = integer(0, 3 * size), chain = [[x, 4 * size - x + integer(0, size) + steps.length]];
    for (const [east, south] of steps) {
      chain.push([chain.at(-1)[0] + east, chain.at(-1)[1] - south]);
    }
    return chain;
  });
}

const RIGHT_ANGLE = [1, 0];

/** Perini et al., §7: the line x1 + x2 = 0 within ±k, and cones whose apexes lie `depth` beneath it. */
export function conesModel({ k, depth, cones }) {
  const picks = cones.map((_, i) => `y${i + 1}`);
  const walls = cones.flatMap(({ at, slopes }, i) =>
    slopes.map((slope, side) =>
      `wall${i}_${side}: ${slope} x1 + ${1 - slope} x2 - ${2 * k} ${picks[i]} >= ` +
      (slope * at - (1 - slope) * (at + depth) - 2 * k)
    )
  );
  return lp(`min multi-objectives
    f: x1
    g: x2
    st one: y0 + ${picks.join(" + ")} = 1
    line: x1 + x2 - ${2 * k} y0 >= ${-2 * k}
    ${walls.join("\n")}
    bounds
    ${-k} <= x1 <= ${k}
    ${-k} <= x2 <= ${k}
    binaries y0 ${picks.join(" ")}
    end`);
}

/** Algorithms 8 and 9. `upright` is the chance that a cone is a right angle. */
export function randomWidthCones(seed, count, upright = 0.05) {
  const { next } = seededRandom(seed), k = 5 * (count + 1), depth = k / (count + 1) - 1 / 2;
  const cones = Array.from({ length: count }, (_, i) => ({
    at: -k + depth / 2 + i * (2 * depth + 1),
    slopes: next() < upright ? RIGHT_ANGLE : [(3 + next()) / 4, next() / 4],
  }));
  return { k, depth, cones };
}

/** Algorithm 7, with a depth that fits any number of cones. */
export function fixedWidthCones(seed, count) {
  const { next } = seededRandom(seed), k = 5 * (count + 1), depth = k / (count + 1);
  const room = (2 * k - depth) / count, cones = [];
  for (let i = 0, free = -k; i < count; i++) {
    const [least, most] = [Math.max(-k + i * room, free), -k + (i + 1) * room];
    cones.push({ at: least + next() * (most - least), slopes: RIGHT_ANGLE });
    free = cones[i].at + depth + 1e-3;
  }
  return { k, depth, cones };
}

/** The frontier of a `conesModel`, in the form of `outline`. */
export function conesOutline({ k, depth, cones }) {
  const pieces = [];
  let start = [-k, k];
  for (const { at, slopes: [steep, flat] } of cones) {
    const apex = [at, -at - depth], mark = steep === 1 ? ["open"] : [];
    const [west, east] = [
      at - depth * (1 - steep) / (2 * steep - 1),
      at + depth * (1 - flat) / (1 - 2 * flat),
    ].map((x) => [x, -x, ...mark]);
    pieces.push([start, west], ...steep === 1 ? [[apex]] : [[west, apex], [apex, east]]);
    start = east;
  }
  return [...pieces, [start, [k, -k]]];
}

/** From west to east, each piece as its one or two ends: `[x, y]`, or `[x, y, "open"]`. */
export function outline(result) {
  return resultEdges(result)
    .sort((a, b) => a[0][0] + a[1][0] - b[0][0] - b[1][0])
    .map((edge) =>
      [...new Set(edge.ends)].map(({ open }, i) => [...edge[i], ...open ? ["open"] : []])
    );
}
