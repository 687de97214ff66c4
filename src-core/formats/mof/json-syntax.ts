// JSON.parse seldom names the line of a fault, and keeps only the last of two equal keys.
import { LineError, quote } from "../../input-error.ts";

export const DEEPEST_JSON = 600;

const TOKEN = /[ \t\r\n]*([\w.+-]+|[^]|$)/y;
const SCALAR = /^(-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|true|false|null)$/;

export function parseJson(text: string): unknown {
  new SyntaxCheck(text).run();
  return JSON.parse(text);
}

class SyntaxCheck {
  #token = "";
  #end = 0;

  constructor(private readonly text: string) {}

  run(): void {
    this.#advance();
    this.#value(1);
    if (this.#token !== "") this.#expected("the end of the file");
  }

  #value(depth: number): void {
    if (depth > DEEPEST_JSON) this.#fail(`the nesting is deeper than the limit of ${DEEPEST_JSON}`);
    if (this.#accept("[")) this.#list("]", () => this.#value(depth + 1));
    else if (this.#accept("{")) {
      const keys = new Set<string>();
      this.#list("}", () => this.#member(keys, depth));
    } else if (SCALAR.test(this.#token) || this.#string() !== undefined) this.#advance();
    else this.#expected("a JSON value");
  }

  #list(closing: string, item: () => void): void {
    if (this.#accept(closing)) return;
    do item(); while (this.#accept(","));
    if (!this.#accept(closing)) this.#expected(`a comma or ${closing}`);
  }

  #member(keys: Set<string>, depth: number): void {
    const key = this.#string() ?? this.#expected("a key in double quotes");
    if (keys.has(key)) this.#fail(`the key ${quote(key)} is given twice`);
    keys.add(key);
    this.#advance();
    if (!this.#accept(":")) this.#expected("a colon");
    this.#value(depth + 1);
  }

  #string(): string | undefined {
    const token = this.#token;
    if (token[0] !== '"') return undefined;
    if (!/[\\\p{Cc}]/u.test(token)) return token.slice(1, -1);
    try {
      return JSON.parse(token);
    } catch {
      return this.#fail(`${quote(token.slice(1, -1))} has a bad escape or a control character`);
    }
  }

  #accept(token: string): boolean {
    if (this.#token !== token) return false;
    this.#advance();
    return true;
  }

  #advance(): void {
    TOKEN.lastIndex = this.#end;
    this.#token = TOKEN.exec(this.text)?.[1] ?? "";
    this.#end = TOKEN.lastIndex;
    if (this.#token === '"') this.#completeString();
  }

  /** By hand, since a regular expression runs out of stack on a text with many escapes. */
  #completeString(): void {
    const [{ text }, start] = [this, this.#end - 1];
    let end = this.#end;
    for (; text[end] !== '"'; end += text[end] === "\\" ? 2 : 1) {
      if (end >= text.length || text[end] === "\n") this.#fail("a text has no closing quote");
    }
    this.#token = text.slice(start, this.#end = end + 1);
  }

  #expected(what: string): never {
    const found = this.#token === "" ? "the end of the file" : quote(this.#token);
    return this.#fail(`expected ${what}, found ${found}`);
  }

  #fail(reason: string): never {
    throw new LineError(this.text.slice(0, this.#end).trimEnd().split("\n").length, reason);
  }
}
