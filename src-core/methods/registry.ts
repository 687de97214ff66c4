import type { Region } from "../frontier/result.ts";
import { InputError, quote } from "../input-error.ts";
import { classify } from "../model/classify.ts";
import { isLinear } from "../model/expression.ts";
import type { Model } from "../model/model.ts";
import { toNonlinearProblem } from "../oracle/nonlinear/problem.ts";
import { COMMON_OPTIONS, refuseExactArithmetic } from "./common-options.ts";
import { boxCoverage } from "./enclosure/box-coverage.ts";
import { ENCLOSURE_METHODS } from "./enclosure/mod.ts";
import { augmentedTchebychev } from "./integer/augmented-tchebychev.ts";
import { frontierPartitioner } from "./integer/frontier-partitioner.ts";
import { parallelEnumeration } from "./integer/parallel-enumeration/mod.ts";
import { planEnumeration } from "./integer/plan-enumeration.ts";
import { regionEnumeration } from "./integer/region-enumeration/mod.ts";
import { searchRegionEnumeration } from "./integer/search-region-enumeration.ts";
import { tricriteriaBoxSplitting } from "./integer/tricriteria-box-splitting/mod.ts";
import { weightedChebyshev } from "./integer/weighted-chebyshev/mod.ts";
import { zoneSweep } from "./integer/zone-sweep/mod.ts";
import type { AnyMethod, Epsilon } from "./method.ts";
import { boxedLine } from "./mixed/boxed-line/mod.ts";
import { biobjectiveBranchAndBound } from "./mixed/branching/biobjective/mod.ts";
import { mixedBinaryBranchAndBound } from "./mixed/branching/mixed-binary/mod.ts";
import { frontSweep } from "./mixed/front-sweep/mod.ts";
import { milpLpAlternation } from "./mixed/milp-lp-alternation/mod.ts";
import { type OptionValues, resolveOptions } from "./options.ts";
import { singleObjective } from "./single-objective.ts";
import { SUPPORTED_METHODS } from "./supported/mod.ts";

/** In order of preference: a model's default is the first method that fits it. */
export const METHODS: readonly AnyMethod[] = [
  zoneSweep,
  frontierPartitioner,
  planEnumeration,
  searchRegionEnumeration,
  parallelEnumeration,
  tricriteriaBoxSplitting,
  augmentedTchebychev,
  weightedChebyshev,
  regionEnumeration,
  singleObjective,
  frontSweep,
  boxedLine,
  milpLpAlternation,
  biobjectiveBranchAndBound,
  mixedBinaryBranchAndBound,
  ...SUPPORTED_METHODS,
  ...ENCLOSURE_METHODS,
];

export type MethodRequest = {
  readonly method?: string;
  readonly options?: OptionValues;
  readonly epsilon?: Epsilon;
  /** Asks only for the part of the frontier within these values. */
  readonly box?: Region;
};

/** @throws {InputError} if the method is unknown or does not fit, or an option is wrong. */
export function chooseMethod(
  model: Model,
  request: MethodRequest = {},
): { method: AnyMethod; options: OptionValues } {
  if (model.objectives.length === 0) throw new InputError("the model has no objective");
  const method = request.method === undefined
    ? defaultMethod(model, request)
    : methodNamed(request.method);
  const refusal = method.refusal(model);
  if (refusal) throw new InputError(`${method.name} cannot solve this model: ${refusal}`);
  const specs = { ...method.options, ...COMMON_OPTIONS };
  const options = resolveOptions(specs, request.options ?? {}, model);
  const encloses = method.numbers === "intervals";
  if (encloses) toNonlinearProblem(model);
  if (encloses || usesFloats(method, model)) refuseExactArithmetic(options);
  if (options.arithmetic === "exact" && !isLinear(model)) {
    throw new InputError("option arithmetic: exact needs a linear model");
  }
  if (request.box) checkBox(model, request.box, encloses ? undefined : request.epsilon);
  // One point is within any epsilon of itself.
  if (request.epsilon && !method.takesEpsilon && model.objectives.length > 1) {
    const others = METHODS.filter(({ takesEpsilon }) => takesEpsilon).map(({ name }) => name);
    throw new InputError(`${method.name} cannot stop at an epsilon; ${others.join(", ")} can`);
  }
  return { method, options };
}

function checkBox({ objectives }: Model, { lower, upper }: Region, epsilon?: Epsilon): void {
  if (epsilon) throw new InputError("a search within a box cannot stop at an epsilon");
  if (lower.length !== objectives.length || upper.length !== objectives.length) {
    throw new InputError(`the box needs two sides for each of the ${objectives.length} objectives`);
  }
  const empty = objectives.find((_, k) => (lower[k] ?? -Infinity) > (upper[k] ?? Infinity));
  if (empty) {
    throw new InputError(`the box's lower side for ${quote(empty.name)} is above its upper`);
  }
}

export function usesFloats({ numbers }: AnyMethod, model: Model): boolean {
  return numbers === "floats" || (numbers === "either" && classify(model) !== "integer");
}

/** An option that only some methods have chooses among them. So does an epsilon, on a nonlinear model. */
function defaultMethod(model: Model, { options = {}, epsilon }: MethodRequest): AnyMethod {
  const wantsEnclosure = epsilon !== undefined && !isLinear(model);
  const fits = (method: AnyMethod): boolean =>
    (!wantsEnclosure || method.numbers === "intervals") &&
    !method.refusal(model) && !method.isOnlyByName?.(model);
  const keys = Object.keys(options).filter((key) => !Object.hasOwn(COMMON_OPTIONS, key));
  const knowsKeys = (method: AnyMethod): boolean =>
    keys.every((key) => Object.hasOwn(method.options, key));
  const method = METHODS.find((method) => knowsKeys(method) && fits(method)) ?? METHODS.find(fits);
  // The last resort fits any model that can be bounded, so its refusal names the cause.
  if (!method) throw new InputError(boxCoverage.refusal(model)!);
  return method;
}

function methodNamed(name: string): AnyMethod {
  const method = METHODS.find((method) => method.name === name);
  if (method) return method;
  const names = METHODS.map((method) => method.name).join(", ");
  throw new InputError(`unknown method ${quote(name)}: expected one of ${names}`);
}
