import { InputError, quote } from "../../input-error.ts";
import { classify } from "../../model/classify.ts";
import type { LinearModel, Model } from "../../model/model.ts";
import type { Optimiser, OptimiserMethod, Setting } from "./optimiser.ts";
import { efficientSetOptimization } from "./triangles/mod.ts";

// Each is loaded on demand: loading them all takes longer than many answers.
const openInteger = async (setting: Setting, sweeps: boolean): Promise<Optimiser> =>
  (await import("./integer.ts")).openInteger(setting, sweeps);

const isInteger = (model: Model): boolean => classify(model) === "integer";

/** In order of preference: a model's default is the first that fits it. */
export const OPTIMISERS: readonly OptimiserMethod[] = [
  {
    name: "capped-sweep",
    summary: "Refines the frontier only where a solution that beats the best so far comes near it.",
    scope: "integer variables; or two objectives",
    options: {},
    refusal: (model) =>
      isInteger(model) || model.objectives.length === 2
        ? undefined
        : "it needs two objectives, or every variable to be integer",
    open: async (setting) =>
      isInteger(setting.space.model)
        ? openInteger(setting, true)
        : (await import("./two-objectives.ts")).openTwoObjectives(setting),
  },
  {
    name: "zone-search",
    summary: "Searches the zone with the least bound on the expression, one solve at a time.",
    scope: "integer variables",
    options: {},
    refusal: (model) => isInteger(model) ? undefined : "it needs every variable to be integer",
    open: (setting) => openInteger(setting, false),
  },
  efficientSetOptimization,
  {
    name: "face-search",
    summary: "Finds every efficient face, and solves one LP over each.",
    scope: "continuous variables, three or more objectives",
    options: {},
    refusal: (model) =>
      classify(model) === "linear" && model.objectives.length > 2
        ? undefined
        : "it needs three or more objectives, and every variable to be continuous",
    open: async (setting) => (await import("./faces.ts")).openFaces(setting),
  },
  {
    name: "bound-and-repair",
    summary: "Bounds the expression over all solutions, and tries a few efficient ones.",
    scope:
      "continuous variables, with or without integer ones; seldom a proof beyond one objective",
    options: {},
    refusal: (model) => isInteger(model) ? "it needs a continuous variable" : undefined,
    open: async (setting) => (await import("./any-model.ts")).openAnyModel(setting),
  },
];

/** An option that only some methods have chooses among them. @throws {InputError} */
export function chooseOptimiser(
  model: LinearModel,
  name: string | undefined,
  keys: readonly string[],
): OptimiserMethod {
  if (name === undefined) {
    const able = OPTIMISERS.filter((method) => !method.refusal(model));
    return able.find(({ options }) => keys.some((key) => Object.hasOwn(options, key))) ?? able[0];
  }
  const method = OPTIMISERS.find((method) => method.name === name);
  const names = OPTIMISERS.map((method) => method.name).join(", ");
  if (!method) throw new InputError(`unknown method ${quote(name)}: expected one of ${names}`);
  const refusal = method.refusal(model);
  if (refusal) throw new InputError(`${name} cannot solve this model: ${refusal}`);
  return method;
}
