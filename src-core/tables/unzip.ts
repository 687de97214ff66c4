// Opens a zip without trusting it. The libraries' own readers believe the declared sizes and skip
// the checksums, so a damaged file could give other numbers without a word.
import crc32 from "crc-32";
import { Inflate, strFromU8 } from "fflate";
import { checkLimit } from "./limits.ts";

const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, longEnd: 0x07064b50 };
/** In a 32-bit field: the value stands in a 64-bit one. */
const LONG = 0xffffffff;
const STORED = 0;
/** Deflate expands about a thousandfold at most, so one step gives at most 16 MB. */
const STEP_BYTES = 16_384;

type Entry = { name: string; method: number; checksum: number; size: number; data: Uint8Array };

/** @throws {InputError} past the size limit; other errors mean that the zip is damaged. */
export function unzip(
  zip: Uint8Array,
  isWanted: (name: string) => boolean,
): Map<string, Uint8Array> {
  const entries = [...entriesOf(zip)].filter(({ name }) => isWanted(name));
  checkLimit("unzippedBytes", entries.reduce((sum, { size }) => sum + size, 0));
  if (entries.reduce((sum, { data }) => sum + data.length, 0) > zip.length) {
    throw new Error("its parts overlap");
  }
  return new Map(entries.map((entry) => [entry.name, contentOf(entry)]));
}

function* entriesOf(zip: Uint8Array): Generator<Entry> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = zip.length - 22;
  while (end >= 0 && u32(end) !== SIGNATURES.end) end--;
  if (end < 0) throw new Error("its end is missing");
  const isLong = end >= 20 && u32(end - 20) === SIGNATURES.longEnd;
  let at = isLong ? u64(u64(end - 12) + 48) : u32(end + 16);
  while (u32(at) === SIGNATURES.entry) {
    const extra = at + 46 + u16(at + 28);
    let field = extra;
    while (field < extra + u16(at + 30) && u16(field) !== 1) field += 4 + u16(field + 2);
    const [size, packedSize, header] = [24, 20, 42].map((offset) =>
      u32(at + offset) === LONG ? u64((field += 8) - 4) : u32(at + offset)
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    yield {
      name: strFromU8(zip.subarray(at + 46, extra)).replaceAll("\\", "/"),
      method: u16(at + 10),
      checksum: u32(at + 16),
      size,
      data: zip.subarray(start, start + packedSize),
    };
    at = extra + u16(at + 30) + u16(at + 32);
  }
}

function contentOf({ name, method, checksum, size, data }: Entry): Uint8Array {
  const content = new Uint8Array(size);
  let length = 0;
  const append = (chunk: Uint8Array): void => {
    if (length + chunk.length > size) throw new Error(`${name} is larger than it declares`);
    content.set(chunk, length);
    length += chunk.length;
  };
  if (method === STORED) append(data);
  else {
    const inflate = new Inflate(append);
    for (let at = 0; at < data.length; at += STEP_BYTES) {
      inflate.push(data.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= data.length);
    }
  }
  if (length < size || crc32.buf(content) >>> 0 !== checksum) {
    throw new Error(`${name} fails its checksum`);
  }
  return content;
}
