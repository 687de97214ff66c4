import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, quote } from "../src-core/input-error.ts";
import type { TableSetup } from "../src-core/tables/setup.ts";
import type { Example } from "./api/views.ts";
import { readNamedFile, toMaterial } from "./files/input.ts";
import { EXAMPLES_FOLDER } from "./locations.ts";
import type { Material } from "./sources/source.ts";

/** An example's id is its file name. A table comes with its set-up. */
export function listExamples(): (Example & { setup?: TableSetup })[] {
  return JSON.parse(readFileSync(join(EXAMPLES_FOLDER, "index.json"), "utf8"));
}

export function loadExample(id: string): [material: Material, title: string] {
  const example = listExamples().find((example) => example.id === id);
  if (!example) throw new InputError(`there is no example ${quote(id)}`);
  const material = toMaterial(readNamedFile(join(EXAMPLES_FOLDER, example.id)));
  return [{ ...material, setup: example.setup }, example.title];
}

/** The text that a new model starts from. */
export function starterModel(): string {
  return readFileSync(join(EXAMPLES_FOLDER, "starter.mod"), "utf8");
}
