import { InputError, quote } from "../input-error.ts";
import { firstNonlinear, isLinear } from "../model/expression.ts";
import type { LinearModel, Model } from "../model/model.ts";
import { writeLp } from "./lp/write.ts";
import { writeMps } from "./mps/write.ts";
import { INFINITE, isCoefficient, MAGNITUDES, namesNotice } from "./reading.ts";
import type { Writing } from "./writing.ts";

const WRITERS = new Map([["lp", writeLp], ["mps", writeMps], ["mop", writeMps]]);

export const WRITABLE_EXTENSIONS: readonly string[] = [...WRITERS.keys()];

/** The model as a file's text, with a notice for each way in which it had to be restated. */
export function writeModel(model: Model, extension: string): Writing {
  const write = WRITERS.get(extension.toLowerCase());
  if (!write) {
    const known = WRITABLE_EXTENSIONS.map((name) => `.${name}`).join(", ");
    throw new InputError(`a model can be written as ${known}, not as ${quote(`.${extension}`)}`);
  }
  if (!isLinear(model)) {
    const name = quote(firstNonlinear(model)?.name ?? "");
    throw new InputError(`only a linear model can be written, and ${name} is not linear`);
  }
  checkWritable(model);
  const { text, notices } = write(model);
  return { text, notices: [...notices, ...hugeBoundsNotice(model)] };
}

function checkWritable({ variables, objectives, constraints }: LinearModel): void {
  if (variables.length === 0) throw new InputError("the model has no variables");
  if (objectives.length === 0) throw new InputError("the model has no objective");
  for (const { name, expression: { constant, coefficients } } of [...objectives, ...constraints]) {
    if (isCoefficient(constant) && coefficients.every(isCoefficient)) continue;
    const range = `${MAGNITUDES.smallest} to ${MAGNITUDES.largest}`;
    throw new InputError(`${quote(name)} has a number outside the range ${range}`);
  }
}

function hugeBoundsNotice({ variables, constraints }: LinearModel): string[] {
  const beyond = (limit: number) => ({ lower, upper }: { lower: number; upper: number }): boolean =>
    [lower, upper].some((bound) => Number.isFinite(bound) && Math.abs(bound) >= limit);
  const huge = [
    ...variables.filter(beyond(INFINITE.variable)),
    ...constraints.filter(beyond(INFINITE.row)),
  ];
  return namesNotice("Bounds so large will be read as infinite", huge.map(({ name }) => name));
}
