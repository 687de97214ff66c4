// How every declaration starts: a name, an optional alias and an optional domain.
import { childOf, type Node, unquote } from "../parse.ts";
import { subscripted, type Tuple } from "../values/members.ts";
import type { Context } from "./context.ts";
import { Indexing } from "./indexing.ts";
import { Scope } from "./scope.ts";

export type Attribute = { readonly word: string; readonly node: Node; readonly argument: Node };

export type Head = {
  readonly name: string;
  readonly span: Node;
  readonly alias?: string;
  readonly domain: Indexing;
  readonly attributes: readonly Attribute[];
};

export function compileHead(statement: Node, context: Context): Head {
  const { source } = context;
  const [span, alias] = [childOf(statement, "Definition")!, childOf(statement, "Alias")];
  return {
    name: source.slice(span),
    span,
    alias: alias && unquote(source.slice(alias)),
    domain: new Indexing(childOf(statement, "Indexing"), new Scope(context)),
    attributes: statement.children.filter(({ kind }) => kind === "Attribute").map((node) => ({
      word: source.slice(node.children[0]),
      node,
      argument: node.children[1],
    })),
  };
}

/** The one attribute that starts with any of these words. */
export function onlyAttribute(head: Head, ...words: string[]): Attribute | undefined {
  const [first, second] = head.attributes.filter(({ word }) => words.includes(word));
  if (!second) return first;
  const { source } = head.domain.scope.context;
  const reason = `${source.quote(second.node)} cannot be combined with ${source.quote(first.node)}`;
  throw source.error(second.node, reason);
}

export function outsideDomain(name: string, tuple: Tuple, why: () => string): string {
  return `${subscripted(name, tuple)} does not exist: ${why()}`;
}
