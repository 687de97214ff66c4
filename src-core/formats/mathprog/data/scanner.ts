// The tokens of a data section, as in syntax/mathprog.grammar but without a tree.
import { unquote } from "../parse.ts";
import type { Source, SourceError, Span } from "../source.ts";
import { isDataCharacter, isDataNumber, isDigit, isSpace } from "../syntax/characters.ts";
import { type Member, parseNumeral, type Words } from "../values/members.ts";

const STRING = /'(?:[^'\n]|'')*'|"(?:[^"\n]|"")*"/y;
const [HASH, SLASH, STAR, QUOTE, APOSTROPHE] = [..."#/*\"'"].map((mark) => mark.charCodeAt(0));
/** Any whole number of this many digits is exact. */
const EXACT_DIGITS = 15;

export class Scanner implements Span {
  kind: "word" | "string" | "mark" | "end" = "end";
  from: number;
  to: number;
  /** Where the token before this one ends. */
  previousEnd = 0;

  constructor(readonly source: Source, private readonly words: Words, from: number) {
    this.from = this.to = from;
    this.advance();
  }

  get isMember(): boolean {
    return this.kind === "word" || this.kind === "string";
  }

  is(spelling: string): boolean {
    return this.to - this.from === spelling.length &&
      this.source.text.startsWith(spelling, this.from);
  }

  /** Passes the token if it is this one. */
  accept(spelling: string): boolean {
    if (!this.is(spelling)) return false;
    this.advance();
    return true;
  }

  expect(spelling: string): void {
    if (!this.accept(spelling)) throw this.unexpected(`"${spelling}"`);
  }

  /** A scanner at the next token. */
  peek(): Scanner {
    return new Scanner(this.source, this.words, this.to);
  }

  unexpected(expected: string): SourceError {
    return this.source.error(this, `expected ${expected}, found ${this.source.quote(this)}`);
  }

  /** The value of a word or string. */
  member(): Member {
    const { text } = this.source;
    if (this.kind === "string") return this.words.get(unquote(text.slice(this.from, this.to)));
    let whole = 0, at = this.from;
    while (at < this.to && isDigit(text.charCodeAt(at))) {
      whole = 10 * whole + text.charCodeAt(at++) - 48;
    }
    if (at === this.to && at - this.from <= EXACT_DIGITS) return whole;
    const word = text.slice(this.from, this.to);
    if (!isDataNumber(word)) return this.words.get(word);
    const value = parseNumeral(word);
    if (!Number.isNaN(value)) return value;
    throw this.source.error(this, `${this.source.quote(this)} is outside the range of numbers`);
  }

  advance(): void {
    const { text } = this.source;
    this.previousEnd = this.to;
    let at = this.from = this.#skipGap(this.to);
    const code = text.charCodeAt(at);
    if (at >= text.length) this.kind = "end";
    else if (isDataCharacter(code)) {
      this.kind = "word";
      while (++at < text.length && isDataCharacter(text.charCodeAt(at)));
    } else if (code === QUOTE || code === APOSTROPHE) {
      this.kind = "string";
      STRING.lastIndex = at;
      if (!STRING.test(text)) {
        const reason = `expected a closing ${text[at]} on this line, found none`;
        throw this.source.error({ from: at, to: at + 1 }, reason);
      }
      at = STRING.lastIndex;
    } else {
      this.kind = "mark";
      at += text.startsWith(":=", at) ? 2 : 1;
    }
    this.to = at;
  }

  #skipGap(start: number): number {
    const { text } = this.source;
    let at = start;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (isSpace(code)) at++;
      else if (code === HASH) at = text.indexOf("\n", at) + 1 || text.length;
      else if (code === SLASH && text.charCodeAt(at + 1) === STAR) {
        const end = text.indexOf("*/", at + 2);
        if (end < 0) {
          const reason = 'expected "*/" to close this comment, found the end of the file';
          throw this.source.error({ from: at, to: at + 2 }, reason);
        }
        at = end + 2;
      } else break;
    }
    return at;
  }
}
