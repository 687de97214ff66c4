import { extname } from "node:path";
import { type Transferable, Worker } from "node:worker_threads";

/**
 * Starts a thread from its file beside `caller`: TypeScript in the source, JavaScript in the bundle.
 * Call it on the main thread only: Deno takes a second to start one thread from another.
 */
export function startThread(
  caller: string,
  name: "reader-thread" | "run-thread" | "solver-thread",
  workerData?: unknown,
  transferList: Transferable[] = [],
): Worker {
  return new Worker(new URL(`./${name}${extname(caller)}`, caller), { workerData, transferList });
}
