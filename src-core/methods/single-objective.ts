// The frontier of one objective is its optimum. For linear models with continuous variables.
import { quote } from "../input-error.ts";
import { isContinuous } from "../model/classify.ts";
import { firstNonlinear } from "../model/expression.ts";
import { Infeasible } from "../oracle/halt.ts";
import type { FloatMethod } from "./method.ts";

export const singleObjective: FloatMethod = {
  name: "single-objective",
  summary: "Finds the optimum, and checks the solution and its bound.",
  scope: "continuous variables, with or without integer ones, one objective",
  numbers: "floats",
  options: {},
  resumes: true,

  refusal(model) {
    const count = model.objectives.length;
    if (count !== 1) return `it needs one objective, the model has ${count}`;
    const nonlinear = firstNonlinear(model);
    if (nonlinear) return `it needs a linear model, but ${quote(nonlinear.name)} is not linear`;
    if (model.variables.some(isContinuous)) return undefined;
    return "every variable is integer, and search-region-enumeration solves that without tolerances";
  },

  async run({ oracle, report, track }) {
    const whole = { weights: [1], limits: [Infinity] };
    track({
      regions:
        () => [{ lower: [-Infinity], upper: oracle.ledger.best(whole)?.point ?? [Infinity] }],
      progress: () => 0,
    });
    const optimum = await oracle.minimize(whole);
    if (!optimum) throw new Infeasible();
    report(optimum);
    track({ regions: () => [], progress: () => 1 });
  },
};
