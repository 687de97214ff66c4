// A segment's two solutions as bytes. A frontier may hold tens of thousands, each replaced several
// times, and as JSON they would be several times as large and slow.
import type { Segment } from "../../src-core/frontier/result.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { Variable } from "../../src-core/model/model.ts";
import type { Finding } from "../../src-core/run/run.ts";
import type { SegmentView } from "../api/views.ts";

export type PackedSegment = SegmentView & { solutions: Uint8Array };
export type PackedFinding = Omit<Finding, "segment"> & { segment?: PackedSegment };

// Each variable that is not zero throughout has a 32-bit head, 4 × its index + the number of 64-bit
// floats that follow: none if it is 1 at both ends, one if it is constant, else two. Little-endian.
const HEAD = 4, FLOAT = 8, COUNTS = 4;

export function packerFor(variables: readonly Variable[]): (finding: Finding) => PackedFinding {
  let indices: Map<string, number> | undefined, scratch: DataView | undefined;
  return ({ key, point, segment }) => {
    if (!segment) return { key, point };
    indices ??= new Map(variables.map(({ name }, j) => [name, j]));
    const bytes = scratch ??= new DataView(new ArrayBuffer(variables.length * (HEAD + 2 * FLOAT)));
    const { from, to } = segment;
    let size = 0, slice = 0;
    const write = (j: number, start: number, end: number): void => {
      const count = start !== end ? 2 : start === 1 ? 0 : 1;
      bytes.setUint32(size, COUNTS * j + count, true);
      if (count > 0) bytes.setFloat64(size + HEAD, start, true);
      if (count > 1) bytes.setFloat64(size + HEAD + FLOAT, end, true);
      size += HEAD + count * FLOAT;
      if (variables[j].integer) slice = (slice + scrambled(j, start)) >>> 0;
    };
    for (const name of Object.keys(from.solution)) {
      const end = Object.hasOwn(to.solution, name) ? to.solution[name] : 0;
      write(indices.get(name)!, from.solution[name], end);
    }
    for (const name of Object.keys(to.solution)) {
      if (!Object.hasOwn(from.solution, name)) write(indices.get(name)!, 0, to.solution[name]);
    }
    return {
      key,
      point,
      segment: {
        key,
        from: { values: from.values, open: from.open },
        to: { values: to.values, open: to.open },
        proven: from.proven && to.proven,
        slice,
        solutions: new Uint8Array(bytes.buffer.slice(0, size)),
      },
    };
  };
}

function scrambled(index: number, value: number): number {
  const stir = (bits: number): number => Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return stir(stir(stir(index + 1) + value));
}

export function unpack(
  { from, to, proven, solutions }: PackedSegment,
  variables: readonly Variable[],
): Segment {
  const bytes = new DataView(solutions.buffer, solutions.byteOffset, solutions.byteLength);
  // Without a prototype, "__proto__" is a name like any other.
  const [first, last]: Record<string, number>[] = [Object.create(null), Object.create(null)];
  for (let at = 0; at < bytes.byteLength;) {
    if (at + HEAD > bytes.byteLength) throw damaged();
    const head = bytes.getUint32(at, true), count = head % COUNTS;
    const variable = variables[(head - count) / COUNTS], next = at + HEAD + count * FLOAT;
    if (!variable || count > 2 || next > bytes.byteLength) throw damaged();
    const start = count > 0 ? bytes.getFloat64(at + HEAD, true) : 1;
    const end = count > 1 ? bytes.getFloat64(at + HEAD + FLOAT, true) : start;
    if (!Number.isFinite(start) || !Number.isFinite(end)) throw damaged();
    if (start !== 0) first[variable.name] = start;
    if (end !== 0) last[variable.name] = end;
    at = next;
  }
  const [start, end] = [first, last].map((own) => Object.setPrototypeOf(own, Object.prototype));
  return {
    from: { values: from.values, solution: start, proven, open: from.open },
    to: { values: to.values, solution: end, proven, open: to.open },
  };
}

const damaged = (): InputError => new InputError("the project is damaged");
