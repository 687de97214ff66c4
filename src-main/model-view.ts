import { formatOf } from "../src-core/formats/format.ts";
import { InputError } from "../src-core/input-error.ts";
import { chooseMethod, METHODS } from "../src-core/methods/registry.ts";
import { summarize } from "../src-core/model/classify.ts";
import type { ModelView } from "./api/views.ts";
import type { Source } from "./sources/source.ts";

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
