// A small frontier takes less time than loading the program, so this starts the solver threads
// first, and loads what stores a run only if there is a project.
import { quote } from "../../../src-core/input-error.ts";
import type { Epsilon } from "../../../src-core/methods/method.ts";
import { MOST_WORKERS, type RunRequest } from "../../runs/run-request.ts";
import { startEarly } from "../../threads.ts";
import { Arguments, UsageError } from "./arguments.ts";
import { SOURCE_FLAGS } from "./source-flag-names.ts";

export const RUN_FLAGS: readonly string[] = [
  "method",
  "option",
  "workers",
  "queue",
  "time-limit",
  "epsilon",
  "save",
  "out",
];
/** Any more are started when there is work for them. */
const MOST_EARLY_THREADS = 4;

export async function solve(words: string[]): Promise<void> {
  const args = new Arguments(words, ["json"], [...RUN_FLAGS, ...SOURCE_FLAGS]);
  const request = startSolvers(args);
  await (await import("./solve-input.ts")).solveInput(args, request);
}

/** Reads what the flags ask of a run, and starts its first threads. */
export function startSolvers(args: Arguments): RunRequest & { workers: number } {
  const request = readRequest(args);
  if (!request.queue) {
    startEarly("runs/solver-thread", Math.min(request.workers, MOST_EARLY_THREADS));
  }
  return request;
}

function readRequest(args: Arguments): RunRequest & { workers: number } {
  const options = args.all("option").map((pair) => {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!key) throw new UsageError(`--option: expected KEY=VALUE, found ${quote(pair)}`);
    return [key.trim(), value];
  });
  const url = args.text("queue");
  return {
    method: args.text("method"),
    options: Object.fromEntries(options),
    workers: readWorkers(args),
    queue: url === undefined ? undefined : { url },
    epsilon: readEpsilon(args.text("epsilon")),
    timeLimit: args.number("time-limit", "a positive number of seconds", (seconds) => seconds > 0),
  };
}

export function readWorkers(args: Arguments): number {
  return args.number(
    "workers",
    `a whole number from 1 to ${MOST_WORKERS}`,
    (count) => Number.isInteger(count) && count >= 1 && count <= MOST_WORKERS,
  ) ?? navigator.hardwareConcurrency;
}

function readEpsilon(text: string | undefined): Epsilon | undefined {
  if (text === undefined) return undefined;
  const relative = text.trim().endsWith("%"), number = Number(text.replace(/%\s*$/, ""));
  if (number > 0 && Number.isFinite(number)) {
    return { amount: relative ? number / 100 : number, relative };
  }
  throw new UsageError(
    `--epsilon: expected a positive amount or percentage, such as 0.05 or 1%, found ${quote(text)}`,
  );
}
