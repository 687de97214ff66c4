import { LineError, quote } from "../../input-error.ts";
import { isInfinityWord } from "../reading.ts";

export type TokenKind = "number" | "name" | "sign" | "relation" | "colon" | "other" | "end";

export type Token = {
  readonly kind: TokenKind;
  readonly text: string;
  readonly line: number;
  readonly column: number;
  readonly startsLine: boolean;
};

const PATTERNS: [TokenKind, string][] = [
  // What follows the digits is swallowed so that "1,5" and "1.2.3" are refused whole.
  ["number", String.raw`(?:\d|\.\d)[\d.,]*(?:[eE][+-]?\d+)?`],
  ["relation", "<=|=<|>=|=>|==|[<>=≤≥]"],
  ["other", String.raw`->|[*^[\],;/–—]`],
  ["sign", "[+-]"],
  ["colon", ":"],
  [
    "name",
    String.raw`multi-objectives?|semi-continuous|(?:[^\s+\-–—*^<>=≤≥:[\]]+|\[[^[\]]*\]){1,99}`,
  ],
];
const TOKEN = new RegExp(PATTERNS.map(([, pattern]) => `(${pattern})`).join("|"), "gi");

const BRACKETS_HINT = " (quadratic terms go in [ ], and nothing of a higher degree is allowed)";
const LP_SOLVE_HINT = " (lp_solve's own format is not supported: save the model as MPS)";
const DASH_HINT = " (a dash is neither a minus sign nor part of a name)";
const HINTS = new Map([
  ["^", BRACKETS_HINT],
  ["*", BRACKETS_HINT],
  ["–", DASH_HINT],
  ["—", DASH_HINT],
  [";", LP_SOLVE_HINT],
]);

export const isNumber = ({ kind, text }: Token): boolean =>
  kind === "number" || isInfinityWord(text);

/** The tokens of an LP file, with any amount of lookahead. */
export class TokenStream {
  readonly #source: Iterator<Token, Token>;
  readonly #ahead: Token[] = [];
  #end?: Token;
  /** The line of the token that was taken last. */
  lastLine = 1;

  constructor(text: string) {
    this.#source = tokenize(text);
  }

  peek(offset: number = 0): Token {
    while (!this.#end && this.#ahead.length <= offset) {
      const { done, value } = this.#source.next();
      if (done) this.#end = value;
      else this.#ahead.push(value);
    }
    return this.#ahead[offset] ?? this.#end;
  }

  next(): Token {
    const token = this.peek();
    this.#ahead.shift();
    this.lastLine = token.line;
    return token;
  }

  accept(kind: TokenKind): Token | undefined {
    return this.peek().kind === kind ? this.next() : undefined;
  }

  acceptText(text: string): Token | undefined {
    return this.peek().text === text ? this.next() : undefined;
  }

  atLabel(): boolean {
    return this.peek(1).kind === "colon" && /^(name|number)$/.test(this.peek().kind);
  }

  readSign(): number {
    let sign = 1;
    while (this.peek().kind === "sign") sign *= this.next().text === "-" ? -1 : 1;
    return sign;
  }

  expect(kind: TokenKind, expected: string): Token {
    return this.accept(kind) ?? this.fail(expected);
  }

  fail(expected: string): never {
    const { kind, text, line } = this.peek();
    if (text === "->") throw new LineError(line, "indicator constraints are not supported");
    const found = kind === "end" ? "the end of the file" : quote(text);
    throw new LineError(line, `expected ${expected}, found ${found}${HINTS.get(text) ?? ""}`);
  }
}

function* tokenize(text: string): Generator<Token, Token> {
  // A copy, since it holds the position; `matchAll` would make one for every line.
  const pattern = new RegExp(TOKEN);
  let lastLine = 1;
  for (const [index, content] of withoutComments(text).split("\n").entries()) {
    let startsLine = true;
    for (let match; (match = pattern.exec(content));) {
      let group = 1;
      while (match[group] === undefined) group++;
      const kind = PATTERNS[group - 1][0];
      lastLine = index + 1;
      yield { kind, text: match[0], line: lastLine, column: match.index, startsLine };
      startsLine = false;
    }
  }
  return { kind: "end", text: "", line: lastLine, column: 0, startsLine: true };
}

/** A backslash comments out the rest of its line; a closed `\* … *\` only itself. */
function withoutComments(text: string): string {
  return text.replace(/\\\*[^\\]*\*\\|\\.*/g, (comment) => comment.replace(/[^\n]+/g, " "));
}
