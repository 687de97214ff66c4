// Sierra-Altamiranda and Charkhgard, "A New Exact Algorithm to Optimize a Linear Function Over the
// Set of Efficient Solutions for Bi-objective Mixed Integer Linear Programs".
import { refuseUnlessTwoLinear } from "../../../methods/mixed/opening.ts";
import { classify } from "../../../model/classify.ts";
import type { FloatCost, FloatSpace } from "../../space/float-space.ts";
import type { OptimiserMethod } from "../optimiser.ts";

const enhancement = (help: string): OptimiserMethod["options"][string] => (
  { help, default: "true", choices: ["true", "false"] }
);

export const efficientSetOptimization: OptimiserMethod = {
  name: "efficient-set-optimization",
  summary: "Splits the triangle with the least bound (Sierra-Altamiranda and Charkhgard).",
  scope: "continuous variables, with or without integer ones, two objectives",
  options: {
    e1: enhancement("skips a second lexicographic stage that can only return a known corner"),
    e2: enhancement("optimises over each point only once"),
    e3: enhancement("takes corners with the same integer values for a segment at once"),
    e4: enhancement("looks for a segment only if the corners agree on 90% of the integers"),
    margin: {
      help: "how far inside a triangle its cheapest solution must lie to lead the split",
      default: 0.15,
      min: 0,
      max: 1,
    },
    gap: {
      help: "stops once the bound is within this share of the best value",
      default: 0,
      min: 0,
      max: 1,
    },
  },

  refusal: (model) =>
    refuseUnlessTwoLinear(model) ??
      (classify(model) === "integer" ? "it needs a continuous variable" : undefined),

  async open(setting) {
    const [{ openTwoObjectives }, { LineDetector }, { TriangleSearch }] = await Promise.all([
      import("../two-objectives.ts"),
      import("./line-detector.ts"),
      import("./search.ts"),
    ]);
    const { anchors, survey } = await openTwoObjectives(setting);
    const space = setting.space as FloatSpace;
    const detector = new LineDetector(space, setting.openOracle);
    return {
      anchors,
      survey,
      minimize: (cost: FloatCost, standing) =>
        new TriangleSearch({ space, anchors, detector, cost, standing }, setting.options).run(),
    };
  },
};
