// Bensolve's format for vector linear programs.
import { LineError, quote } from "../input-error.ts";
import { LinearSum } from "../model/builder.ts";
import type { LinearExpression, Sense } from "../model/model.ts";
import {
  checkBounds,
  MOST_OBJECTIVES,
  namesNotice,
  parseBound,
  parseCoefficient,
  type Reading,
} from "./reading.ts";

/** One short line can declare any size, and every row and column of it takes memory. */
export const MOST_DECLARED = 1_000_000;

type Line = { readonly line: number; readonly fields: readonly string[] };
type Bounds = { lower: number; upper: number };

const HEADER = "p vlp min|max ROWS COLUMNS NONZEROS OBJECTIVES OBJECTIVE_NONZEROS";
const CONE = "a custom ordering cone changes what dominance means, and is not supported";
const FREE: Bounds = { lower: -Infinity, upper: Infinity };

const BOUND_TYPES = new Map<string, { values: number; rule(values: number[]): Bounds }>([
  ["f", { values: 0, rule: () => FREE }],
  ["l", { values: 1, rule: ([lower]) => ({ lower, upper: Infinity }) }],
  ["u", { values: 1, rule: ([upper]) => ({ lower: -Infinity, upper }) }],
  ["d", { values: 2, rule: ([lower, upper]) => ({ lower, upper }) }],
  ["s", { values: 1, rule: ([value]) => ({ lower: value, upper: value }) }],
]);

export function readVlp(text: string): Reading {
  const lines = dataLines(text);
  const header: Line = lines.next().value ?? { line: 1, fields: [] };
  const { sense, rows, columns, objectives } = readHeader(header);
  let last = header;
  for (const next of lines) {
    const { line, fields } = next;
    if (isEnd(last)) throw new LineError(line, 'expected nothing after "e"');
    last = next;
    const kind = fields[0].toLowerCase();
    if (kind === "a") rows.readEntry(next, columns);
    else if (kind === "o") objectives.readEntry(next, columns);
    else if (kind === "i") rows.readBounds(next, "row");
    else if (kind === "j") columns.readBounds(next, "variable");
    else if (kind === "k") throw new LineError(line, CONE);
    else if (!isEnd(next)) throw unexpected(next, "a line that starts with a, o, i, j, c or e");
  }
  if (!isEnd(last)) {
    throw new LineError(last.line, 'the file ends without "e", so it may have been cut short');
  }
  for (const axis of [rows, objectives]) axis.checkEntryCount(header.line);

  const variables = columns.map((j) => ({
    name: `x${j + 1}`,
    ...columns.bounds.get(j) ?? { lower: 0, upper: 0 },
    integer: false,
  }));
  const fixed = variables.filter((_, j) => !columns.bounds.has(j)).map(({ name }) => name);
  const model = {
    name: "",
    variables,
    constraints: rows.map((i) => ({
      name: `R${i + 1}`,
      expression: rows.expression(i),
      ...rows.bounds.get(i) ?? FREE,
    })),
    objectives: objectives.map((k) => ({
      name: `obj${k + 1}`,
      sense,
      expression: objectives.expression(k),
    })),
  };
  return { model, notices: namesNotice('Columns without a "j" line are fixed at zero', fixed) };
}

function* dataLines(text: string): Generator<Line, undefined> {
  for (const [index, content] of text.split("\n").entries()) {
    const trimmed = content.trim();
    if (!/^(c|$)/i.test(trimmed)) yield { line: index + 1, fields: trimmed.split(/\s+/) };
  }
}

const isEnd = ({ fields }: Line): boolean => fields.length === 1 && /^e$/i.test(fields[0]);

function unexpected({ line, fields }: Line, expected: string): LineError {
  return new LineError(line, `expected ${expected}, found ${quote(fields.join(" "))}`);
}

function readHeader(header: Line): { sense: Sense; rows: Axis; columns: Axis; objectives: Axis } {
  const words = header.fields.join(" ").toLowerCase();
  if (/^p vlp .* (dual)?cone\b/.test(words)) throw new LineError(header.line, CONE);
  if (!/^p vlp (min|max)( \d+){5}$/.test(words)) throw unexpected(header, `"${HEADER}"`);
  const [rows, columns, nonzeros, objectives, objectiveNonzeros] = header.fields.slice(3);
  const axis = (noun: string, size: string, least: number, most: number, entries = "0"): Axis => {
    if (Number(size) >= least && Number(size) <= most) return new Axis(noun, +size, +entries);
    throw new LineError(header.line, `expected ${least} to ${most} ${noun}s, found ${quote(size)}`);
  };
  return {
    sense: words.includes("max") ? "max" : "min",
    rows: axis("row", rows, 0, MOST_DECLARED, nonzeros),
    columns: axis("column", columns, 1, MOST_DECLARED),
    objectives: axis("objective", objectives, 1, MOST_OBJECTIVES, objectiveNonzeros),
  };
}

/** The rows, the columns or the objectives. */
class Axis {
  readonly bounds = new Map<number, Bounds>();
  readonly #sums = new Map<number, LinearSum>();
  #entries = 0;

  constructor(
    private readonly noun: string,
    private readonly size: number,
    private readonly declaredEntries: number,
  ) {}

  readEntry(entry: Line, columns: Axis): void {
    const { line, fields } = entry;
    if (fields.length !== 4) throw unexpected(entry, `the ${this.noun}, a column and a value`);
    const [i, j] = [this.#index(fields[1], line), columns.#index(fields[2], line)];
    const sum = this.#sums.get(i) ?? new LinearSum();
    if (sum.has(j)) {
      throw new LineError(line, `column ${j + 1} has two values in ${this.noun} ${i + 1}`);
    }
    sum.add(j, parseCoefficient(fields[3], line));
    this.#sums.set(i, sum);
    this.#entries++;
  }

  readBounds(entry: Line, of: "variable" | "row"): void {
    const { line, fields: [, position, letter, ...values] } = entry;
    const type = BOUND_TYPES.get(letter?.toLowerCase());
    if (type?.values !== values.length) {
      throw unexpected(entry, `a ${this.noun} and f, l LOWER, u UPPER, d LOWER UPPER or s VALUE`);
    }
    const index = this.#index(position, line);
    const name = `${this.noun} ${index + 1}`;
    if (this.bounds.has(index)) throw new LineError(line, `${name} is given bounds twice`);
    const bounds = type.rule(values.map((text) => parseBound(text, line, of)));
    checkBounds({ name, ...bounds }, line);
    this.bounds.set(index, bounds);
  }

  checkEntryCount(line: number): void {
    if (this.#entries === this.declaredEntries) return;
    const declared = `${this.declaredEntries} nonzeros in ${this.noun}s`;
    throw new LineError(line, `the header declares ${declared}, but the file has ${this.#entries}`);
  }

  map<Item>(make: (index: number) => Item): Item[] {
    return Array.from({ length: this.size }, (_, index) => make(index));
  }

  expression(index: number): LinearExpression {
    return (this.#sums.get(index) ?? new LinearSum()).toExpression();
  }

  #index(text: string, line: number): number {
    const position = /^\d+$/.test(text) ? Number(text) : 0;
    if (position >= 1 && position <= this.size) return position - 1;
    const expected = `${this.noun} 1 to ${this.size}`;
    throw new LineError(line, `expected ${expected}, found ${quote(text)}`);
  }
}
