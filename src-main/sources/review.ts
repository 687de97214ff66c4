// What a window is told about material that is still being worked on.
import { InputError, LineError } from "../../src-core/input-error.ts";
import type { Problem, Review } from "../api/views.ts";
import { describeModel } from "../model-view.ts";
import { readSource } from "./read-source.ts";
import type { Material } from "./source.ts";

export async function review(material: Material): Promise<Review> {
  const result: Review = {};
  try {
    if (material.setup) {
      const { previewTable } = await import("../../src-core/tables/mod.ts");
      result.table = await previewTable(material.files[0], material.setup);
      if (result.table.problem) return { ...result, problem: { message: result.table.problem } };
      if (material.setup.goals.length === 0) return result;
    }
    return { ...result, model: describeModel(await readSource(material)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...result, problem: toProblem(error) };
  }
}

function toProblem(error: InputError): Problem {
  const { from, to, file } = error as { from?: number; to?: number; file?: string };
  if (!(error instanceof LineError) || file !== undefined) return { message: error.message };
  return { message: error.message, place: { line: error.line, reason: error.reason, from, to } };
}
