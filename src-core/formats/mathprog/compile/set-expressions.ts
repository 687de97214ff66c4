// Expressions whose value is a set.
import { type Budget, checkMembers, LIMITS } from "../limits.ts";
import type { Node } from "../parse.ts";
import { describeTuple, type Tuple } from "../values/members.ts";
import { ListedSet, ProductSet, RangeSet, type TupleSet } from "../values/sets.ts";
import { count } from "../wording.ts";
import {
  asNumber,
  asSet,
  asTuple,
  commonDimension,
  type CompiledSet,
  type Operand,
} from "./compiled.ts";
import { compile, compileChain } from "./expression.ts";
import { Indexing } from "./indexing.ts";
import type { Scope } from "./scope.ts";

/** For making a set, and for adding or finding one member. */
const STEPS = { set: 15, member: 10 };

export function checkDimension(dimension: number, node: Node, scope: Scope): void {
  if (dimension <= LIMITS.dimension) return;
  throw scope.error(node, `a tuple has ${dimension} components; the limit is ${LIMITS.dimension}`);
}

/** The position of the first member of `part` that `whole` lacks, or -1. */
export function firstOutside(part: TupleSet, whole: TupleSet, budget: Budget): number {
  budget.spend(STEPS.member * part.size);
  for (let position = 0; position < part.size; position++) {
    if (whole.find(part.tuple(position)) < 0) return position;
  }
  return -1;
}

export function compileRange(node: Node, scope: Scope): CompiledSet {
  const [first, last, step = () => 1] = node.children.filter(({ kind }) => kind !== "Operator")
    .map((child) => asNumber(compile(child, scope)));
  const { arithmetic, budget } = scope.context;
  return {
    type: "set",
    dimension: 1,
    run() {
      const from = first(), to = last(), by = step();
      if (by === 0 || !Number.isFinite(from + to + by)) {
        const found = `${from} .. ${to} by ${by}`;
        scope.fail(node, `expected a finite range with a step other than 0, found ${found}`);
      }
      budget.spend(STEPS.set);
      return new RangeSet(from, to, by, arithmetic);
    },
  };
}

export function compileCross(node: Node, scope: Scope): CompiledSet {
  return productOf(compileChain(node, scope)[0].map((operand) => asSet(operand)), node, scope);
}

function productOf(factors: readonly CompiledSet[], node: Node, scope: Scope): CompiledSet {
  const axes = factors.flatMap(({ axes, dimension }) => axes ?? Array(dimension).fill(undefined));
  checkDimension(axes.length, node, scope);
  return {
    type: "set",
    dimension: axes.length,
    axes,
    run: () => factors.map(({ run }) => run()).reduce((left, right) => new ProductSet(left, right)),
  };
}

export function compileSetOperations(node: Node, scope: Scope): CompiledSet {
  const [operands, operators] = compileChain(node, scope);
  const dimension = commonDimension(operands) ?? 1;
  const [first, ...others] = operands.map((operand) => asSet(operand, dimension).run);
  const { budget } = scope.context;
  const apply = (left: TupleSet, operator: string, right: TupleSet): TupleSet => {
    const result = new ListedSet(dimension);
    const copy = (from: TupleSet, keeps?: (tuple: Tuple) => boolean): void => {
      if (!keeps) checkMembers(from.size);
      budget.spend(STEPS.set + 2 * STEPS.member * from.size);
      for (let position = 0; position < from.size; position++) {
        const tuple = from.tuple(position);
        if (!keeps || keeps(tuple)) result.add(tuple);
      }
    };
    if (operator === "union") [left, right].forEach((set) => copy(set));
    else copy(left, (tuple) => right.find(tuple) >= 0 === (operator === "inter"));
    if (operator === "symdiff") copy(right, (tuple) => left.find(tuple) < 0);
    return result;
  };
  return {
    type: "set",
    dimension,
    run: () => others.reduce((left, right, i) => apply(left, operators[i], right()), first()),
  };
}

function collecting(indexing: Indexing, dimension: number, tuple: () => Tuple): CompiledSet {
  indexing.compileBody((inner) => inner.frame.cost += STEPS.member + 2 * dimension);
  return {
    type: "set",
    dimension,
    run() {
      const set = new ListedSet(dimension);
      indexing.scope.context.budget.spend(STEPS.set);
      indexing.forEach(() => void set.add(tuple()));
      return set;
    },
  };
}

export function compileSetOf({ children: [, domain, body] }: Node, scope: Scope): CompiledSet {
  const indexing = new Indexing(domain, scope);
  const { dimension, run } = indexing.compileBody((inner) => asTuple(compile(body, inner)));
  checkDimension(dimension, body, scope);
  return collecting(indexing, dimension, run);
}

/** An indexing expression or a literal set, as a value. */
export function compileBraces(node: Node, scope: Scope): CompiledSet {
  if (node.children.length === 0) {
    return { type: "set", dimension: 1, isEmptyLiteral: true, run: () => new ListedSet(1) };
  }
  const indexing = new Indexing(node, scope);
  const factors = indexing.factors();
  if (factors) return productOf(factors, node, scope);
  return collecting(indexing, indexing.arity, () => indexing.tuple());
}

export function literalSet(operands: readonly Operand[]): CompiledSet {
  const tuples = operands.map(asTuple);
  const [{ dimension }] = tuples;
  checkDimension(dimension, operands[0].node, operands[0].scope);
  const odd = tuples.findIndex((tuple) => tuple.dimension !== dimension);
  if (odd >= 0) {
    const expected = `a member with ${count(dimension, "component")}, like the first`;
    const { node, scope } = operands[odd];
    throw scope.error(node, `expected ${expected}, found ${scope.context.source.quote(node)}`);
  }
  return {
    type: "set",
    dimension,
    run() {
      const set = new ListedSet(dimension);
      operands[0].scope.context.budget.spend(STEPS.set + STEPS.member * tuples.length);
      tuples.forEach(({ run }, i) => {
        const [tuple, { node, scope }] = [run(), operands[i]];
        if (!set.insert(tuple)) scope.fail(node, `the set lists ${describeTuple(tuple)} twice`);
      });
      return set;
    },
  };
}
