// A short cut through sums that are written out, such as `12.5*x7 - 3*y[2,'a'] + z`. The parser takes
// a run of such terms as one token, which then becomes the very nodes that the grammar would give.
import { ExternalTokenizer, type LRParser } from "@lezer/lr";
import type { Node } from "./parse.ts";
import { isLetter } from "./syntax/characters.ts";
import { FirstTerms, FurtherTerms } from "./syntax/terms.ts";
import { RESERVED, termRuns } from "./syntax/tokens.ts";

export const GAP = String.raw`[ \t\r\n]*`;
const NAME_CHARACTER = String.raw`[\w\p{L}]`;
export const NAME = String.raw`(?!(?:${
  [...RESERVED.keys()].join("|")
})\b)[_\p{L}]${NAME_CHARACTER}*`;
export const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const SUBSCRIPT = String.raw`${GAP}(?:${NUMBER}|${NAME}|'[^'\n]*'|"[^"\n]*")${GAP}`;
const REFERENCE = String.raw`${NAME}(?:\[${SUBSCRIPT}(?:,${SUBSCRIPT}){0,19}\])?`;
const FACTOR = `(?:[+-]${GAP})?(?:${NUMBER}|${REFERENCE})`;
/** Only before a mark that ends a product, and whose faults are told without the token before it. */
const TERM = `${FACTOR}(?:${GAP}[*/]${GAP}${FACTOR}){0,9}(?=${GAP}[-+<>=≤≥;])`;

const FIRST_TERM = new RegExp(TERM, "uy");
const FURTHER_TERM = new RegExp(`${GAP}[+-]${GAP}${TERM}`, "uy");
const ATOM = new RegExp(String.raw`${NUMBER}|${NAME_CHARACTER}+|'[^']*'|"[^"]*"`, "uy");

export const NO_CHILDREN: readonly Node[] = [];

/** Where a match at `from` ends; `from` if there is none. */
export function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

function endOfFurtherTerms(text: string, from: number): number {
  for (let to = from;; from = to) {
    to = endOf(FURTHER_TERM, text, from);
    if (to === from) return to;
  }
}

/** Where the plain terms at `from` end; `from` if there is none. */
export function endOfTerms(text: string, from: number): number {
  const second = endOf(FIRST_TERM, text, from);
  return second === from ? from : endOfFurtherTerms(text, second);
}

/** The node of the plain terms at `from`. */
export function plainValue(text: string, from: number): Node {
  const second = endOf(FIRST_TERM, text, from), to = endOfFurtherTerms(text, second);
  const run = { kind: "FirstTerms", from, to, children: NO_CHILDREN };
  if (to > second) return { kind: "Sum", from, to, children: [run] };
  let term: Node = run;
  expand(run, text, (part) => term = part);
  return term;
}

/** The parser, for this text only. */
export function takingTermRuns(parser: LRParser, text: string): LRParser {
  const tokenizer = new ExternalTokenizer((input, stack) => {
    const { pos: from } = input;
    const isSigned = text[from] === "+" || text[from] === "-";
    if (isSigned && !stack.canShift(FirstTerms)) {
      const to = endOfFurtherTerms(text, from);
      if (to > from && stack.canShift(FurtherTerms)) input.acceptTokenTo(FurtherTerms, to);
      return;
    }
    const second = endOf(FIRST_TERM, text, from);
    // A single term is no sum.
    if (second === from || endOf(FURTHER_TERM, text, second) === second) return;
    if (stack.canShift(FirstTerms)) {
      input.acceptTokenTo(FirstTerms, endOfFurtherTerms(text, second));
    }
  });
  return parser.configure({ tokenizers: [{ from: termRuns, to: tokenizer }] });
}

export const isTermRun = (kind: string): boolean =>
  kind === "FirstTerms" || kind === "FurtherTerms";

/** The most levels of nodes in a run, as in `2 * -x[1]`. */
export const RUN_DEPTH = 4;

/** Visits the nodes, and for a run its terms and the signs between them, which are made on the way. */
export function forEachPart(
  nodes: readonly Node[],
  text: string,
  visit: (part: Node) => void,
): void {
  for (const node of nodes) {
    if (isTermRun(node.kind)) expand(node, text, visit);
    else visit(node);
  }
}

function expand(run: Node, text: string, visit: (part: Node) => void): void {
  let at = run.from;

  function peek(): string {
    while (text.charCodeAt(at) <= 32) at++;
    return text[at];
  }

  function mark(): Node {
    return { kind: peek(), from: at, to: ++at, children: NO_CHILDREN };
  }

  function factor(): Node {
    const first = peek(), from = at;
    if (first === "+" || first === "-") {
      const parts = [mark(), factor()];
      return { kind: "Signed", from, to: at, children: parts };
    }
    at = endOf(ATOM, text, from);
    if (!isLetter(text.charCodeAt(from))) {
      const kind = first === "'" || first === '"' ? "String" : "Number";
      return { kind, from, to: at, children: NO_CHILDREN };
    }
    if (text[at] !== "[") return { kind: "Reference", from, to: at, children: NO_CHILDREN };
    at++;
    const subscripts = [factor()];
    while (mark().kind === ",") subscripts.push(factor());
    return { kind: "Reference", from, to: at, children: subscripts };
  }

  function product(): Node {
    const isContinued = (): boolean => peek() === "*" || text[at] === "/";
    const first = factor();
    if (!isContinued()) return first;
    const parts = [first, mark(), factor()];
    while (isContinued()) parts.push(mark(), factor());
    return { kind: "Product", from: first.from, to: parts[parts.length - 1].to, children: parts };
  }

  if (run.kind === "FirstTerms") visit(product());
  while (at < run.to) {
    visit(mark());
    visit(product());
  }
}
