// MPS and .mop, free or fixed. Every N row is an objective.
import { LineError, quote } from "../../input-error.ts";
import { type VariableDraft, VariableTable } from "../../model/builder.ts";
import type { Constraint, Expression, Sense } from "../../model/model.ts";
import { NameMap } from "../../model/name-map.ts";
import {
  checkBounds,
  isNumeric,
  namesNotice,
  parseBound,
  parseCoefficient,
  type Reading,
  weightedSense,
} from "../reading.ts";
import { hasPlainRows, withOoesObjectives } from "../rows-as-objectives.ts";
import { QUADRATIC_SECTION, QuadraticSection } from "./quadratic.ts";
import { type MpsRecord, mpsRecords } from "./records.ts";
import { rowBounds } from "./row-bounds.ts";
import { RowEntries } from "./row-entries.ts";

type Row = {
  readonly name: string;
  readonly type: string;
  readonly weight: number;
  readonly entries: RowEntries;
  rhs?: number;
  range?: number;
  quadratic?: QuadraticSection;
};

type BoundRule = (value: number) => Partial<VariableDraft>;

const VALUED_BOUNDS = new Map<string, BoundRule>([
  ["LO", (lower) => ({ lower })],
  ["UP", (upper) => ({ upper })],
  ["FX", (value) => ({ lower: value, upper: value })],
  ["LI", (lower) => ({ lower, integer: true })],
  ["UI", (upper) => ({ upper, integer: true })],
]);

const PLAIN_BOUNDS = new Map<string, BoundRule>([
  ["FR", () => ({ lower: -Infinity, upper: Infinity })],
  ["MI", () => ({ lower: -Infinity })],
  ["PL", () => ({ upper: Infinity })],
  ["BV", () => ({ lower: 0, upper: 1, integer: true })],
]);

const UNSUPPORTED = /^(SOS|SETS|QSECTION|CSECTION|INDICATORS|GENCONS|PWLOBJ|USERCUTS)$/;
/** PuLP states the sense in a comment only. */
const MAXIMISING_COMMENT = /^[ \t]*\*SENSE:[ \t]*Max/im;

export function readMps(text: string): Reading {
  const reading = readEitherForm(text);
  return hasPlainRows(text) ? reading : withOoesObjectives(reading);
}

function readEitherForm(text: string): Reading {
  const defaultSense = MAXIMISING_COMMENT.test(text) ? "max" : "min";
  try {
    return new MpsReader(defaultSense).read(mpsRecords(text, "free"));
  } catch (freeError) {
    if (!(freeError instanceof LineError)) throw freeError;
    // Only the fixed form allows spaces in names. Whichever form gets further is the one meant.
    try {
      return new MpsReader(defaultSense).read(mpsRecords(text, "fixed"));
    } catch (fixedError) {
      const further = !(fixedError instanceof LineError) || fixedError.line > freeError.line;
      throw further ? fixedError : freeError;
    }
  }
}

function expressionOf({ type, entries, rhs, quadratic }: Row): Expression {
  const sum = entries.toSum();
  if (type === "N" && rhs !== undefined) sum.addConstant(-rhs);
  quadratic?.addTo(sum);
  return sum.toExpression();
}

class MpsReader {
  #name = "";
  #sense?: Sense;
  #quadratic?: QuadraticSection;
  readonly #notices: string[] = [];
  #betweenMarkers = false;
  readonly #rows = new NameMap<Row>();
  readonly #columns = new VariableTable();
  readonly #bounded = new Set<VariableDraft>();
  readonly #boundedBelow = new Set<VariableDraft>();
  readonly #setNames = new Map<string, string>();
  readonly #sections = new Map<string, (record: MpsRecord) => void>([
    ["NAME", ({ fields, header, line }) => {
      if (!header) throw new LineError(line, `expected ROWS, found ${quote(fields.join(" "))}`);
      this.#name = fields.join(" ");
    }],
    ["OBJSENSE", (record) => this.#readSense(record)],
    ["OBJSENS", (record) => this.#readSense(record)],
    ["OBJNAME", () => {}],
    ["ROWS", (record) => this.#readRow(record)],
    ["LAZYCONS", (record) => this.#readRow(record)],
    ["COLUMNS", (record) => this.#readColumn(record)],
    ["RHS", (record) => this.#readRowValues(record, "rhs")],
    ["RANGES", (record) => this.#readRowValues(record, "range")],
    ["BOUNDS", (record) => this.#readBound(record)],
  ]);

  constructor(private readonly defaultSense: Sense) {}

  read(records: Iterable<MpsRecord>): Reading {
    let [section, lastLine] = ["NAME", 1];
    for (const record of records) {
      const { header, line, fields } = record;
      lastLine = line;
      // Some writers put a quadratic objective there, which must not be dropped in silence.
      if (section === "ENDATA") throw new LineError(line, "expected nothing after ENDATA");
      section = header ?? section;
      if (section === "ENDATA") continue;
      if (QUADRATIC_SECTION.test(section)) {
        if (header) this.#quadratic = this.#openQuadratic(section, record);
        else this.#quadratic?.read(record);
        continue;
      }
      const readRecord = this.#sections.get(section);
      if (!readRecord) {
        const problem = UNSUPPORTED.test(section) ? "is not supported" : "is not an MPS section";
        throw new LineError(line, `${quote(section)} ${problem}`);
      }
      if (fields.length > 0) readRecord(record);
    }
    if (section === "ENDATA") return this.#finish(lastLine);
    throw new LineError(lastLine, "the file ends without ENDATA, so it may have been cut short");
  }

  #readSense({ fields, line }: MpsRecord): void {
    const sense = /^(max|min)(imi[sz]e)?$/.exec(fields.join(" ").toLowerCase())?.[1];
    if (!sense) throw new LineError(line, `expected MAX or MIN, found ${quote(fields.join(" "))}`);
    this.#sense = sense as Sense;
  }

  #openQuadratic(section: string, { fields, line }: MpsRecord): QuadraticSection {
    const [name, ofRow] = [fields.join(" "), section === "QCMATRIX"];
    const objectives = ofRow ? [] : this.#rows.values().filter(({ type }) => type === "N");
    const row = ofRow ? this.#rows.get(name) : objectives[0];
    if (!row || (ofRow && row.type === "N")) {
      const expected = ofRow ? `a constraint's name, found ${quote(name)}` : "an N row before it";
      throw new LineError(line, `${section} needs ${expected}`);
    }
    if (row.quadratic) {
      throw new LineError(line, `row ${quote(row.name)} is given a second quadratic section`);
    }
    if (objectives.length > 1) {
      this.#notices.push(`${section} is added to the first objective, ${quote(row.name)}.`);
    }
    return row.quadratic = new QuadraticSection(section, this.#columns);
  }

  #readRow({ fields, line }: MpsRecord): void {
    const [kind, name, ...attributes] = fields;
    const type = kind.toUpperCase();
    if (!/^[NLGE]$/.test(type)) {
      throw new LineError(line, `expected row type N, L, G or E, found ${quote(kind)}`);
    }
    // An objective may carry a priority, a weight and two tolerances.
    if (!name || !(attributes.length === 0 || (type === "N" && attributes.length === 4))) {
      throw new LineError(line, `expected a row type and a name, found ${quote(fields.join(" "))}`);
    }
    if (this.#rows.has(name)) throw new LineError(line, `row ${quote(name)} is declared twice`);
    const weight = attributes.map((text) => parseCoefficient(text, line))[1] ?? 1;
    this.#rows.set(name, { name, type, weight, entries: new RowEntries() });
  }

  #readColumn({ fields, line }: MpsRecord): void {
    if (fields.length === 3 && /^['"]?MARKER['"]?$/i.test(fields[1]) && !isNumeric(fields[2])) {
      const marker = fields[2].toUpperCase().replace(/['"]/g, "");
      if (marker !== "INTORG" && marker !== "INTEND") {
        throw new LineError(line, `expected 'INTORG' or 'INTEND', found ${quote(fields[2])}`);
      }
      this.#betweenMarkers = marker === "INTORG";
      return;
    }
    const index = this.#columns.declare(fields[0]);
    this.#columns.variables[index].integer ||= this.#betweenMarkers;
    for (const [row, text] of this.#pairs(fields.slice(1), line)) {
      if (!row.entries.add(index, parseCoefficient(text, line))) {
        throw new LineError(line, `${quote(fields[0])} has two values in row ${quote(row.name)}`);
      }
    }
  }

  #readRowValues({ fields, line }: MpsRecord, key: "rhs" | "range"): void {
    const what = key === "rhs" ? "right-hand side" : "range";
    // The name of the set may be left out.
    const named = fields.length % 2 === 1 ||
      !this.#rows.has(fields[0]) && this.#rows.has(fields[1]);
    if (named) this.#checkSingleSet(what, fields[0], line);
    for (const [row, text] of this.#pairs(fields.slice(named ? 1 : 0), line)) {
      if (row[key] !== undefined) {
        throw new LineError(line, `row ${quote(row.name)} is given a second ${what}`);
      }
      if (row.type === "N" && key === "range") {
        throw new LineError(line, `objective ${quote(row.name)} cannot have a range`);
      }
      row[key] = row.type === "N" ? parseCoefficient(text, line) : parseBound(text, line, "row");
      if (row.type !== "N") checkBounds({ name: row.name, ...rowBounds(row) }, line);
    }
  }

  #readBound({ fields, line }: MpsRecord): void {
    const type = fields[0].toUpperCase();
    const valued = VALUED_BOUNDS.has(type);
    const rule = VALUED_BOUNDS.get(type) ?? PLAIN_BOUNDS.get(type);
    if (!rule) {
      const known = [...VALUED_BOUNDS.keys(), ...PLAIN_BOUNDS.keys()].join(", ");
      throw new LineError(line, `expected a bound type (${known}), found ${quote(fields[0])}`);
    }
    const rest = fields.slice(1);
    // The name of the set may be left out, and some writers give BV a value that means nothing.
    const hasValue = valued || rest.length === 3 ||
      (rest.length === 2 && isNumeric(rest[1]) && !this.#columns.find(rest[1]));
    const [name, set, extra] = rest.slice(0, hasValue ? -1 : undefined).reverse();
    if (name === undefined || extra !== undefined) {
      const expected = `a bound type, a set, a column${valued ? " and a value" : ""}`;
      throw new LineError(line, `expected ${expected}, found ${quote(fields.join(" "))}`);
    }
    const change = rule(hasValue ? parseBound(rest[rest.length - 1], line, "variable") : 0);
    const column = this.#columns.find(name);
    if (!column) throw new LineError(line, `column ${quote(name)} is not declared in COLUMNS`);
    if (set !== undefined) this.#checkSingleSet("bound", set, line);
    checkBounds(Object.assign(column, change), line);
    this.#bounded.add(column);
    if ("lower" in change) this.#boundedBelow.add(column);
  }

  #checkSingleSet(what: string, name: string, line: number): void {
    const first = this.#setNames.get(what) ?? name;
    this.#setNames.set(what, first);
    if (first.toUpperCase() === name.toUpperCase()) return;
    throw new LineError(line, `expected one ${what} set, found ${quote(first)} and ${quote(name)}`);
  }

  #pairs(fields: string[], line: number): [Row, string][] {
    if (fields.length === 0 || fields.length % 2 === 1) {
      const found = fields.length === 0 ? "nothing" : quote(fields.join(" "));
      throw new LineError(line, `expected pairs of a row and a value, found ${found}`);
    }
    const pairs: [Row, string][] = [];
    for (let i = 0; i < fields.length; i += 2) {
      const row = this.#rows.get(fields[i]);
      if (!row) throw new LineError(line, `row ${quote(fields[i])} is not declared in ROWS`);
      pairs.push([row, fields[i + 1]]);
    }
    return pairs;
  }

  #finish(line: number): Reading {
    const rows = this.#rows.values();
    if (!this.#sense && this.defaultSense === "max") {
      this.#notices.push('The comment "*SENSE:Maximize" is followed: the model is maximised.');
    }
    const objectives = rows.filter((row) => row.type === "N").map((row) => ({
      name: row.name,
      sense: weightedSense(this.#sense ?? this.defaultSense, row.weight),
      expression: expressionOf(row),
    }));
    const { variables } = this.#columns;
    if (objectives.length === 0) throw new LineError(line, "the model has no objective (N row)");
    if (variables.length === 0) throw new LineError(line, "the model has no columns");
    const constraints = rows.filter((row) => row.type !== "N").map((row): Constraint => ({
      name: row.name,
      expression: expressionOf(row),
      ...rowBounds(row),
    }));
    const notices = [...this.#notices, ...this.#settleDisputedBounds()];
    return { model: { name: this.#name, variables, constraints, objectives }, notices };
  }

  /** Solvers disagree on two cases, so the user is told which way each was read. */
  #settleDisputedBounds(): string[] {
    const { variables } = this.#columns;
    const unbounded = variables.filter((column) => column.integer && !this.#bounded.has(column));
    const negative = variables.filter((column) =>
      column.upper < 0 && !this.#boundedBelow.has(column)
    );
    for (const column of negative) column.lower = -Infinity;
    const notice = (columns: VariableDraft[], text: string): string[] =>
      namesNotice(text, columns.map(({ name }) => name));
    return [
      ...notice(unbounded, "Integer columns without bounds are read as 0 or more, not as 0/1"),
      ...notice(negative, "Columns with only a negative upper bound are given no lower bound"),
    ];
  }
}
