import { formatOf } from "../src-core/formats/format.ts";
import { InputError } from "../src-core/input-error.ts";
import { chooseMethod, METHODS } from "../src-core/methods/registry.ts";
import { isBinary, summarize } from "../src-core/model/classify.ts";
import type { Model } from "../src-core/model/model.ts";
import type { Decision, ModelView } from "./api/views.ts";
import type { Source } from "./sources/source.ts";

/** With two solutions, those at the ends of a segment. */
export function decisionsOf(
  { variables }: Model,
  from: Record<string, number> = {},
  to: Record<string, number> = from,
): Decision[] {
  return variables.filter(({ auxiliary }) => !auxiliary).map((variable) => {
    const { name, integer, unit } = variable;
    const [value, end] = [from, to].map((named) => Object.hasOwn(named, name) ? named[name] : 0);
    const binary = isBinary(variable) && !unit;
    return { name, value, endValue: end === value ? undefined : end, integer, binary, unit };
  });
}

/** What a model is, and what could solve it. */
export function describeModel({ fileName, text, files, setup, model, notices }: Source): ModelView {
  const methods = METHODS.filter((method) => !method.refusal(model)).map(({ name }) => name);
  const view: ModelView = {
    fileName,
    origin: setup ? "table" : formatOf(text, fileName) === "mathprog" ? "mathprog" : "file",
    dataFiles: setup ? [] : files.map(({ name }) => name),
    summary: summarize(model),
    notices,
    methods,
  };
  try {
    chooseMethod(model);
    return view;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...view, refusal: error.message };
  }
}
