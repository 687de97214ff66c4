// Names in expressions: indices, sets, parameters and variables.
import { childOf, type Node } from "../parse.ts";
import type { Tuple } from "../values/members.ts";
import { count } from "../wording.ts";
import { asMember, type Compiled, tupleOf } from "./compiled.ts";
import type { DeclaredVariable } from "./declared-variable.ts";
import { compile } from "./expression.ts";
import type { Scope } from "./scope.ts";

const NAME = /^[^\s[.#/]+/;
export const STEPS_PER_LOOK_UP = 3;

/** The name, if the node is nothing more. */
export function plainName(node: Node, scope: Scope): string | undefined {
  return node.kind === "Reference" && node.children.length === 0 ? scope.text(node) : undefined;
}

export function nameOf(reference: Node, scope: Scope): string {
  return plainName(reference, scope) ?? NAME.exec(scope.text(reference))![0];
}

export function compileReference(node: Node, scope: Scope): Compiled {
  const name = nameOf(node, scope);
  const slot = scope.slotOf(name);
  if (slot !== undefined) {
    if (node.children.length > 0) throw scope.error(node, `the index "${name}" is a single value`);
    const { values, reads } = scope.frame;
    reads.push(slot);
    return { type: "member", run: () => values[slot] };
  }
  const declared = scope.lookUp(name, node);
  if (!declared) throw scope.unknown(name, { from: node.from, to: node.from + name.length });
  const isAfterSolve = node.from > scope.context.solveAt;
  if (isAfterSolve && declared.kind !== "set" && declared.kind !== "parameter") {
    return { type: "number", run: () => scope.fail(node, `"${name}" has no value yet`) };
  }
  if (!("arity" in declared)) {
    const reason = `expected a variable or parameter, found the ${declared.kind} "${name}"`;
    throw scope.error(node, `${reason}; repeat its expression instead`);
  }
  const suffix = childOf(node, "Suffix");
  const subscripts = node.children.filter((child) => child !== suffix);
  if (subscripts.length !== declared.arity) {
    const expected = count(declared.arity, "subscript");
    throw scope.error(node, `expected ${expected} for "${name}", found ${subscripts.length}`);
  }
  const tuple = tupleOf(subscripts.map((child) => asMember(compile(child, scope))));
  scope.frame.cost += STEPS_PER_LOOK_UP;
  if (declared.kind === "variable") return compileVariable(declared, tuple, node, scope);
  if (suffix) throw scope.error(suffix, `the ${declared.kind} "${name}" has no suffixes`);
  if (declared.kind === "set") {
    const dimension = declared.fixDimension();
    const axes = declared.arity > 0
      ? undefined
      : Array.from({ length: dimension }, (_, component) => ({ set: declared, component }));
    return { type: "set", dimension, axes, run: () => declared.get(tuple(), node, scope) };
  }
  const run = () => declared.get(tuple(), node, scope);
  return declared.isSymbolic
    ? { type: "member", run }
    : { type: "number", run: run as () => number };
}

function compileVariable(
  variable: DeclaredVariable,
  tuple: () => Tuple,
  node: Node,
  scope: Scope,
): Compiled {
  const suffix = childOf(node, "Suffix");
  if (!suffix) {
    return {
      type: "form",
      emit: (terms, factor) => terms.addColumn(variable.column(tuple(), node, scope), factor),
    };
  }
  const word = scope.text(suffix);
  if (word !== "lb" && word !== "ub") {
    throw scope.error(suffix, `expected .lb or .ub, found .${word}: there is no solution yet`);
  }
  const side = word === "lb" ? "lower" : "upper";
  return { type: "number", run: () => variable.statedBounds(tuple(), node, scope)[side] };
}
