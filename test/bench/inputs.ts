import { readFileSync } from "node:fs";
import { loadModel } from "../../src-core/formats/load-model.ts";
import { structuredModel } from "../support/structured-models.ts";

/** A model file, or FAMILY:SIZE:OBJECTIVES for a made-up one. */
export async function modelOf(input) {
  const [family, size, objectives] = input.split(":");
  if (objectives) return structuredModel(family, 1, Number(size), Number(objectives));
  return (await loadModel(readFileSync(input, "utf8"), input)).model;
}
