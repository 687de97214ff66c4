import { InputError, quote } from "../input-error.ts";
import type { Model } from "../model/model.ts";
import { frontierPartitioner } from "./integer/frontier-partitioner.ts";
import { searchRegionEnumeration } from "./integer/search-region-enumeration.ts";
import type { Method } from "./method.ts";
import { type OptionSpecs, type OptionValues, resolveOptions } from "./options.ts";

/** In order of preference: a model's default is the first method that fits it. */
export const METHODS: readonly Method[] = [frontierPartitioner, searchRegionEnumeration];

/** Options that every method takes. */
export const COMMON_OPTIONS: OptionSpecs = {
  arithmetic: {
    help: "exact proves every subproblem in whole numbers; auto does so where floats are unsafe",
    default: "auto",
    choices: ["auto", "exact"],
  },
};

export type MethodRequest = { readonly method?: string; readonly options?: OptionValues };

/** @throws {InputError} if the method is unknown or does not fit, or an option is wrong. */
export function chooseMethod(
  model: Model,
  request: MethodRequest = {},
): { method: Method; options: OptionValues } {
  if (model.objectives.length === 0) throw new InputError("the model has no objective");
  const method = request.method === undefined ? defaultMethod(model) : methodNamed(request.method);
  const refusal = method.refusal(model);
  if (refusal) throw new InputError(`${method.name} cannot solve this model: ${refusal}`);
  const options = resolveOptions({ ...method.options, ...COMMON_OPTIONS }, request.options ?? {});
  return { method, options };
}

function defaultMethod(model: Model): Method {
  const fitting = METHODS.find((method) => !method.refusal(model));
  if (fitting) return fitting;
  const widest = METHODS[METHODS.length - 1];
  throw new InputError(`this version cannot solve the model: ${widest.refusal(model)}`);
}

function methodNamed(name: string): Method {
  const method = METHODS.find((method) => method.name === name);
  if (method) return method;
  const names = METHODS.map((method) => method.name).join(", ");
  throw new InputError(`unknown method ${quote(name)}: expected one of ${names}`);
}
