// The two branching methods with every option that changes their course, and models of their classes.
import { slicedModel } from "./sliced-models.ts";

const cold = { "warm-start": "none" };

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
