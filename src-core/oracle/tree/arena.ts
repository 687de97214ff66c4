// The memory that a search's tableaux share with the WebAssembly that pivots on them.
import { PIVOT_CODE } from "./pivot-code.ts";

/** See pivot.wat. */
type Pivot = (
  entries: number,
  weights: number,
  rows: number,
  stride: number,
  row: number,
  column: number,
  negligible: number,
) => number;

const PAGE_FLOATS = 65_536 / 8;

let compiled: WebAssembly.Module | undefined;
/** A WebAssembly memory is slow to make and to collect, so a thread's searches take turns. */
const idle: Arena[] = [];

export class Arena {
  readonly pivot: Pivot;
  readonly #memory = new WebAssembly.Memory({ initial: 1 });

  private constructor() {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(PIVOT_CODE), (byte) => byte.charCodeAt(0)),
    );
    const { exports } = new WebAssembly.Instance(compiled, { arena: { memory: this.#memory } });
    this.pivot = exports.pivot as Pivot;
  }

  /** Pages that are never touched cost nothing. */
  static take(floats: number): Arena {
    const arena = idle.pop() ?? new Arena();
    if (floats > arena.size) arena.#memory.grow(Math.ceil((floats - arena.size) / PAGE_FLOATS));
    return arena;
  }

  /** In floats, as are all places. */
  get size(): number {
    return this.#memory.buffer.byteLength / 8;
  }

  view(from: number, length: number): Float64Array {
    return new Float64Array(this.#memory.buffer, 8 * from, length);
  }

  release(): void {
    idle.push(this);
  }
}
