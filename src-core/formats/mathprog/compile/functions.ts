// The built-in functions.
import { quote } from "../../../input-error.ts";
import type { UnaryFunction } from "../../../model/model.ts";
import type { Node } from "../parse.ts";
import { FUNCTIONS } from "../syntax/mod.ts";
import { formatTime, parseTime } from "../values/calendar.ts";
import { textOf } from "../values/members.ts";
import { count, suggestion } from "../wording.ts";
import {
  asMember,
  asNumber,
  asSet,
  asTerms,
  checked,
  type Compiled,
  hasVariables,
  type Operand,
} from "./compiled.ts";
import type { Context } from "./context.ts";
import { compile } from "./expression.ts";
import { emitExtreme } from "./nonlinear.ts";
import { operation } from "./operators.ts";
import type { Scope } from "./scope.ts";

type Call = { name: string; operands: Operand[]; node: Node; scope: Scope };
type BuiltIn = { fewest: number; most: number; compile(call: Call): Compiled };
/** NaN where it is undefined. */
type OnNumbers = (context: Context, a: number, b: number | undefined) => number;

const NONLINEAR: readonly string[] = ["sqrt", "exp", "log", "sin", "cos", "abs"];
const STEPS = { numeric: 4, text: 40, time: 500 };

function numeric(fewest: number, most: number, evaluate: OnNumbers): BuiltIn {
  const compile = ({ name, operands, node, scope }: Call): Compiled => {
    scope.frame.cost += STEPS.numeric;
    const apply = (a: number, b?: number): number => {
      const result = evaluate(scope.context, a, b) + 0;
      if (!Number.isNaN(result)) return checked(result, a, b ?? 0, node, scope);
      return scope.fail(node, `${name}(${b === undefined ? a : `${a}, ${b}`}) is undefined`);
    };
    if (operands.some(hasVariables) && NONLINEAR.includes(name)) {
      const [argument, multiply] = [asTerms(operands[0]), operation("*", node, scope)];
      return {
        type: "form",
        emit(terms, factor) {
          const inner = argument();
          if (inner.isConstant) terms.addConstant(multiply(factor, apply(inner.constant)));
          else {terms.addFormula(
              { op: name as UnaryFunction, operands: [inner.toFormula()] },
              factor,
            );}
        },
      };
    }
    const [first, second] = operands.map(asNumber);
    return { type: "number", run: () => apply(first?.() ?? 0, second?.()) };
  };
  return { fewest, most, compile };
}

const unary = (evaluate: (value: number) => number): BuiltIn =>
  numeric(1, 1, (_, value) => evaluate(value));

const rounding = (toWhole: (value: number) => number): BuiltIn =>
  numeric(1, 2, ({ arithmetic }, value, places = 0) => {
    if (places === 0) return toWhole(value);
    return Number.isInteger(places) ? arithmetic.toPlaces(value, places, toWhole) : NaN;
  });

function random(operands: number, draw: OnNumbers): BuiltIn {
  const builtIn = numeric(operands, operands, draw);
  return {
    ...builtIn,
    compile(call) {
      call.scope.markVolatile();
      return builtIn.compile(call);
    },
  };
}

const extreme = (op: "min" | "max"): BuiltIn => ({
  fewest: 1,
  most: Infinity,
  compile({ operands, node, scope }) {
    if (operands.some(hasVariables)) {
      const [parts, emit] = [operands.map(asTerms), emitExtreme(op, node, scope)];
      return { type: "form", emit: (terms, factor) => emit(terms, factor, parts.map((p) => p())) };
    }
    const [first, ...others] = operands.map(asNumber);
    const better = Math[op];
    return {
      type: "number",
      run: () => others.reduce((best, next) => better(best, next()), first()),
    };
  },
});

function asText(operand: Operand): () => string {
  const member = asMember(operand);
  const { budget } = operand.scope.context;
  return () => {
    const text = textOf(member());
    budget.spend(STEPS.text + text.length);
    return text;
  };
}

function compileSubstring({ operands: [whole, ...rest], node, scope }: Call): Compiled {
  const [text, [start, length]] = [asText(whole), rest.map(asNumber)];
  return {
    type: "member",
    run() {
      const characters = [...text()];
      const from = start() - 1;
      const to = length ? from + length() : characters.length;
      if (![from, to].every(Number.isInteger) || from < 0 || to < from || to > characters.length) {
        scope.fail(node, `${quote(characters.join(""))} has no characters ${from + 1} to ${to}`);
      }
      return scope.context.words.get(characters.slice(from, to).join(""));
    },
  };
}

function compileTime({ name, operands, node, scope }: Call): Compiled {
  const { words, budget } = scope.context;
  const fail = (reason: string): never => scope.fail(node, reason);
  const formatText = asText(operands[1]);
  const format = (): string => {
    const text = formatText();
    budget.spend(STEPS.time + 20 * text.length);
    return text;
  };
  if (name === "str2time") {
    const text = asText(operands[0]);
    return { type: "number", run: () => parseTime(text(), format(), fail) };
  }
  const seconds = asNumber(operands[0]);
  return { type: "member", run: () => words.get(formatTime(seconds(), format(), fail)) };
}

const BUILT_INS = new Map<string, BuiltIn>(Object.entries(
  {
    abs: unary(Math.abs),
    ceil: unary(Math.ceil),
    floor: unary(Math.floor),
    round: rounding(Math.round),
    trunc: rounding(Math.trunc),
    min: extreme("min"),
    max: extreme("max"),
    sqrt: numeric(1, 1, ({ arithmetic }, value) => arithmetic.squareRoot(value)),
    exp: unary(Math.exp),
    log: unary((value) => value > 0 ? Math.log(value) : NaN),
    log10: unary((value) => value > 0 ? Math.log10(value) : NaN),
    sin: unary(Math.sin),
    cos: unary(Math.cos),
    tan: unary(Math.tan),
    atan: numeric(1, 2, (_, y, x) => x === undefined ? Math.atan(y) : Math.atan2(y, x)),
    card: {
      fewest: 1,
      most: 1,
      compile({ operands, node, scope }) {
        const { run } = asSet(operands[0]);
        return { type: "number", run: () => checked(run().size, 0, 0, node, scope) };
      },
    },
    length: {
      fewest: 1,
      most: 1,
      compile({ operands }) {
        const text = asText(operands[0]);
        return { type: "number", run: () => [...text()].length };
      },
    },
    substr: { fewest: 2, most: 3, compile: compileSubstring },
    str2time: { fewest: 2, most: 2, compile: compileTime },
    time2str: { fewest: 2, most: 2, compile: compileTime },
    gmtime: {
      fewest: 0,
      most: 0,
      compile: ({ node, scope }) => ({
        type: "number",
        run: () =>
          scope.fail(node, "gmtime() would change the model each time; give the time as data"),
      }),
    },
    Irand224: random(0, ({ random }) => random.whole()),
    Uniform01: random(0, ({ random }) => random.uniform()),
    Uniform: random(2, ({ random }, low, high = 0) => {
      const share = random.uniform();
      return low < high ? low * (1 - share) + high * share : NaN;
    }),
    Normal01: random(0, ({ random }) => random.normal()),
    Normal: random(2, ({ random }, mean, deviation = 0) => mean + deviation * random.normal()),
  } satisfies Record<string, BuiltIn>,
));

export function compileCall(node: Node, scope: Scope): Compiled {
  const [head, ...rest] = node.children;
  const name = scope.text(head);
  const builtIn = BUILT_INS.get(name);
  if (!builtIn) {
    const hint = scope.lookUp(name, head)
      ? "; subscripts go in square brackets"
      : name === "sum" || name === "prod"
      ? `; write ${name}{i in I} …`
      : suggestion(name, FUNCTIONS);
    throw scope.error(head, `${quote(name)} is not a function${hint}`);
  }
  const { fewest, most } = builtIn;
  if (rest.length < fewest || rest.length > most) {
    const expected = rest.length < fewest && fewest < most
      ? `at least ${count(fewest, "argument")}`
      : `${fewest < most ? "at most " : ""}${count(most, "argument")}`;
    throw scope.error(node, `expected ${expected} for ${name}, found ${rest.length}`);
  }
  return builtIn.compile({
    name,
    operands: rest.map((child) => compile(child, scope)),
    node,
    scope,
  });
}
