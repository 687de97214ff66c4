// From a model's text to plain nodes, one statement at a time.
import type { SyntaxNode, Tree, TreeCursor } from "@lezer/common";
import type { LRParser } from "@lezer/lr";
import { LimitExceeded, LIMITS } from "./limits.ts";
import { plainStatement, takingPlainStatements } from "./plain-statements.ts";
import { forEachPart, isTermRun, NO_CHILDREN, RUN_DEPTH, takingTermRuns } from "./plain-terms.ts";
import type { Source, Span } from "./source.ts";
import { syntaxError, tooDeep } from "./syntax-errors.ts";
import { parser } from "./syntax/mod.ts";

/** A node of syntax/mathprog.grammar, without comments, brackets and separators. */
export type Node = Span & { readonly kind: string; readonly children: readonly Node[] };

export type Statement = {
  readonly kind: string;
  readonly from: number;
  /** The name that it defines, or else its first word. */
  readonly span: Span;
  /** Made anew for each call, so that the nodes of a long model are never all in memory. */
  node(): Node;
};

const PUNCTUATION = new Set([..."()[]{},;:.~&^", "..", "**", "LineComment", "BlockComment"]);

export const strictParser: LRParser = parser.configure({ strict: true, dialect: "unreadData" });

/** @param reader another parser than the quickest, to compare with. */
export function parseStatements(
  source: Source,
  reader: LRParser = takingPlainStatements(takingTermRuns(strictParser, source.text), source.text),
): Statement[] {
  const { text } = source;
  const { modelText } = LIMITS;
  if (text.length > modelText && !/\bdata\s*;/.test(text.slice(0, modelText))) {
    const { message } = new LimitExceeded("characters outside its data section", modelText);
    throw source.error({ from: modelText, to: modelText }, message);
  }
  const parse = reader.startParse(text);
  let tree: Tree | null = null;
  try {
    while (!tree) tree = parse.advance();
  } catch (error) {
    throw error instanceof SyntaxError ? syntaxError(source, reader, parse.parsedPos) : error;
  }
  const statements = [];
  for (let node = tree.topNode.firstChild; node; node = node.nextSibling) {
    if (node.name === "PlainStatement") statements.push(plainStatement(text, node.from, node.to));
    else if (!node.type.isSkipped) statements.push(toStatement(node, source));
  }
  return statements;
}

function toStatement(syntax: SyntaxNode, source: Source): Statement {
  const { from, to } = syntax.getChild("Definition") ?? syntax.firstChild!;
  const node = (): Node => toNode(syntax, source);
  return { kind: syntax.name, from: syntax.from, span: { from, to }, node };
}

function toNode(statement: SyntaxNode, source: Source): Node {
  const checkDepth = (node: Node, depth: number): void => {
    if (depth > LIMITS.nesting) throw tooDeep(source, node);
    for (const child of node.children) checkDepth(child, depth + 1);
  };
  const convert = (cursor: TreeCursor, depth: number): Node => {
    const { name: kind, from, to } = cursor;
    if (depth + RUN_DEPTH > LIMITS.nesting && isTermRun(kind)) {
      const run = { kind, from, to, children: NO_CHILDREN };
      forEachPart([run], source.text, (part) => checkDepth(part, depth));
    }
    // Lezer gives up on a very deep text by inserting error nodes.
    if (depth > LIMITS.nesting || cursor.type.isError) throw tooDeep(source, { from, to });
    if (!cursor.firstChild()) return { kind, from, to, children: NO_CHILDREN };
    const children: Node[] = [];
    do {
      if (!PUNCTUATION.has(cursor.name)) children.push(convert(cursor, depth + 1));
    } while (cursor.nextSibling());
    cursor.parent();
    return { kind, from, to, children };
  };
  return convert(statement.cursor(), 0);
}

export const childOf = (node: Node, kind: string): Node | undefined =>
  node.children.find((child) => child.kind === kind);

export function depthOf(node: Node): number {
  if (isTermRun(node.kind)) return RUN_DEPTH;
  return 1 + node.children.reduce((deepest, child) => Math.max(deepest, depthOf(child)), 0);
}

/** The text between a literal's quotes. */
export function unquote(literal: string): string {
  return literal.slice(1, -1).replaceAll(literal[0].repeat(2), literal[0]);
}
