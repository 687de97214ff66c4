import { extname } from "node:path";
import { type Transferable, Worker } from "node:worker_threads";

/**
 * Starts a thread from its file beside this one: TypeScript in the source, JavaScript in the bundle.
 * Call it on the main thread only: Deno takes a second to start one thread from another.
 */
export function startThread(
  name: "run-thread" | "solver-thread",
  workerData: unknown,
  transferList: Transferable[] = [],
): Worker {
  const file = new URL(`./${name}${extname(import.meta.url)}`, import.meta.url);
  return new Worker(file, { workerData, transferList });
}

/**
 * Tells threads that their run is over. Deno cannot terminate a thread in the middle of a solve, and
 * such a thread reads no messages, so it watches shared memory instead.
 */
export class Abandonment {
  constructor(readonly cell: Int32Array = new Int32Array(new SharedArrayBuffer(4))) {}

  declare(): void {
    Atomics.store(this.cell, 0, 1);
  }

  isDeclared(): boolean {
    return Atomics.load(this.cell, 0) === 1;
  }
}
