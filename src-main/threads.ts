// Threads on either runtime. Deno's own start five times faster than its copy of Node's, and
// Electron has only Node's.
import type { Transferable as NodeTransferable } from "node:worker_threads";

export type ThreadName =
  | "questions/question-thread"
  | "runs/run-thread"
  | "runs/solver-thread"
  | "sources/reader-thread";

/** One end of the line between a thread and its parent. */
export type Line<In, Out> = {
  post(message: Out, transfer?: MessagePort[]): void;
  listen(onMessage: (message: In) => void): void;
};

export type Thread<In, Out> = Line<In, Out> & {
  /** Also for a thread that ends without being told to. */
  onFailure(handler: (error: Error) => void): void;
  terminate(): void;
};

const hasWebWorkers: boolean = typeof Worker !== "undefined";
const early = new Map<ThreadName, Thread<never, unknown>[]>();

/** Call it on the main thread only: Deno takes a second to start one thread from another. */
export function startThread<In, Out>(name: ThreadName): Thread<In, Out> {
  return (early.get(name)?.pop() ?? spawn(name)) as Thread<In, Out>;
}

/** Lets threads load while the caller does, for `startThread` to hand out. */
export function startEarly(name: ThreadName, count: number): void {
  early.set(name, Array.from({ length: count }, () => spawn(name)));
}

export function lineToParent<In, Out>(): Line<In, Out> {
  if (hasWebWorkers) return webLine(globalThis as unknown as Worker);
  const { parentPort } = nodeThreads();
  return {
    post: (message, transfer) =>
      parentPort?.postMessage(message, transfer as unknown as NodeTransferable[]),
    listen: (onMessage) => void parentPort?.on("message", onMessage),
  };
}

function spawn(name: ThreadName): Thread<never, unknown> {
  // The bundle is one flat folder of JavaScript.
  const isSource = import.meta.url.endsWith(".ts");
  const file = new URL(isSource ? `./${name}.ts` : `./${name.split("/")[1]}.js`, import.meta.url);
  if (hasWebWorkers) {
    const worker = new Worker(file, { type: "module" });
    return {
      ...webLine(worker),
      onFailure: (handler) =>
        worker.addEventListener("error", (event) => {
          event.preventDefault();
          handler(new Error(event.message));
        }),
      terminate: () => worker.terminate(),
    };
  }
  const worker = new (nodeThreads().Worker)(file);
  let isTerminated = false;
  return {
    post: (message, transfer) =>
      worker.postMessage(message, transfer as unknown as NodeTransferable[]),
    listen: (onMessage) => void worker.on("message", onMessage as (message: unknown) => void),
    onFailure: (handler) =>
      void worker.on("error", handler).on("exit", () => {
        if (!isTerminated) handler(new Error("a thread ended unexpectedly"));
      }),
    terminate() {
      isTerminated = true;
      worker.terminate();
    },
  };
}

function webLine<In, Out>(end: Worker): Line<In, Out> {
  return {
    post: (message, transfer = []) => end.postMessage(message, transfer),
    listen: (onMessage) => end.addEventListener("message", ({ data }) => onMessage(data)),
  };
}

/** Not imported, since Deno would then load it in every thread. */
function nodeThreads(): typeof import("node:worker_threads") {
  // deno-lint-ignore no-process-global
  return process.getBuiltinModule("node:worker_threads");
}
