// Collects a MathProg text, and the plain name of everything that it declares.
import type { Variable } from "../model/model.ts";
import { tidy, uniqueNamer } from "./names.ts";

/** glpsol takes 100 bytes. */
const LONGEST_TEXT_BYTES = 88;
const LINE_WIDTH = 96;

export type VariableNaming = Pick<Variable, "name" | "unit" | "auxiliary">;

export class ModelDraft {
  readonly model: string[] = [];
  readonly data: string[] = [];
  /** By a declaration's identifier, in the order of its members. */
  readonly variables = new Map<string, VariableNaming[]>();
  readonly constraints = new Map<string, string[]>();
  readonly objectives: string[] = [];
  readonly #identifiers = new Set(["Infinity"]);

  comment(text: string): void {
    this.model.push("", `# ${tidy(text)}`);
  }

  variable(identifier: string, rest: string, namings: VariableNaming[]): void {
    this.model.push(`var ${identifier}${rest};`);
    this.variables.set(identifier, namings);
  }

  constraint(identifier: string, rest: string, names: string[]): void {
    this.model.push(`s.t. ${identifier}${rest};`);
    this.constraints.set(identifier, names);
  }

  set(head: string, members: readonly string[]): void {
    const lines = [`set ${head} :=`];
    for (const member of members) {
      if (lines[lines.length - 1].length + member.length >= LINE_WIDTH) lines.push(" ");
      lines[lines.length - 1] += ` ${member}`;
    }
    this.data.push(`${lines.join("\n")};`, "");
  }

  /** The capital keeps it apart from the language's words and from ours. */
  identifierFor(name: string): string {
    const words = name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().match(/[a-z\d]+/g);
    const joined = (words ?? []).join("_").slice(0, 40).replace(/^(?![a-z])/, "column_");
    const stem = joined.replace(/_$/, "").replace(/^./, (first) => first.toUpperCase());
    let identifier = stem;
    for (let i = 2; this.#identifiers.has(identifier); i++) identifier = `${stem}_${i}`;
    this.#identifiers.add(identifier);
    return identifier;
  }

  toString(): string {
    return [...this.model, "", "data;", "", ...this.data, "end;", ""].join("\n");
  }
}

export const literal = (text: string): string => `'${shortened(text).replaceAll("'", "''")}'`;

/** Literals that stay distinct when long names are cut. */
export function memberLiterals(names: readonly string[]): string[] {
  const unique = uniqueNamer();
  return names.map((name) => `'${unique(shortened(name)).replaceAll("'", "''")}'`);
}

function shortened(text: string): string {
  const line = tidy(text);
  if (line.length <= LONGEST_TEXT_BYTES / 3) return line;
  const { read } = new TextEncoder().encodeInto(line, new Uint8Array(LONGEST_TEXT_BYTES));
  return read < line.length ? `${line.slice(0, read)}…` : line;
}
