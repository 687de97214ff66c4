// The LP format of CPLEX and Gurobi with its multi-objective extension.
import { LineError, quote } from "../../input-error.ts";
import { type VariableDraft, VariableTable } from "../../model/builder.ts";
import type { Constraint, Objective, Sense } from "../../model/model.ts";
import {
  checkBounds,
  isInfinityWord,
  namesNotice,
  parseBound,
  type Reading,
  weightedSense,
} from "../reading.ts";
import { hasPlainRows, withMoipAiraObjectives, withOoesObjectives } from "../rows-as-objectives.ts";
import { readExpression } from "./expression.ts";
import { ATTRIBUTES, type Section, sectionOpenedBy } from "./keywords.ts";
import { applyRelation, type Bounds, checkRange } from "./relations.ts";
import { isNumber, type Token, TokenStream } from "./tokens.ts";

export function readLp(text: string): Reading {
  const reading = new LpReader(new TokenStream(text)).read();
  return hasPlainRows(text) ? reading : withOoesObjectives(withMoipAiraObjectives(reading));
}

class LpReader {
  readonly #columns = new VariableTable();
  readonly #objectives: Objective[] = [];
  readonly #constraints: Constraint[] = [];
  readonly #labels = { objective: new Set<string>(), constraint: new Set<string>() };
  readonly #binaries = new Set<VariableDraft>();
  readonly #boundedBelow = new Set<VariableDraft>();
  /** Variables that only a bound or a type mentions. */
  readonly #unused: string[] = [];
  /** The column of the first header. */
  readonly #margin: number;
  #section?: Section;

  constructor(readonly tokens: TokenStream) {
    this.#margin = tokens.peek().column;
  }

  read(): Reading {
    const { tokens } = this;
    if (!/^(max|min)$/.test(this.#header()?.section ?? "")) tokens.fail("Maximize or Minimize");
    for (let header = this.#header(); header; header = this.#header()) {
      const { line, text } = tokens.peek();
      for (let i = 0; i < header.length; i++) tokens.next();
      const section = this.#section = header.section;
      if (section === "end") return this.#finish(line);
      if (section === "min" || section === "max") this.#readObjectives(section);
      if (section === "lazy") this.#skipLaziness();
      while (!this.#atSectionEnd()) {
        if (section === "constraints" || section === "lazy") this.#readConstraint();
        else if (section === "bounds") this.#readBound();
        else if (section === "integers" || section === "binaries") this.#readType(section);
        else if (section !== "unsupported") this.#failAfterObjective();
        else throw new LineError(line, `the section ${quote(text)} is not supported`);
      }
    }
    const { line } = tokens.peek();
    throw new LineError(line, "the file ends without End, so it may have been cut short");
  }

  acceptVariable(): number | undefined {
    const { tokens } = this;
    const atVariable = tokens.peek().kind === "name" && !tokens.atLabel() && !this.#atSectionEnd();
    return atVariable ? this.#declare(tokens.next()) : undefined;
  }

  /** The number in Gurobi's "Lazy Constraints 2" is no coefficient of the first row. */
  #skipLaziness(): void {
    const { tokens } = this;
    if (!tokens.peek().startsLine && tokens.peek(1).startsLine) tokens.accept("number");
  }

  /** The header that comes next, and its length in tokens. Keywords may also name variables. */
  #header(): { section: Section; length: number } | undefined {
    const [first, second] = [this.tokens.peek(), this.tokens.peek(1)];
    if (first.kind !== "name" || !first.startsLine) return undefined;
    if (first.column > this.#margin && this.#columns.find(first.text)) return undefined;
    for (const length of second.startsLine ? [1] : [2, 1]) {
      const section = sectionOpenedBy(length === 2 ? `${first.text} ${second.text}` : first.text);
      if (!section) continue;
      const isFirst = this.#section === undefined;
      const after = this.tokens.peek(length);
      if (after.startsLine) return { section, length };
      if (after.kind === "colon") {
        const isHeader = isFirst || length === 2 || this.tokens.peek(length + 1).startsLine;
        return isHeader && first.column <= this.#margin
          ? { section, length: length + 1 }
          : undefined;
      }
      const isOperand = after.kind === "relation" ||
        (after.kind === "sign" && !this.#opensWithSign(section));
      return isFirst || length === 2 || !isOperand ? { section, length } : undefined;
    }
    return undefined;
  }

  /** Tells "st -x >= 1" and "Bounds -1 <= x" from sums that start with a variable of that name. */
  #opensWithSign(section: Section): boolean {
    if (section === "bounds") return this.tokens.peek(4).kind === "name" && this.#atBoundSide(2);
    return section === "constraints" && (this.#section === "min" || this.#section === "max");
  }

  /** Whether a number and a relation come at this offset. */
  #atBoundSide(offset: number): boolean {
    return isNumber(this.tokens.peek(offset)) && this.tokens.peek(offset + 1).kind === "relation";
  }

  #failAfterObjective(): never {
    const hint = this.tokens.atLabel()
      ? ' (several objectives need "multi-objectives" in the header)'
      : "";
    return this.tokens.fail(`+, - or Subject To${hint}`);
  }

  #atSectionEnd(): boolean {
    return this.tokens.peek().kind === "end" || this.#header() !== undefined;
  }

  #readLabel(of: "objective" | "constraint", fallback: string): string {
    if (!this.tokens.atLabel()) return fallback;
    const { text, line } = this.tokens.next();
    this.tokens.next();
    if (this.#labels[of].has(text)) {
      throw new LineError(line, `${of} ${quote(text)} is named twice`);
    }
    this.#labels[of].add(text);
    return text;
  }

  #readObjectives(sense: Sense): void {
    const { tokens } = this;
    const several = /^multi-objectives?$/i.test(tokens.peek().text);
    if (several) tokens.next();
    do {
      const name = this.#readLabel("objective", `obj${this.#objectives.length + 1}`);
      let weight = 1;
      while (ATTRIBUTES.test(tokens.peek().text) && tokens.peek(1).text === "=") {
        const attribute = tokens.next().text.toLowerCase();
        tokens.next();
        const value = this.#readNumber("row");
        if (attribute === "weight") weight = value;
      }
      const expression = readExpression(this, "objective");
      this.#objectives.push({ name, sense: weightedSense(sense, weight), expression });
    } while (several && this.tokens.atLabel() && !this.#atSectionEnd());
  }

  #readConstraint(): void {
    const { tokens } = this;
    const { line } = tokens.peek();
    const name = this.#readLabel("constraint", `R${this.#constraints.length + 1}`);
    const bounds = { lower: -Infinity, upper: Infinity };
    const leading = this.#readLeadingBound(bounds, "row");
    const expression = readExpression(this, "row");
    if (!leading || tokens.peek().kind === "relation") {
      const relation = tokens.expect("relation", "+, -, <=, >= or =");
      if (leading) checkRange(leading, relation);
      applyRelation(bounds, relation.text, this.#readNumber("row"));
    }
    // Otherwise "x >= 2 y" would quietly start a second constraint at y.
    if (!tokens.peek().startsLine && !this.tokens.atLabel()) {
      tokens.fail("the constraint to end after one number (move variables to the left)");
    }
    checkBounds({ name, ...bounds }, line);
    this.#constraints.push({ name, expression, ...bounds });
  }

  #readBound(): void {
    const { tokens } = this;
    const bounds: Partial<Bounds> = {};
    const leading = this.#readLeadingBound(bounds, "variable");
    const token = tokens.expect("name", "a variable");
    if (!leading && tokens.peek().text.toLowerCase() === "free") {
      tokens.next();
      Object.assign(bounds, { lower: -Infinity, upper: Infinity });
    } else if (!leading || tokens.peek().kind === "relation") {
      const relation = tokens.expect("relation", "<=, >=, = or free");
      if (leading) checkRange(leading, relation);
      applyRelation(bounds, relation.text, this.#readNumber("variable"));
    }
    const variable = this.#mention(token);
    checkBounds(Object.assign(variable, bounds), token.line);
    if ("lower" in bounds) this.#boundedBelow.add(variable);
  }

  #readType(section: "integers" | "binaries"): void {
    const variable = this.#mention(this.tokens.expect("name", "a variable"));
    variable.integer = true;
    if (section === "binaries") this.#binaries.add(variable);
  }

  /** Reads the "2 <=" of "2 <= x", if that comes next, and returns its relation. */
  #readLeadingBound(bounds: Partial<Bounds>, of: "variable" | "row"): Token | undefined {
    const { tokens } = this;
    const offset = tokens.peek().kind === "sign" ? 1 : 0;
    if (!this.#atBoundSide(offset)) return undefined;
    // "0 >= -1" on a line of its own is a row without terms.
    const last = offset + (tokens.peek(offset + 2).kind === "sign" ? 3 : 2);
    if (isNumber(tokens.peek(last)) && tokens.peek(last + 1).startsLine) return undefined;
    const value = this.#readNumber(of);
    const relation = tokens.next();
    applyRelation(bounds, relation.text, value, true);
    return relation;
  }

  #readNumber(of: "variable" | "row"): number {
    const { tokens } = this;
    const sign = tokens.readSign();
    const { text, line } = isInfinityWord(tokens.peek().text)
      ? tokens.next()
      : tokens.expect("number", "a number");
    return sign * parseBound(text, line, of) + 0;
  }

  #declare({ text, line }: Token): number {
    if (/^(nan|inf(inity)?)$/i.test(text)) {
      throw new LineError(line, `expected a finite number or a variable, found ${quote(text)}`);
    }
    return this.#columns.declare(text);
  }

  #mention(token: Token): VariableDraft {
    if (!this.#columns.find(token.text)) this.#unused.push(token.text);
    return this.#columns.variables[this.#declare(token)];
  }

  #finish(line: number): Reading {
    if (this.tokens.peek().kind !== "end") this.tokens.fail("nothing after End");
    const { variables } = this.#columns;
    if (variables.length === 0) throw new LineError(line, "the model has no variables");
    for (const binary of this.#binaries) {
      binary.lower = Math.max(binary.lower, 0);
      binary.upper = Math.min(binary.upper, 1);
    }
    const negative = variables.filter((x) => x.upper < 0 && !this.#boundedBelow.has(x));
    const notices = [
      ...namesNotice("Declared but in no objective or constraint", this.#unused),
      ...namesNotice(
        "Variables with only a negative upper bound keep their lower bound of 0",
        negative.map(({ name }) => name),
      ),
    ];
    const model = {
      name: "",
      variables,
      constraints: this.#constraints,
      objectives: this.#objectives,
    };
    return { model, notices };
  }
}
