// Logical expressions, and `if`.
import type { Node } from "../parse.ts";
import { COMPARISONS, toRelation } from "../values/members.ts";
import {
  asEmit,
  asLogical,
  asMember,
  asNumber,
  asSet,
  asTuple,
  commonDimension,
  type Compiled,
  hasVariables,
} from "./compiled.ts";
import { compile, compileChain } from "./expression.ts";
import { Indexing } from "./indexing.ts";
import type { Scope } from "./scope.ts";
import { firstOutside } from "./set-expressions.ts";

const logical = (run: () => boolean): Compiled => ({ type: "logical", run });

export function compileComparison(node: Node, scope: Scope): Compiled {
  const [operands, [relation]] = compileChain(node, scope);
  const [left, right] = operands.map(asMember);
  const holds = COMPARISONS[toRelation(relation)];
  return logical(() => holds(left(), right()));
}

export function compileMembership({ children }: Node, scope: Scope): Compiled {
  const [left, right] = [compile(children[0], scope), compile(children.at(-1)!, scope)];
  const isNegated = children.length === 4;
  scope.frame.cost += 3;
  if (scope.text(children.at(-2)!) === "in") {
    const tuple = asTuple(left);
    const set = asSet(right, tuple.dimension).run;
    return logical(() => {
      const members = tuple.run();
      return set().find(members) < 0 === isNegated;
    });
  }
  const dimension = commonDimension([left, right]);
  const [part, whole] = [asSet(left, dimension).run, asSet(right, dimension).run];
  return logical(() => firstOutside(part(), whole(), scope.context.budget) >= 0 === isNegated);
}

export function compileNot({ children }: Node, scope: Scope): Compiled {
  const holds = asLogical(compile(children[1], scope));
  return logical(() => !holds());
}

export function compileConnective(node: Node, scope: Scope): Compiled {
  const parts = compileChain(node, scope)[0].map(asLogical);
  const decisive = node.kind === "Or";
  return logical(() => {
    for (const part of parts) if (part() === decisive) return decisive;
    return !decisive;
  });
}

export function compileQuantified(
  { children: [word, domain, body] }: Node,
  scope: Scope,
): Compiled {
  const indexing = new Indexing(domain, scope);
  const holds = indexing.compileBody((inner) => asLogical(compile(body, inner)));
  if (scope.text(word) === "exists") return logical(() => indexing.some(holds));
  const fails = (): boolean => !holds();
  return logical(() => !indexing.some(fails));
}

export function compileBranch(node: Node, scope: Scope): Compiled {
  const [, test, , ...rest] = node.children;
  const holds = asLogical(compile(test, scope));
  // Only one branch is evaluated.
  const costed = rest.filter(({ kind }) => kind !== "Branch")
    .map((branch) => scope.costing(() => compile(branch, scope)));
  scope.frame.cost += Math.max(...costed.map(([, steps]) => steps));
  const branches = costed.map(([branch]) => branch);
  const either = <T>([first, second]: (() => T)[]) => (): T => holds() ? first() : second();

  if (branches[0].value.type === "set") {
    if (branches.length === 1) throw scope.error(node, 'expected "else" after a set, found none');
    const dimension = commonDimension(branches) ?? 1;
    return {
      type: "set",
      dimension,
      run: either(branches.map((set) => asSet(set, dimension).run)),
    };
  }
  if (branches.some(hasVariables)) {
    const [first, second] = branches.map(asEmit);
    return { type: "form", emit: (terms, factor) => (holds() ? first : second)?.(terms, factor) };
  }
  const zero = (): number => 0;
  if (branches.some(({ value }) => value.type === "member")) {
    return { type: "member", run: either([...branches.map(asMember), zero]) };
  }
  return { type: "number", run: either([...branches.map(asNumber), zero]) };
}
