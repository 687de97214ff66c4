// A short cut through statements such as `var x7 >= 0;` and `r3: 2*x1 + x7 <= 9;`, of which a generated
// model has hundreds of thousands. The parser takes each as one token, as it does a run of plain terms.
import { ExternalTokenizer, type LRParser } from "@lezer/lr";
import type { Node, Statement } from "./parse.ts";
import { endOf, endOfTerms, GAP, NAME, NO_CHILDREN, NUMBER, plainValue } from "./plain-terms.ts";
import { PlainStatement } from "./syntax/terms.ts";
import { plainStatements, STATEMENT_WORDS } from "./syntax/tokens.ts";

const RELATION = "[<>]?=";
const MODIFIER = String.raw`(?:integer|binary)(?=[ \t\r\n,;<>=])`;
const KEYWORD = String.raw`var |s\.t\. |subject to `;
const DEFINITION = `(?!(?:${[...STATEMENT_WORDS.keys(), "subject", "subj"].join("|")})\\b)${NAME}`;
const ATTRIBUTE = `(?:${GAP},?${GAP}${RELATION}${GAP}[+-]?${NUMBER}|,? ${MODIFIER})`;

const sticky = (pattern: string): RegExp => new RegExp(pattern, "uy");
const VARIABLE = sticky(`var ${DEFINITION}${ATTRIBUTE}{0,3}${GAP};`);
const CONSTRAINT_HEAD = sticky(`(?!var )(?:${KEYWORD})?${DEFINITION}${GAP}:${GAP}`);
const MIDDLE = sticky(`${GAP}${RELATION}${GAP}`);
const END = sticky(`${GAP};`);
const [A_KEYWORD, A_NAME, A_RELATION, A_MODIFIER] = [KEYWORD, NAME, RELATION, MODIFIER].map(sticky);
const [A_NUMBER, SEPARATORS] = [NUMBER, String.raw`[ \t\r\n,:]*`].map(sticky);

const CONSTRAINT_PARTS: readonly ((text: string, from: number) => number)[] = [
  (text, from) => endOf(CONSTRAINT_HEAD, text, from),
  endOfTerms,
  (text, from) => endOf(MIDDLE, text, from),
  endOfTerms,
  (text, from) => endOf(END, text, from),
];

function endOfStatement(text: string, from: number): number {
  if (text.startsWith("var ", from)) return endOf(VARIABLE, text, from);
  let at = from;
  for (const endOfPart of CONSTRAINT_PARTS) {
    const to = endOfPart(text, at);
    if (to === at) return from;
    at = to;
  }
  return at;
}

/** The parser, for this text only. */
export function takingPlainStatements(parser: LRParser, text: string): LRParser {
  const tokenizer = new ExternalTokenizer((input, stack) => {
    const to = endOfStatement(text, input.pos);
    if (to > input.pos && stack.canShift(PlainStatement)) input.acceptTokenTo(PlainStatement, to);
  });
  return parser.configure({ tokenizers: [{ from: plainStatements, to: tokenizer }] });
}

export function plainStatement(text: string, from: number, to: number): Statement {
  const kind = text.startsWith("var ", from) ? "VariableDeclaration" : "Constraint";
  const nameFrom = endOf(A_KEYWORD, text, from);
  const span = { from: nameFrom, to: endOf(A_NAME, text, nameFrom) };
  return {
    kind,
    from,
    span,
    node() {
      const children = nameFrom > from ? [leaf("Keyword", from, nameFrom - 1)] : [];
      children.push(leaf("Definition", span.from, span.to));
      for (let at = next(text, span.to); at < to - 1; at = next(text, children.at(-1)!.to)) {
        children.push(kind === "Constraint" ? partOfConstraint(text, at) : attribute(text, at));
      }
      return { kind, from, to, children };
    },
  };
}

const next = (text: string, from: number): number => endOf(SEPARATORS, text, from);

function leaf(kind: string, from: number, to: number): Node {
  return { kind, from, to, children: NO_CHILDREN };
}

function partOfConstraint(text: string, from: number): Node {
  const to = endOf(A_RELATION, text, from);
  return to > from ? leaf("Relation", from, to) : plainValue(text, from);
}

function attribute(text: string, from: number): Node {
  const relationTo = endOf(A_RELATION, text, from);
  const children = relationTo > from
    ? [leaf("Relation", from, relationTo), signedNumber(text, next(text, relationTo))]
    : [leaf("Modifier", from, endOf(A_MODIFIER, text, from))];
  return { kind: "Attribute", from, to: children.at(-1)!.to, children };
}

function signedNumber(text: string, from: number): Node {
  const sign = text[from];
  if (sign !== "+" && sign !== "-") return leaf("Number", from, endOf(A_NUMBER, text, from));
  const children = [leaf(sign, from, from + 1), signedNumber(text, from + 1)];
  return { kind: "Signed", from, to: children[1].to, children };
}
