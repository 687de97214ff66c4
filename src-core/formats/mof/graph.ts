// MathOptFormat's expression graphs.
import { quote } from "../../input-error.ts";
import type { Formula, UnaryFunction } from "../../model/model.ts";
import { times } from "../expression-sum.ts";
import type { JsonPlace } from "./json-place.ts";

export const DEEPEST_FORMULA = 250;
/** For a whole model, counting a shared node at each use: forty shared nodes can stand for 2⁴⁰. */
export const MOST_FORMULA_NODES = 2_000_000;

/** A formula with the size and depth that it has when written out as a tree. */
type Subtree = { formula: Formula; size: number; depth: number };
type Operator = { arity?: number; apply(operands: Formula[]): Formula };

const negated = (formula: Formula): Formula => times(-1, [formula]);
const unary = (op: UnaryFunction): Operator => ({
  arity: 1,
  apply: ([x]) => ({ op, operands: [x] }),
});
const variadic = (op: "sum" | "product" | "min" | "max"): Operator => ({
  apply: (operands) => ({ op, operands }),
});

const OPERATORS = new Map<string, Operator>([
  ["+", variadic("sum")],
  ["-", {
    apply: ([first, ...rest]) =>
      rest.length === 0 ? negated(first) : { op: "sum", operands: [first, ...rest.map(negated)] },
  }],
  ["*", variadic("product")],
  ["/", { arity: 2, apply: ([a, b]) => ({ op: "divide", operands: [a, b] }) }],
  ["^", { arity: 2, apply: ([a, b]) => ({ op: "power", operands: [a, b] }) }],
  ["min", variadic("min")],
  ["max", variadic("max")],
  ...(["sqrt", "exp", "log", "sin", "cos", "abs"] as const).map((op) => [op, unary(op)] as const),
]);

export class GraphReader {
  #size = 0;
  #nodes: JsonPlace[] = [];
  /** Null while a node is being read. */
  readonly #shared = new Map<JsonPlace, Subtree | null>();

  constructor(private readonly variableIndex: (name: JsonPlace) => number) {}

  read(roots: readonly JsonPlace[], nodeList: JsonPlace): Formula[] {
    this.#nodes = nodeList.value === undefined ? [] : nodeList.items();
    this.#shared.clear();
    return roots.map((root) => {
      const { formula, size } = this.#node(root, 1);
      this.#size += size;
      if (this.#size <= MOST_FORMULA_NODES) return formula;
      return root.fail(`the formulas expand to more than the limit of ${MOST_FORMULA_NODES} nodes`);
    });
  }

  #node(place: JsonPlace, level: number): Subtree {
    this.#checkDepth(place, level);
    const leaf = this.#leaf(place);
    if (leaf) return { formula: leaf, size: 1, depth: 1 };
    const type = place.field("type").text();
    return type === "node" ? this.#reference(place, level) : this.#operation(place, type, level);
  }

  #leaf(place: JsonPlace): Formula | undefined {
    const number = (value: JsonPlace): Formula => ({ op: "number", value: value.coefficient() });
    const variable = (name: JsonPlace): Formula => ({
      op: "variable",
      index: this.variableIndex(name),
    });
    if (typeof place.value === "number") return number(place);
    if (typeof place.value === "string") return variable(place);
    const type = place.field("type").value;
    if (type === "real") return number(place.field("value"));
    return type === "variable" ? variable(place.field("name")) : undefined;
  }

  #reference(place: JsonPlace, level: number): Subtree {
    const target = place.field("index").pick(this.#nodes);
    let subtree = this.#shared.get(target);
    if (subtree === null) return place.fail("the node refers to itself");
    if (!subtree) {
      this.#shared.set(target, null);
      // A reference adds no depth, unless it leads to another: such a chain must end too.
      const isChained = (target.value as { type?: unknown } | null)?.type === "node";
      this.#shared.set(target, subtree = this.#node(target, isChained ? level + 1 : level));
    }
    this.#checkDepth(place, level + subtree.depth - 1);
    return subtree;
  }

  #operation(place: JsonPlace, type: string, level: number): Subtree {
    const operator = OPERATORS.get(type) ?? place.fail(
      `the operator ${quote(type)} is not supported (only ${[...OPERATORS.keys()].join(" ")})`,
    );
    const args = place.field("args").items();
    if (args.length === 0 || args.length !== (operator.arity ?? args.length)) {
      const expected = operator.arity ?? "one or more";
      place.fail(`expected ${expected} arguments for ${quote(type)}, found ${args.length}`);
    }
    const subtrees = args.map((arg) => this.#node(arg, level + 1));
    return {
      formula: operator.apply(subtrees.map(({ formula }) => formula)),
      size: subtrees.reduce((sum, { size }) => sum + size, 1),
      depth: subtrees.reduce((deepest, { depth }) => Math.max(deepest, depth + 1), 1),
    };
  }

  #checkDepth(place: JsonPlace, depth: number): void {
    if (depth <= DEEPEST_FORMULA) return;
    place.fail(`the formula is nested deeper than the limit of ${DEEPEST_FORMULA}`);
  }
}
