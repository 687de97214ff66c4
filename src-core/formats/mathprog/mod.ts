// Reads GNU MathProg, with any number of objectives and nonlinear expressions (docs/mathprog.md).
import type { ModelData } from "../model-data.ts";
import type { Reading } from "../reading.ts";
import { assemble } from "./assemble.ts";
import { loadData } from "./data/load.ts";
import { blaming } from "./limits.ts";
import { declareAll, type Program } from "./program.ts";
import { Source, SourceError } from "./source.ts";

export { SourceError };

/** @throws {SourceError} for a fault in the model or in its data. */
export function readMathProg(text: string, data: ModelData = {}): Reading {
  const program = declareAll(new Source(text));
  const { context, variables, notices } = program;
  const { source } = context;
  context.tuning = data.tuning;
  const rows = { constraints: [], objectives: [] };
  let next = 0;
  try {
    loadData(program, data);
    checkSizes(program);
    // One at a time, so that the code of a long model is never all in memory.
    for (const { span, compile } of program.actions) {
      const generate = blaming(source, span, compile);
      next++;
      blaming(source, span, () => generate(rows));
    }
  } catch (error) {
    // A slip in the text matters more to its author than data that are still missing.
    if (error instanceof SourceError) {
      for (const { span, compile } of program.actions.slice(next)) blaming(source, span, compile);
    }
    throw error;
  }
  const model = assemble(rows, variables, context, notices);
  if (context.random.drawn > 0) {
    notices.push("The model draws random numbers. They come from a fixed seed, so never change.");
  }
  return { model, notices: [...new Set(notices)] };
}

function checkSizes({ variables, context }: Program): void {
  for (const variable of variables) {
    blaming(context.source, variable.span, () => {
      try {
        variable.checkSize();
      } catch (error) {
        // The fault comes up again if the variable is used.
        if (!(error instanceof SourceError)) throw error;
      }
    });
  }
}
