import { InputError } from "../input-error.ts";
import { readLp } from "./lp.ts";
import { readMps } from "./mps.ts";
import type { Reading } from "./reading.ts";

export const LARGEST_MODEL_BYTES = 64 * 1024 * 1024;
export const MOST_OBJECTIVES = 32;

type Format = {
  readonly extensions: readonly string[];
  /** Recognises the format by its first line that is not a comment. */
  readonly opening: RegExp;
  read(text: string): Reading;
};

const FORMATS: readonly Format[] = [
  { extensions: ["mop", "mps"], opening: /^(NAME|ROWS|OBJSENSE)\b/i, read: readMps },
  { extensions: ["lp"], opening: /^(max|min)(imi[sz]e|imum)?\b/i, read: readLp },
];

export const MODEL_EXTENSIONS: readonly string[] = FORMATS.flatMap((format) => format.extensions);

export function checkModelSize(bytes: number): void {
  if (bytes <= LARGEST_MODEL_BYTES) return;
  throw new InputError(`the file is larger than the limit of ${LARGEST_MODEL_BYTES / 2 ** 20} MB`);
}

/** Reads a model in the format that its text shows, or else that its file name suggests. */
export function readModel(text: string, fileName: string): Reading {
  if (text.trim() === "") throw new InputError("line 1: the file is empty");
  const [, stem, extension] = /^(.*?)(?:\.([^.]*))?$/s.exec(fileName) ?? [];
  const opening = /^[^\S\n]*([^\s*\\].*)/m.exec(text)?.[1] ?? "";
  const format = FORMATS.find((format) => format.opening.test(opening)) ??
    FORMATS.find((format) => format.extensions.includes(extension?.toLowerCase()));
  if (!format) {
    const known = MODEL_EXTENSIONS.map((name) => `.${name}`).join(", ");
    throw new InputError(`expected a model file (${known}) or a .frontier project`);
  }
  const { model, notices } = format.read(text);
  if (model.objectives.length > MOST_OBJECTIVES) {
    const found = model.objectives.length;
    throw new InputError(`the model has ${found} objectives; the limit is ${MOST_OBJECTIVES}`);
  }
  return { model: { ...model, name: model.name || stem }, notices };
}
