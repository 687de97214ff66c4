// Compiles any expression, by the kind of its node.
import { type Node, unquote } from "../parse.ts";
import { parseNumeral, textOf } from "../values/members.ts";
import {
  compileBranch,
  compileComparison,
  compileConnective,
  compileMembership,
  compileNot,
  compileQuantified,
} from "./conditions.ts";
import { asMember, type Compiled, type Operand, tupleOf } from "./compiled.ts";
import { compileCall } from "./functions.ts";
import { compileIterated } from "./iterated.ts";
import { compileLiteralSum } from "./literal-sum.ts";
import { compileLiteralTerm } from "./literal-term.ts";
import { compilePower, compileProduct, compileSigned, compileSum } from "./operators.ts";
import { compileReference } from "./reference.ts";
import { remembering, type Scope } from "./scope.ts";
import {
  compileBraces,
  compileCross,
  compileRange,
  compileSetOf,
  compileSetOperations,
} from "./set-expressions.ts";

export function compile(node: Node, scope: Scope): Operand {
  scope.frame.cost++;
  return { value: compileKind(node, scope), node, scope };
}

/** The operands of a list such as `a + b - c`, and the operators between them. */
export function compileChain(node: Node, scope: Scope): [Operand[], operators: string[]] {
  const [operands, operators]: [Operand[], string[]] = [[], []];
  node.children.forEach((child, i) => {
    if (i % 2 === 0) operands.push(compile(child, scope));
    else operators.push(scope.text(child));
  });
  return [operands, operators];
}

function compileKind(node: Node, scope: Scope): Compiled {
  switch (node.kind) {
    case "Number":
      return compileNumber(node, scope);
    case "Infinite":
      return { type: "number", run: () => Infinity };
    case "String": {
      const word = scope.context.words.get(unquote(scope.text(node)));
      return { type: "member", run: () => word };
    }
    case "Reference":
      return compileReference(node, scope);
    case "Call":
      return compileCall(node, scope);
    case "Parentheses":
      return compileParentheses(node, scope);
    case "Signed":
      return compileSigned(node, scope);
    case "Power":
      return compilePower(node, scope);
    case "Product":
      return compileLiteralTerm(node, scope) ?? compileProduct(node, scope);
    case "Sum":
      return compileLiteralSum(node, scope) ?? compileSum(node, scope);
    case "Concatenation":
      return compileConcatenation(node, scope);
    case "If":
      return compileBranch(node, scope);
    case "Comparison":
      return compileComparison(node, scope);
    case "Membership":
      return compileMembership(node, scope);
    case "Not":
      return compileNot(node, scope);
    case "And":
    case "Or":
      return compileConnective(node, scope);
    default:
      return remembered(scope, () => compileLooping(node, scope));
  }
}

/** The kinds whose evaluation can take long. */
function compileLooping(node: Node, scope: Scope): Compiled {
  switch (node.kind) {
    case "Iterated":
      return compileIterated(node, scope);
    case "Quantified":
      return compileQuantified(node, scope);
    case "Indexing":
      return compileBraces(node, scope);
    case "SetOf":
      return compileSetOf(node, scope);
    case "Range":
      return compileRange(node, scope);
    case "Cross":
      return compileCross(node, scope);
    case "Union":
    case "Intersection":
      return compileSetOperations(node, scope);
    default:
      throw new Error(`the grammar has no expression called ${node.kind}`);
  }
}

/** Keeps a total that is the same in every row from being summed for each. */
function remembered(scope: Scope, compileInner: () => Compiled): Compiled {
  const { compiled, slots, isVolatile } = scope.watching(compileInner);
  if (isVolatile || compiled.type === "form") return compiled;
  return { ...compiled, run: remembering<unknown>(compiled.run, slots, scope.frame) } as Compiled;
}

function compileNumber(node: Node, scope: Scope): Compiled {
  const value = parseNumeral(scope.text(node));
  if (!Number.isNaN(value)) return { type: "number", run: () => value };
  throw scope.error(node, `${scope.context.source.quote(node)} is outside the range of numbers`);
}

function compileParentheses({ children }: Node, scope: Scope): Compiled {
  if (children.length === 1) return compile(children[0], scope).value;
  const members = children.map((child) => asMember(compile(child, scope)));
  return { type: "tuple", dimension: members.length, run: tupleOf(members) };
}

function compileConcatenation({ children }: Node, scope: Scope): Compiled {
  const parts = children.map((child) => asMember(compile(child, scope)));
  const { words, budget } = scope.context;
  return {
    type: "member",
    run() {
      const text = parts.map((part) => textOf(part())).join("");
      budget.spend(10 * parts.length + text.length);
      return words.get(text);
    },
  };
}
