// For the two branching methods: every option that changes their course, models of their classes, and
// what a stopped run must satisfy.
import assert from "node:assert/strict";
import { createLocalFloatOracle } from "../../src-core/oracle/float/local-oracle.ts";
import { failing } from "./oracle-doubles.ts";
import { seededRandom } from "./random-models.ts";
import {
  assertCovered,
  assertSoundPieces,
  edgesOf,
  resultEdges,
  slicedModel,
} from "./sliced-models.ts";

const cold = { "warm-start": "none", "node-milps": "false" };

export const GENERAL_VARIANTS = [
  {},
  cold,
  { ...cold, "probing": "none", "pareto-branching": "false", "presolve": "none" },
  { ...cold, "probing": "none" },
  { ...cold, "probing": "all", "presolve": "all" },
  { ...cold, "node-milps": "true", "presolve": "dominating" },
  { ...cold, "node-milps": "true", "pareto-branching": "false", "probing": "none" },
  { ...cold, "gap-splitting": "true", "presolve": "singleton" },
  { "warm-start": "weighted-sum", "warm-effort": 0, "gap-splitting": "true" },
  { "warm-effort": 4, "warm-steps": 2, "gap-splitting": "true", "gap-width": 0.001 },
].map((options) => ({ method: "biobjective-branch-and-bound", options }));

export const BINARY_VARIANTS = [
  {},
  { cones: 1 },
  { cones: 2 },
  { cones: 32 },
  { "cones": 3, "pareto-branching": "plain" },
  { "cones": 1, "pareto-branching": "none" },
  { "cones": 4, "integer-branching": "plain" },
  { "cones": 1, "pareto-branching": "none", "integer-branching": "plain" },
  { algorithm: "two-phase" },
].map((options) => ({ method: "mixed-binary-branch-and-bound", options }));

/** From pure LPs to pure integer models. */
export function generalModel(seed) {
  const [integers, continuous] = [[3, 3], [4, 2], [5, 1], [3, 2], [5, 0], [2, 3], [0, 3]][seed % 7];
  return slicedModel(seed, { integers, continuous });
}

/** One of the objectives has no continuous term. */
export function binaryModel(seed) {
  const model = slicedModel(seed, { integers: 7, continuous: seed % 3, binary: true });
  const { expression, ...goal } = model.objectives[seed % 2];
  const coefficients = expression.coefficients.map((a, j) => model.variables[j].integer ? a : 0);
  const whole = { ...goal, expression: { ...expression, coefficients } };
  return { ...model, objectives: model.objectives.with(seed % 2, whole) };
}

/** Gains against one or two capacities, so that presolve finds dominated and singleton columns. */
export function packingModel(seed) {
  const { integer, pick } = seededRandom(seed);
  const model = slicedModel(seed, { integers: 3, continuous: 3 });
  const drawn = (old, from, to) => {
    const coefficients = model.variables.map(() => integer(from, to));
    return { ...old, expression: { ...old.expression, coefficients } };
  };
  const constraints = model.constraints.slice(0, pick([1, 1, 2])).map((row) => (
    { ...drawn(row, 0, 2), lower: -Infinity, upper: integer(6, 14) }
  ));
  const objectives = model.objectives.map((goal) => ({ ...drawn(goal, -1, 4), sense: "max" }));
  return { ...model, constraints, objectives };
}

/** The real solver, with a log of its subproblems. */
export function recordingFloats() {
  const log = [];
  const record = ({ truth, query }) => {
    log.push(query.subproblem);
    return truth;
  };
  return { log, createFloatOracle: failing(() => true, record, createLocalFloatOracle) };
}

/** What is shown is sound, what is missing lies in an open region, and the guarantee holds. */
export function assertHonestStop(model, result, complete, chains, label) {
  const [truth, found, slack] = [edgesOf(chains), resultEdges(result), 1e-6];
  assert.equal(result.status, "partial", label);
  assertSoundPieces(model, result, truth, { label });
  if (result.guarantee) {
    assertCovered(truth, found, result.guarantee.margins.map((margin) => margin + slack), label);
  }
  const isOpen = (values) =>
    result.openRegions.some(({ lower, upper }) =>
      values.every((value, k) =>
        value >= (lower[k] ?? -Infinity) - slack && value <= (upper[k] ?? Infinity) + slack
      )
    );
  for (const edge of resultEdges(complete)) {
    const [from, to] = edge.ends.map(({ values }) => values);
    for (const share of [0.001, 0.25, 0.5, 0.75, 0.999]) {
      const between = (a, b) => a.map((level, k) => level + share * (b[k] - level));
      const point = between(...edge);
      if (!isOpen(between(from, to))) assertCovered([[point, point]], found, [slack, slack], label);
    }
  }
}

const rounded = (value) =>
  JSON.parse(JSON.stringify(value, (_, x) => x?.toFixed ? +x.toFixed(5) : x));

/** Equal, with every number rounded to five decimals. */
export const assertNear = (found, expected) => assert.deepEqual(rounded(found), rounded(expected));
