// Like solve, this starts the solver threads before it loads the rest.
import { Arguments } from "./arguments.ts";
import { startSolvers } from "./solve.ts";
import { SOURCE_FLAGS } from "./source-flag-names.ts";

const RUN_FLAGS = ["method", "option", "workers", "time-limit"];

export async function weights(words: string[]): Promise<void> {
  const args = new Arguments(words, ["json"], [...RUN_FLAGS, ...SOURCE_FLAGS]);
  const request = startSolvers(args);
  await (await import("./weights-input.ts")).weighInput(args, request);
}
