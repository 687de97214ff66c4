import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, quote } from "../src-core/input-error.ts";
import type { Example } from "./api/views.ts";
import { EXAMPLES_FOLDER } from "./locations.ts";

/** An example's id is its file name. */
export function listExamples(): Example[] {
  return JSON.parse(readFileSync(join(EXAMPLES_FOLDER, "index.json"), "utf8"));
}

export function examplePath(id: string): [path: string, title: string] {
  const example = listExamples().find((example) => example.id === id);
  if (!example) throw new InputError(`there is no example ${quote(id)}`);
  return [join(EXAMPLES_FOLDER, example.id), example.title];
}
