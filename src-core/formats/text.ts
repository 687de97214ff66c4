import { InputError } from "../input-error.ts";

/** Decodes a text file however it was saved, and gives it plain spaces and line ends. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes);
  if (text.includes("\0")) throw new InputError("expected a text file, found binary data");
  return text
    // Otherwise the two ways to store "é" would make two variables that look the same.
    .normalize("NFC")
    .replace(/\r*\n|\r/g, "\n")
    .replace(/[\u00a0\u2007\u202f]/g, " ")
    .replace(/\u2212/g, "-")
    .replaceAll("\ufeff", "")
    // DOS tools end a file with this character.
    .replaceAll("\x1a", "");
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    return new TextDecoder("utf-16le").decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
