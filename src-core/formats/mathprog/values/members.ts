// What sets, subscripts and parameters are made of: numbers and words.
import { NameMap } from "../../../model/name-map.ts";
import { type Budget, LimitExceeded, LIMITS } from "../limits.ts";
import { isDataNumber } from "../syntax/characters.ts";

/** A text. Each is stored once, so `===` compares members. */
export type Word = { readonly text: string; readonly id: number; readonly label: string };

export type Member = number | Word;

export type Tuple = readonly Member[];

/** Without quotes these could pass for another subscript, or for several. */
const NEEDS_QUOTES = /^$|^['\s]|\s$|[,[\]]|^-?Infinity$/;

const STEPS_PER_WORD = 60;

export class Words {
  readonly #known = new NameMap<Word>();

  constructor(private readonly budget: Budget) {}

  get(text: string): Word {
    const known = this.#known.get(text);
    if (known) return known;
    if (text.length > LIMITS.textLength) {
      throw new LimitExceeded("characters in one text", LIMITS.textLength);
    }
    this.budget.spend(STEPS_PER_WORD);
    this.budget.store(8 + text.length / 8);
    const isAmbiguous = NEEDS_QUOTES.test(text) || isDataNumber(text);
    const label = isAmbiguous ? `'${text.replaceAll("'", "''")}'` : text;
    const word = { text, id: this.#known.size, label };
    this.#known.set(text, word);
    return word;
  }
}

/** Different members have different labels. */
export const labelOf = (member: Member): string =>
  typeof member === "number" ? String(member) : member.label;

/** `x[3,a]`, or `x` without subscripts. */
export function subscripted(name: string, tuple: Tuple): string {
  if (tuple.length === 0) return name;
  let labels = labelOf(tuple[0]);
  for (let k = 1; k < tuple.length; k++) labels += "," + labelOf(tuple[k]);
  return `${name}[${labels}]`;
}

export function describeTuple(tuple: Tuple): string {
  return tuple.length === 1 ? labelOf(tuple[0]) : `(${tuple.map(labelOf).join()})`;
}

/** A member in a concatenation. Numbers are written as C's `%.15g` does. */
export function textOf(member: Member): string {
  if (typeof member !== "number") return member.text;
  if (Math.abs(member) < 1e15 && Number.isInteger(member)) return String(member);
  if (!Number.isFinite(member)) return String(member);
  const [digits, exponent] = member.toExponential(14).split("e");
  const power = Number(exponent);
  if (power >= -4 && power < 15) return String(Number(`${digits}e${exponent}`));
  return `${Number(digits)}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

/** Numbers come before words, and words are in the order of their character codes. */
function precedes(a: Member, b: Member): boolean {
  if (typeof a === "number") return typeof b !== "number" || a < b;
  return typeof b !== "number" && a.text < b.text;
}

export type Relation = "<" | "<=" | "=" | ">=" | ">" | "<>";

const SYNONYMS: Record<string, Relation> = {
  "==": "=",
  "!=": "<>",
  "≤": "<=",
  "≥": ">=",
  "≠": "<>",
};

export const toRelation = (spelling: string): Relation => SYNONYMS[spelling] ?? spelling;

export const COMPARISONS: Record<Relation, (a: Member, b: Member) => boolean> = {
  "<": precedes,
  "<=": (a, b) => !precedes(b, a),
  "=": (a, b) => a === b,
  ">=": (a, b) => !precedes(a, b),
  ">": (a, b) => precedes(b, a),
  "<>": (a, b) => a !== b,
};

/** The value of a numeral; NaN if a float cannot hold it. */
export function parseNumeral(text: string): number {
  const value = Number(text) + 0;
  if (value === 0) return text.length > 1 && /^[^e]*[1-9]/i.test(text) ? NaN : 0;
  return Number.isFinite(value) ? value : NaN;
}
