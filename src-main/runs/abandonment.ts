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
