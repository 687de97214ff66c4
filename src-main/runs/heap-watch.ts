/** Above this share of its limit, a heap is about to overflow. */
const FULL_SHARE = 0.8;
/** The first look is late, because it loads a module that a short run should not wait for. */
const LOOK_MS = { first: 2000, usual: 50 };

/** Deno ends the whole process when one thread's heap overflows, so a thread gives up before that. */
export class HeapWatch {
  #nextLook = Date.now() + LOOK_MS.first;
  #wasFull = false;

  get wasFull(): boolean {
    return this.#wasFull;
  }

  isFull(): boolean {
    if (this.#wasFull || Date.now() < this.#nextLook) return this.#wasFull;
    this.#nextLook = Date.now() + LOOK_MS.usual;
    // deno-lint-ignore no-process-global
    const heap = process.getBuiltinModule("node:v8").getHeapStatistics();
    return this.#wasFull = heap.used_heap_size > FULL_SHARE * heap.heap_size_limit;
  }
}
