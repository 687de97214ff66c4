// Turns a text file's bytes into text, and says which encoding that took.
import chardet from "chardet";
import iconv from "iconv-lite";
import { InputError, quote } from "../input-error.ts";

export type Decoded = { text: string; encoding: string; alternatives: string[]; notices: string[] };

const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const WESTERN = "windows-1252";
const CODE_PAGES = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 874].map((page) => `windows-${page}`),
  ...["macintosh", "cp850", "iso-8859-2", "iso-8859-15", "koi8-r", "cp866"],
  ...["shift_jis", "gb18030", "big5", "euc-kr", "euc-jp"],
];
/** The detector names ISO standards, where spreadsheets write their Windows relatives. */
const WINDOWS_RELATIVES: Record<string, string> = {
  "iso-8859-2": "windows-1250",
  "iso-8859-7": "windows-1253",
  "iso-8859-8": "windows-1255",
  "iso-8859-9": "windows-1254",
};
const SAMPLE_BYTES = 8192;

/** What text in the right code page hardly ever shows. */
const ODDITIES = new RegExp(
  [
    /[\ufffd\x80-\x9f\p{Co}\u05b0-\u05c7\u05f0-\u05f2\u2500-\u25ff\uff61-\uff9f¤¦¨¬¯¸ðþÐÞˆ˜ƒ†‡]/u,
    /(?<=\p{L})[^\p{L}\p{M}\p{ASCII}\s’´–—·\u3000-\u30ff\uff00-\uff60](?=\p{L})/u,
    /(?<!\p{L})[³¹¼¾‚](?=\p{L})|[£¥](?=\p{Ll})/u,
    /(?<=\p{Ll})(?!\p{ASCII})\p{Lu}/u,
    /(?<=[a-z])[^\P{L}\p{sc=Latin}]|[^\P{L}\p{sc=Latin}µ](?=[a-z])/u,
    /[À-ɏ](?=[À-ɏ]{2})/u,
  ].map(({ source }) => source).join("|"),
  "gu",
);

/** A byte-order mark outranks `chosen`, which may have been meant for an older file. */
export function decodeTable(bytes: Uint8Array, chosen?: string): Decoded {
  if (chosen !== undefined && !iconv.encodingExists(chosen)) {
    throw new InputError(
      `unknown encoding ${quote(chosen)}; expected one such as utf-8 or ${WESTERN}`,
    );
  }
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
  const alternatives = marked === undefined && chosen !== undefined ? ["utf-8", ...CODE_PAGES] : [];
  const known = marked ?? chosen ?? unmarkedUnicode(bytes);
  if (known !== undefined) {
    const text = decode(bytes, known);
    const notices = text.includes("\ufffd")
      ? [`some characters are not valid ${known}, and are shown as \ufffd`]
      : [];
    return { text, encoding: known, alternatives, notices };
  }
  const ranked = rankCodePages(bytes);
  const [encoding] = ranked;
  const notice = `the file does not say its encoding, and is read as ${encoding}; ` +
    "if names look wrong, choose another (--encoding)";
  return { text: decode(bytes, encoding), encoding, alternatives: ranked, notices: [notice] };
}

function decode(bytes: Uint8Array, encoding: string): string {
  return iconv.decode(bytes, encoding);
}

function unmarkedUnicode(bytes: Uint8Array): string | undefined {
  // Digits and delimiters have a zero half in UTF-16.
  const zeros = [0, 0];
  const start = bytes.subarray(0, SAMPLE_BYTES);
  start.forEach((byte, i) => zeros[i % 2] += Number(byte === 0));
  if (Math.abs(zeros[0] - zeros[1]) > start.length / 16) {
    return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
  }
  const text = new TextDecoder().decode(bytes);
  if (!text.includes("\ufffd")) return "utf-8";
  // A stray byte does not make a code page of it: a code page seldom forms valid UTF-8.
  let [valid, invalid] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "\ufffd") invalid++;
    else if (text[i] > "\x7f") valid++;
  }
  return valid >= 2 * invalid ? "utf-8" : undefined;
}

/** A table has too few words for the detector alone, so it only breaks ties. */
function rankCodePages(bytes: Uint8Array): string[] {
  const sample = foreignWords(bytes);
  const detected = chardet.analyse(sample)
    .filter(({ confidence }) => confidence > 10)
    .map(({ name }) => name.toLowerCase())
    .map((name) => WINDOWS_RELATIVES[name] ?? name)
    .filter((name) => CODE_PAGES.includes(name));
  return [...new Set([WESTERN, ...detected, ...CODE_PAGES])]
    .map((name) => ({ name, oddities: decode(sample, name).match(ODDITIES)?.length ?? 0 }))
    .sort((a, b) => a.oddities - b.oddities)
    .map(({ name }) => name);
}

/** The words that have bytes outside ASCII, with spaces between them. */
function foreignWords(bytes: Uint8Array): Uint8Array {
  const words: number[] = [];
  let [start, isForeign] = [0, false];
  for (let i = 0; i <= bytes.length && words.length < SAMPLE_BYTES; i++) {
    if (bytes[i] >= 0x80) isForeign = true;
    if (bytes[i] >= 0x40) continue;
    if (isForeign) words.push(...bytes.subarray(start, Math.min(i, start + 200)), 0x20);
    [start, isForeign] = [i + 1, false];
  }
  return Uint8Array.from(words);
}
