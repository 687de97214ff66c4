// What words are made of. The editor's tokenizer and the compiler's data reader both ask here.

const LETTER = /[\p{L}\p{M}]/u;
const DATA_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export function isLetter(code: number): boolean {
  if (code < 128) return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
  // The halves of a character beyond the basic plane, which holds the rarer Chinese ones.
  return (code >= 0xd800 && code <= 0xdfff) || LETTER.test(String.fromCharCode(code));
}

export const isNameCharacter = (code: number): boolean => isDigit(code) || isLetter(code);

/** A bare word of a data section may also hold `+`, `-` and `.`. */
export function isDataCharacter(code: number): boolean {
  return isNameCharacter(code) || code === 43 || code === 45 || code === 46;
}

export function isSpace(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= 13);
  return /[\s\u0085]/.test(String.fromCharCode(code));
}

export const isDataNumber = (word: string): boolean => DATA_NUMBER.test(word);
