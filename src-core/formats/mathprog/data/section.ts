// A data section or .dat file.
import { quote } from "../../../input-error.ts";
import type { DeclaredParameter } from "../compile/declared-parameter.ts";
import type { DeclaredSet } from "../compile/declared-set.ts";
import { blaming } from "../limits.ts";
import type { Source, SourceError } from "../source.ts";
import { describeTuple, type Member, subscripted, type Tuple } from "../values/members.ts";
import { count, suggestion } from "../wording.ts";
import { Scanner } from "./scanner.ts";
import type { Origin, ParameterData, Supplies } from "./supplies.ts";

/** Some members of a tuple, and gaps (`*`) that the records fill. */
type Slice = readonly (Member | undefined)[];

const gapsIn = (slice: Slice): number => slice.filter((member) => member === undefined).length;

const allGaps = (length: number): Slice => Array(length).fill(undefined);

export function readSection(source: Source, from: number, supplies: Supplies): void {
  const reader = new SectionReader(source, from, supplies);
  blaming(source, reader.tokens, () => reader.read());
}

class SectionReader {
  readonly tokens: Scanner;
  readonly #origin: Origin;

  constructor(readonly source: Source, from: number, readonly supplies: Supplies) {
    const { words } = supplies.context;
    this.tokens = new Scanner(source, words, from);
    this.#origin = {
      role: source.file === undefined ? "own section" : "data file",
      describe: (place) => `line ${source.lineOf(place)} of ${source.file ?? "the model"}`,
      error: (place, reason) => source.error(new Scanner(source, words, place), reason),
    };
  }

  read(): void {
    const { tokens, source } = this;
    if (source.file !== undefined && tokens.accept("data")) tokens.expect(";");
    while (tokens.kind !== "end" && !tokens.is("end")) {
      if (tokens.accept("set")) this.#readSet();
      else if (!tokens.accept("param")) {
        const near = suggestion(source.slice(tokens), ["set", "param", "end"]);
        const reason = `expected "set", "param" or "end" in data, found ${source.quote(tokens)}`;
        throw source.error(tokens, reason + near);
      } else if (tokens.is(":") || this.#isDefaultOfTabbing()) this.#readTabbing();
      else this.#readParameter();
    }
    // What follows need not be made of tokens.
    const rest = /end\s*;?(?:\s|#.*|\/\*[^]*?\*\/){0,10000}/y;
    rest.lastIndex = tokens.from;
    if (rest.test(source.text) && source.text.slice(rest.lastIndex).trim() !== "") {
      this.supplies.notices.push(source.ignoredAfterEnd(rest.lastIndex));
    }
  }

  #isDefaultOfTabbing(): boolean {
    return this.tokens.is("default") && !this.supplies.context.declared.has("default");
  }

  #readName<Kind extends "set" | "parameter">(
    kind: Kind,
  ): Extract<DeclaredSet | DeclaredParameter, { kind: Kind }> {
    const { tokens, source, supplies } = this;
    if (tokens.kind !== "word") throw tokens.unexpected(`the name of a ${kind}`);
    const name = source.slice(tokens);
    const declared = supplies.context.declared.get(name);
    if (declared?.kind !== kind) {
      const names = supplies.targets.filter((target) => target.kind === kind).map((t) => t.name);
      const reason = declared
        ? `expected the name of a ${kind}, found the ${declared.kind} ${quote(name)}`
        : `the model declares no ${kind} ${quote(name)}${suggestion(name, names)}`;
      throw source.error(tokens, reason);
    }
    tokens.advance();
    return declared as Extract<DeclaredSet | DeclaredParameter, { kind: Kind }>;
  }

  /** glpsol would take the next statement's words for members. */
  #isNextStatement(): boolean {
    const { tokens, source, supplies } = this;
    if (tokens.kind === "end") return true;
    const isEnd = tokens.is("end");
    if (!isEnd && !tokens.is("set") && !tokens.is("param")) return false;
    const next = tokens.peek();
    if (!isEnd) {
      return supplies.context.declared.has(source.slice(next)) ||
        (tokens.is("param") && (next.is(":") || next.is("default")));
    }
    const startsLine = source.text.slice(tokens.previousEnd, tokens.from).includes("\n");
    return startsLine && next.is(";") && next.peek().kind === "end";
  }

  #missingSemicolon(): SourceError {
    const { tokens, source } = this;
    const span = { from: tokens.previousEnd - 1, to: tokens.previousEnd };
    return source.error(
      span,
      `a semicolon is missing: expected ";", found ${source.quote(tokens)}`,
    );
  }

  #readMember(expected: () => string): Member {
    const { tokens } = this;
    if (this.#isNextStatement()) throw this.#missingSemicolon();
    if (!tokens.isMember) throw tokens.unexpected(expected());
    const member = tokens.member();
    tokens.advance();
    return member;
  }

  /** Members up to a closing bracket. */
  #readSlice(closing: string): Slice {
    const { tokens } = this;
    const slice = [];
    do {
      slice.push(tokens.accept("*") ? undefined : this.#readMember(() => 'a member or "*"'));
    } while (tokens.accept(","));
    if (!tokens.accept(closing)) throw tokens.unexpected(`"," or "${closing}"`);
    return slice;
  }

  #checkLength(slice: Slice, length: number, name: string, place: number): void {
    if (slice.length === length) return;
    const reason = `expected ${count(length, "component")} for "${name}", found ${slice.length}`;
    throw this.#origin.error(place, reason);
  }

  /** One record's members, put into the gaps of the slice. */
  #readRecord(slice: Slice, name: string): Tuple {
    const tuple: Member[] = [];
    const expected = (): string =>
      tuple.length === 0
        ? `a record for "${name}" or ";"`
        : `${count(slice.length, "component")} for "${name}", so another after ${
          describeTuple(tuple)
        }`;
    for (const member of slice) {
      if (member === undefined && tuple.length > 0) this.tokens.accept(",");
      tuple.push(member ?? this.#readMember(expected));
    }
    return tuple;
  }

  /** `(tr)`, and the colon that may follow it. */
  #acceptTransposition(): boolean {
    const { tokens } = this;
    if (!tokens.is("(") || !tokens.peek().is("tr") || !tokens.peek().peek().is(")")) return false;
    for (const spelling of ["(", "tr", ")", ":"]) tokens.accept(spelling);
    return true;
  }

  /** Column labels, `:=` and rows. */
  #readMatrix(slice: Slice, isTransposed: boolean, readCell: (tuple: Tuple) => void): void {
    const { tokens } = this;
    if (gapsIn(slice) !== 2) {
      const reason = `a table needs 2 open subscripts, but there are ${gapsIn(slice)}`;
      throw this.source.error(tokens, reason);
    }
    const gaps = [slice.indexOf(undefined), slice.lastIndexOf(undefined)];
    const [rowGap, columnGap] = isTransposed ? gaps.reverse() : gaps;
    const columns = [];
    while (!tokens.accept(":=")) columns.push(this.#readMember(() => 'a column label or ":="'));
    const tuple = [...slice] as Member[];
    while (tokens.isMember) {
      tuple[rowGap] = this.#readMember(() => "a row label");
      for (const column of columns) {
        tuple[columnGap] = column;
        readCell(tuple);
      }
    }
  }

  #readSet(): void {
    const { tokens } = this;
    const start = tokens.from;
    const set = this.#readName("set");
    const subscripts = tokens.accept("[") ? this.#readSlice("]") : [];
    if (subscripts.length !== set.arity || gapsIn(subscripts) > 0) {
      const found = subscripts.length - gapsIn(subscripts);
      const reason = `expected ${count(set.arity, "subscript")} for "${set.name}", found ${found}`;
      throw this.#origin.error(start, reason);
    }
    const given = this.supplies.openSet(set, subscripts as Tuple, this.#origin, start);
    const { dimension } = given.members;
    const readCell = (tuple: Tuple): void => {
      if (tokens.is("+")) given.add(tuple, tokens.from);
      else if (!tokens.is("-")) throw tokens.unexpected(`"+" or "-" for ${describeTuple(tuple)}`);
      tokens.advance();
    };
    let [slice, isTransposed] = [allGaps(dimension), false];
    while (!tokens.accept(";")) {
      const place = tokens.from;
      if (tokens.accept(",") || tokens.accept(":=")) continue;
      if (dimension > 1 && this.#acceptTransposition()) {
        this.#readMatrix(slice, isTransposed = true, readCell);
      } else if (tokens.accept(":")) this.#readMatrix(slice, isTransposed, readCell);
      else if (tokens.accept("(")) {
        [slice, isTransposed] = [this.#readSlice(")"), false];
        this.#checkLength(slice, dimension, set.name, place);
        if (slice.includes(undefined)) continue;
        given.add(slice as Tuple, place);
        slice = allGaps(dimension);
      } else given.add(this.#readRecord(slice, set.name), place);
    }
  }

  #readValue(parameter: DeclaredParameter, tuple: Tuple): Member {
    const { tokens, source } = this;
    const place = tokens.from;
    const name = (): string => subscripted(parameter.name, tuple);
    const value = this.#readMember(() => `a value for ${name()}`);
    if (parameter.isSymbolic || typeof value === "number") return value;
    const word = source.text.slice(place, tokens.previousEnd);
    if (/^[+-]?Infinity$/.test(word)) return Number(word);
    const hint = tuple.length > 0 ? "; is a value missing, or the quotes around a label?" : "";
    const reason = `expected a number for ${name()}, found ${quote(value.text)}${hint}`;
    throw this.#origin.error(place, reason);
  }

  /** A value, or `.` for none. */
  #readEntry(data: ParameterData, tuple: Tuple): void {
    const place = this.tokens.from;
    if (!this.tokens.accept(".")) data.add(tuple, this.#readValue(data.owner, tuple), place);
  }

  #setFallback(data: ParameterData, value: Member, place: number): void {
    const { name, hasDefault, isSymbolic } = data.owner;
    if (hasDefault) throw this.#origin.error(place, `"${name}" already has a default in the model`);
    if (!isSymbolic && typeof value !== "number") {
      if (!/^[+-]?Infinity$/.test(value.text)) {
        throw this.#origin.error(
          place,
          `expected a number for ${name}, found ${quote(value.text)}`,
        );
      }
      value = Number(value.text);
    }
    data.fallback = value;
  }

  #readParameter(): void {
    const { tokens } = this;
    const start = tokens.from;
    const data = this.supplies.openParameter(this.#readName("parameter"), this.#origin, start);
    const { name, arity } = data.owner;
    if (tokens.accept("default")) {
      const place = tokens.from;
      this.#setFallback(data, this.#readMember(() => "a default value"), place);
    }
    const readCell = (tuple: Tuple): void => this.#readEntry(data, tuple);
    let [slice, isTransposed] = [allGaps(arity), false];
    while (!tokens.accept(";")) {
      const place = tokens.from;
      if (tokens.accept(",") || tokens.accept(":=")) continue;
      if (this.#acceptTransposition()) this.#readMatrix(slice, isTransposed = true, readCell);
      else if (tokens.accept(":")) this.#readMatrix(slice, isTransposed, readCell);
      else if (tokens.accept("[")) {
        [slice, isTransposed] = [this.#readSlice("]"), false];
        this.#checkLength(slice, arity, name, place);
      } else {
        const tuple = this.#readRecord(slice, name);
        if (tokens.from > place) tokens.accept(",");
        // In glpsol a point here is a text.
        if (data.owner.isSymbolic) data.add(tuple, this.#readValue(data.owner, tuple), place);
        else readCell(tuple);
      }
    }
  }

  /** `param : SET : a b := key a b …`. */
  #readTabbing(): void {
    const { tokens, supplies } = this;
    const hasDefault = tokens.accept("default");
    const defaultPlace = tokens.from;
    const fallback = hasDefault ? this.#readMember(() => "a default value") : undefined;
    tokens.expect(":");
    const start = tokens.from;
    const set = tokens.isMember && tokens.peek().is(":") ? this.#readName("set") : undefined;
    if (set && set.arity > 0) {
      throw this.#origin.error(start, `expected a set without subscripts, found "${set.name}"`);
    }
    const keys = set && supplies.openSet(set, [], this.#origin, start);
    if (set) tokens.expect(":");
    let arity = keys?.members.dimension;
    const columns = [];
    do {
      const place = tokens.from;
      const data = supplies.openParameter(this.#readName("parameter"), this.#origin, place);
      const { name, arity: own } = data.owner;
      if (own === 0 || own !== (arity ??= own)) {
        const expected = `a parameter with ${count(arity || 1, "subscript")}`;
        throw this.#origin.error(place, `expected ${expected}, found "${name}" with ${own}`);
      }
      if (fallback !== undefined) this.#setFallback(data, fallback, defaultPlace);
      columns.push(data);
      tokens.accept(",");
    } while (!tokens.accept(":="));
    const slice = allGaps(arity);
    while (!tokens.accept(";")) {
      if (tokens.accept(",")) continue;
      const place = tokens.from;
      const tuple = this.#readRecord(slice, columns[0].owner.name);
      keys?.add(tuple, place);
      for (const data of columns) {
        tokens.accept(",");
        this.#readEntry(data, tuple);
      }
    }
  }
}
