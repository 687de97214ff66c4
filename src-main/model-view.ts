import { formatOf } from "../src-core/formats/format.ts";
import { InputError } from "../src-core/input-error.ts";
import { chooseMethod, METHODS } from "../src-core/methods/registry.ts";
import { isBinary, summarize } from "../src-core/model/classify.ts";
import type { Model } from "../src-core/model/model.ts";
import type { Decision, ModelView } from "./api/views.ts";
import { givesEnclosure } from "./runs/continuation.ts";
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

type Fit = Pick<ModelView, "methods" | "enclosing" | "refusal">;

/** Proving a model convex takes time, and every change to a project describes its model again. */
const fits = new WeakMap<Model, Fit>();

/** What a model is, and what could solve it. */
export function describeModel({ fileName, text, files, setup, model, notices }: Source): ModelView {
  if (!fits.has(model)) fits.set(model, fitOf(model));
  return {
    fileName,
    origin: setup ? "table" : formatOf(text, fileName) === "mathprog" ? "mathprog" : "file",
    dataFiles: setup ? [] : files.map(({ name }) => name),
    summary: summarize(model),
    notices,
    ...fits.get(model)!,
  };
}

function fitOf(model: Model): Fit {
  const able = METHODS.filter((method) => !method.refusal(model));
  const methods = able.map(({ name }) => name);
  const enclosing = able.filter(givesEnclosure).map(({ name }) => name);
  try {
    return { methods: [...new Set([chooseMethod(model).method.name, ...methods])], enclosing };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { methods, enclosing, refusal: error.message };
  }
}
