// Like solve, these start the solver threads before they load the rest.
import { Arguments, UsageError } from "./arguments.ts";
import { startSolvers } from "./solve.ts";
import { SOURCE_FLAGS } from "./source-flag-names.ts";

const FLAGS = ["option", "workers", "time-limit", "save", ...SOURCE_FLAGS];

export async function optimize(words: string[]): Promise<void> {
  const args = new Arguments(words, ["json"], ["method", ...FLAGS]);
  // Any earlier ones are a table's goals.
  const [flag, expression] = args.takeLast(["minimize", "maximize"]) ?? [];
  if (expression === undefined) {
    throw new UsageError('expected --minimize or --maximize "EXPRESSION"');
  }
  const request = startSolvers(args), sense = flag === "minimize" ? "min" : "max";
  const { askInput } = await import("./ask-input.ts");
  await askInput(args, request, () => ({ kind: "optimize", sense, expression }));
}

export async function prefer(words: string[]): Promise<void> {
  const args = new Arguments(words, ["json"], ["target", ...FLAGS]);
  if (!args.has("target")) throw new UsageError("expected --target NAME=VALUE");
  const request = startSolvers(args);
  const { askInput, readTargets } = await import("./ask-input.ts");
  await askInput(
    args,
    request,
    (model) => ({ kind: "prefer", targets: readTargets(args.all("target"), model) }),
  );
}
