// What all model files share, without any reader.
import { InputError, quote } from "../input-error.ts";
import type { ModelData } from "./model-data.ts";
import { MOST_OBJECTIVES, type Reading } from "./reading.ts";

export const LARGEST_MODEL_BYTES = 64 * 1024 * 1024;

export type Reader = (text: string, data?: ModelData) => Reading;

export type ModelFormat = "mps" | "lp" | "vlp" | "mof" | "mathprog";

const EXTENSIONS = new Map<string, ModelFormat>([
  ["mop", "mps"],
  ["mps", "mps"],
  ["lp", "lp"],
  ["mod", "mathprog"],
  ["vlp", "vlp"],
  ["json", "mof"],
]);

export const MODEL_EXTENSIONS: readonly string[] = [...EXTENSIONS.keys()];

export function checkModelSize(bytes: number): void {
  if (bytes <= LARGEST_MODEL_BYTES) return;
  throw new InputError(`the file is larger than the limit of ${LARGEST_MODEL_BYTES / 2 ** 20} MB`);
}

/** The format that the text shows, or else that the file name suggests. */
export function formatOf(text: string, fileName: string): ModelFormat | undefined {
  const named = EXTENSIONS.get(/\.([^.]*)$/.exec(fileName)?.[1].toLowerCase() ?? "");
  // MathProg may open like an LP file, with "maximize".
  if (named === "mathprog") return named;
  const opening = /^[^\S\n]*([^\s*\\].*)/m.exec(text)?.[0].trim() ?? "";
  if (/^(NAME|ROWS|OBJSENSE)\b/i.test(opening)) return "mps";
  if (/^(max|min)(imi[sz]e|imum)?\b/i.test(opening)) return "lp";
  if (opening.startsWith("{")) return "mof";
  if (/^\s*p\s+vlp\b/i.test(/^[^\S\n]*[^\sc].*/im.exec(text)?.[0] ?? "")) return "vlp";
  return named ?? (/^((set|param|var)\b|#|\/\*)/.test(opening) ? "mathprog" : undefined);
}

export function requireFormat(text: string, fileName: string, data?: ModelData): ModelFormat {
  if (text.trim() === "") throw new InputError("line 1: the file is empty");
  const format = formatOf(text, fileName);
  if (!format) {
    const known = MODEL_EXTENSIONS.map((name) => `.${name}`).join(", ");
    throw new InputError(`expected a model file (${known}) or a .frontier project`);
  }
  if (format !== "mathprog" && data?.files?.length) {
    const name = quote(data.files[0].name);
    throw new InputError(`only a MathProg model (.mod) takes data files, so ${name} has no use`);
  }
  return format;
}

export function checkedAndNamed({ model, notices }: Reading, fileName: string): Reading {
  if (model.objectives.length > MOST_OBJECTIVES) {
    const found = model.objectives.length;
    throw new InputError(`the model has ${found} objectives; the limit is ${MOST_OBJECTIVES}`);
  }
  const stem = fileName.replace(/(\.mof\.json|\.[^.]*)$/i, "");
  return { model: { ...model, name: model.name || stem }, notices };
}
