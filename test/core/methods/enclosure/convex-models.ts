// Made-up models and a stopping run, for the tests of the two convex methods.
import { readModel, Run } from "../../../../src-core/mod.ts";
import { Collection } from "../../../../src-core/run/collection.ts";
import { LOCAL_SOLVERS } from "../../../../src-core/run/local-solvers.ts";

export const modelOf = (text) => readModel(text, "made-up.mod").model;
export const absolute = (amount) => ({ amount, relative: false });

/** Intervals alone cannot tell: the first has no real solution, and the second only fractional ones. */
export const INFEASIBLE = [
  `var x >= -2, <= 2; var y >= -2, <= 2; var z integer >= 0, <= 2;
  minimize f: x + z; minimize g: y - z;
  s.t. disc: x^2 + y^2 <= 1; s.t. far: x + y >= 1.42;`,
  `var x >= 0, <= 1; var a binary; var b binary; var c binary;
  minimize f: x^2 + a; minimize g: b - x;
  s.t. ab: a + b = 1; s.t. bc: b + c = 1; s.t. ac: a + c = 1;`,
].map(modelOf);

/**
 * One of several ellipses is chosen. With `isJoint` they have one shape, and the model is convex as a
 * whole. The front is the nondominated part of their lower left arcs.
 */
export function ellipses(seed, isJoint) {
  let state = seed * 7919;
  const draw = (from, to) => {
    state = state * 48271 % 2147483647;
    return +(from + (to - from) * state / 2147483647).toFixed(2);
  };
  const shared = [draw(0.5, 2), draw(0.5, 2)];
  const parts = Array.from({ length: 4 }, (_, i) => ({
    centre: [i + draw(0, 1), 3 - i + draw(0, 2)],
    axes: isJoint ? shared : [draw(0.2, 3), draw(0.2, 3)],
  }));
  const chosen = (value) => parts.map((part, i) => `${value(part)} * b[${i}]`).join(" + ");
  const goal = (k) =>
    `${chosen(({ centre }) => centre[k])} + x[${k}] * (${
      isJoint ? shared[k] : chosen(({ axes }) => axes[k])
    })`;
  const isDominated = (y) =>
    parts.some(({ centre, axes }) =>
      Math.hypot(...centre.map((c, k) => Math.max(0, c - y[k]) / axes[k])) < 1 + 1e-9 &&
      Math.abs(Math.hypot(...centre.map((c, k) => (c - y[k]) / axes[k])) - 1) > 1e-12
    );
  const samples = (count) =>
    parts.flatMap(({ centre, axes }, i) =>
      Array.from({ length: count / 4 + 1 }, (_, step) => {
        const angle = 2 * Math.PI * step / count, x = [-Math.cos(angle), -Math.sin(angle)];
        const solution = { "x[0]": x[0], "x[1]": x[1], [`b[${i}]`]: 1 };
        return { values: centre.map((c, k) => c + axes[k] * x[k]), solution };
      })
    ).filter(({ values }) => !isDominated(values));
  return {
    name: `Ellipses(${seed})`,
    model: modelOf(`var x{0..1} >= -1, <= 1; var b{0..3} binary;
      minimize f: ${goal(0)}; minimize g: ${goal(1)};
      s.t. one: sum{i in 0..3} b[i] = 1; s.t. disc: x[0]^2 + x[1]^2 <= 1;`),
    front: (count) => samples(count).map(({ values }) => values),
    efficient: (count) => samples(count).map(({ solution }) => solution),
  };
}

/**
 * Stops a run once it has reported `count` points. Returns its result, and for every tenth of them the
 * enclosure that it showed then.
 */
export async function stoppedAfter(count, model, settings) {
  const collection = new Collection(), shown = [];
  let reported = 0;
  const run = new Run(model, { ...LOCAL_SOLVERS, ...settings }, (finding) => {
    collection.take(finding);
    if (!finding.point || ++reported > count) return;
    if (reported % Math.ceil(count / 10) === 0) shown.push(run.progress().enclosure);
    if (reported === count) run.stop();
  });
  const frontier = collection.frontier(model, run.method.name, await run.execute());
  return { frontier, shown };
}
