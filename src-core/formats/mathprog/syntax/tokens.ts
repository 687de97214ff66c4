// The tokens that depend on their place. Few words are reserved: `sum` and `end` can name variables.
import { ExternalTokenizer, type InputStream, type Stack } from "@lezer/lr";
import {
  isDataCharacter,
  isDataNumber,
  isDigit,
  isLetter,
  isNameCharacter,
  isSpace,
} from "./characters.ts";
import * as terms from "./terms.ts";

function spellings(...groups: [term: number, words: string][]): ReadonlyMap<string, number> {
  return new Map(groups.flatMap(([term, words]) => words.split(" ").map((word) => [word, term])));
}

export const RESERVED = spellings(
  [terms.kwIf, "if"],
  [terms.kwThen, "then"],
  [terms.kwElse, "else"],
  [terms.kwOr, "or"],
  [terms.kwAnd, "and"],
  [terms.kwNot, "not"],
  [terms.kwIn, "in"],
  [terms.kwWithin, "within"],
  [terms.kwUnion, "union diff symdiff"],
  [terms.kwInter, "inter"],
  [terms.kwCross, "cross"],
  [terms.kwBy, "by"],
  [terms.kwLess, "less"],
  [terms.kwDivide, "div mod"],
  [terms.Infinite, "Infinity"],
);

export const STATEMENT_WORDS = spellings(
  [terms.kwSet, "set"],
  [terms.kwParam, "param"],
  [terms.kwVar, "var"],
  [terms.kwSense, "minimize maximize"],
  [terms.kwSolve, "solve"],
  [terms.kwCheck, "check"],
  [terms.kwDisplay, "display"],
  [terms.kwPrintf, "printf"],
  [terms.kwFor, "for"],
  [terms.kwTable, "table"],
  [terms.kwData, "data"],
  [terms.kwEnd, "end"],
);

export const ATTRIBUTE_WORDS = spellings(
  [terms.kwDimen, "dimen"],
  [terms.kwDefault, "default"],
  [terms.kwInteger, "integer"],
  [terms.kwBinary, "binary logical"],
  [terms.kwSymbolic, "symbolic"],
  [terms.kwTableIn, "IN"],
  [terms.kwTableOut, "OUT"],
);

export const ITERATORS = spellings(
  [terms.kwIterated, "sum prod min max"],
  [terms.kwSetof, "setof"],
  [terms.kwQuantifier, "forall exists"],
);

const DATA_KEYWORDS = spellings(
  [terms.dataKeyword, "set param"],
  [terms.dataData, "data"],
  [terms.dataEnd, "end"],
);

const [POINT, HASH, SLASH, STAR, NEWLINE, BRACE, PARENTHESIS, PLUS, MINUS, SMALL_E, CAPITAL_E] = [
  ...".#/*\n{(+-eE",
].map((character) => character.charCodeAt(0));

function readWord(input: InputStream, belongs: (code: number) => boolean): string {
  let word = "";
  for (; belongs(input.next); input.advance()) word += String.fromCharCode(input.next);
  return word;
}

/** How far ahead the next token starts. */
function gapAhead(input: InputStream): number {
  for (let offset = 0;; offset++) {
    const code = input.peek(offset);
    if (code === HASH) {
      while (input.peek(offset) >= 0 && input.peek(offset) !== NEWLINE) offset++;
    } else if (code === SLASH && input.peek(offset + 1) === STAR) {
      offset += 3;
      while (input.peek(offset) >= 0) {
        if (input.peek(offset) === SLASH && input.peek(offset - 1) === STAR) break;
        offset++;
      }
    } else if (!isSpace(code)) return offset;
  }
}

function isAhead(input: InputStream, offset: number, text: string): boolean {
  return [...text].every((character, i) => input.peek(offset + i) === character.charCodeAt(0));
}

/** The length of the rest of `s.t.` or `subject to`, or 0. */
function restOfSubjectTo(input: InputStream, word: string): number {
  if (word === "s") return isAhead(input, 0, ".t.") ? 3 : 0;
  if (word !== "subject" && word !== "subj") return 0;
  const gap = gapAhead(input);
  return isAhead(input, gap, "to") && !isNameCharacter(input.peek(gap + 2)) ? gap + 2 : 0;
}

function readName(input: InputStream, stack: Stack): void {
  const word = readWord(input, isNameCharacter);
  const reserved = RESERVED.get(word);
  if (reserved !== undefined) return input.acceptToken(reserved);
  const rest = restOfSubjectTo(input, word);
  if (rest > 0) return input.acceptToken(terms.kwSubjectTo, rest);
  const next = input.peek(gapAhead(input));
  const term = STATEMENT_WORDS.get(word) ?? ATTRIBUTE_WORDS.get(word) ??
    (next === BRACE ? ITERATORS.get(word) : undefined);
  if (term !== undefined && stack.canShift(term)) return input.acceptToken(term);
  const isCall = next === PARENTHESIS && stack.canShift(terms.FunctionName);
  input.acceptToken(isCall ? terms.FunctionName : terms.name);
}

function readNumber(input: InputStream): void {
  const skipDigits = (): void => {
    while (isDigit(input.next)) input.advance();
  };
  skipDigits();
  if (input.next === POINT && input.peek(1) !== POINT) {
    input.advance();
    skipDigits();
  }
  if (input.next === SMALL_E || input.next === CAPITAL_E) {
    const marks = input.peek(1) === PLUS || input.peek(1) === MINUS ? 2 : 1;
    if (isDigit(input.peek(marks))) input.advance(marks);
    skipDigits();
  }
  input.acceptToken(terms.Number);
}

export const modelWords: ExternalTokenizer = new ExternalTokenizer((input, stack) => {
  if (isLetter(input.next)) readName(input, stack);
  else if (isDigit(input.next) || (input.next === POINT && isDigit(input.peek(1)))) {
    readNumber(input);
  }
}, { contextual: true });

/** These find nothing: the compiler puts its own in their places. */
export const termRuns: ExternalTokenizer = new ExternalTokenizer(() => {});
export const plainStatements: ExternalTokenizer = new ExternalTokenizer(() => {});

export const restOfText: ExternalTokenizer = new ExternalTokenizer((input, stack) => {
  if (input.next < 0 || gapAhead(input) > 0) return;
  const isAfterEnd = stack.canShift(terms.Ignored);
  if (!isAfterEnd && !stack.dialectEnabled(terms.Dialect_unreadData)) return;
  while (input.next >= 0) input.advance(1024);
  input.acceptToken(isAfterEnd ? terms.Ignored : terms.UnreadData);
}, { contextual: true });

export const dataKeywords: ExternalTokenizer = new ExternalTokenizer((input) => {
  const term = DATA_KEYWORDS.get(readWord(input, isDataCharacter));
  if (term !== undefined) input.acceptToken(term);
});

export const dataWords: ExternalTokenizer = new ExternalTokenizer((input) => {
  const word = readWord(input, isDataCharacter);
  if (word) input.acceptToken(isDataNumber(word) ? terms.DataNumber : terms.DataSymbol);
});
