import { LineError } from "../../input-error.ts";
import type { Expression } from "../../model/model.ts";
import { ExpressionSum } from "../expression-sum.ts";
import { parseCoefficient } from "../reading.ts";
import type { TokenStream } from "./tokens.ts";

export type ExpressionContext = {
  readonly tokens: TokenStream;
  /** Takes a variable, unless the next name is a label or a header, and returns its index. */
  acceptVariable(): number | undefined;
};

export function readExpression(context: ExpressionContext, of: "objective" | "row"): Expression {
  const { tokens } = context;
  const sum = new ExpressionSum();
  for (let isFirst = true; isFirst || tokens.peek().kind === "sign"; isFirst = false) {
    const signed = tokens.peek().kind === "sign";
    const sign = tokens.readSign();
    if (tokens.peek().text === "[") {
      addQuadraticPart(context, sum, sign, of);
      continue;
    }
    const number = tokens.atLabel() ? undefined : tokens.accept("number");
    const value = sign * (number ? parseCoefficient(number.text, number.line) : 1);
    const times = number && tokens.acceptText("*");
    const index = context.acceptVariable();
    if (index !== undefined) sum.linear.add(index, value);
    else if (number && !times) sum.addConstant(value);
    else if (signed || times) tokens.fail("a number or a variable");
  }
  return sum.toExpression();
}

/** `[ 2 x ^ 2 - x * y ]`, which an objective must follow with `/ 2`. */
function addQuadraticPart(
  context: ExpressionContext,
  sum: ExpressionSum,
  sign: number,
  of: "objective" | "row",
): void {
  const { tokens } = context;
  const variable = (): number => context.acceptVariable() ?? tokens.fail("a variable");
  const expectTwo = (role: string): void => {
    if (Number(tokens.peek().text) !== 2) tokens.fail(`2 as the ${role}`);
    tokens.next();
  };
  const terms: [number, number, number][] = [];
  tokens.next();
  while (!tokens.acceptText("]")) {
    if (terms.length > 0 && tokens.peek().kind !== "sign") tokens.fail("+, - or ]");
    let value = tokens.readSign();
    const number = tokens.accept("number");
    if (number) value *= parseCoefficient(number.text, number.line);
    if (number) tokens.acceptText("*");
    const first = variable();
    const isSquare = tokens.acceptText("^");
    if (isSquare) expectTwo("exponent");
    else if (!tokens.acceptText("*")) tokens.fail("^ 2 or * (only quadratic terms go in [ ])");
    terms.push([first, isSquare ? first : variable(), value]);
  }
  const isHalved = tokens.acceptText("/");
  if (isHalved) expectTwo("divisor");
  else if (of === "objective") {
    // Some solvers halve it all the same, and others do not.
    throw new LineError(tokens.lastLine, 'expected "/ 2" after the [ ] of an objective');
  }
  for (const [i, j, value] of terms) sum.addProduct(i, j, sign * value / (isHalved ? 2 : 1));
}
