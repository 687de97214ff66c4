// The grammar of .mod and .dat files. The window imports it, so it depends on Lezer alone.
import type { LRParser } from "@lezer/lr";
import { parser as generated } from "./parser.ts";
import { ATTRIBUTE_WORDS, ITERATORS, RESERVED, STATEMENT_WORDS } from "./tokens.ts";

export { type DeclarationKind, declarations } from "./declarations.ts";

/** Parses a model, with its data section. */
export const parser: LRParser = generated;

/** Parses a .dat file. */
export const dataParser: LRParser = generated.configure({ top: "Data" });

export const KEYWORDS: readonly string[] = [
  ...STATEMENT_WORDS.keys(),
  "subject to",
  "s.t.",
  ...ATTRIBUTE_WORDS.keys(),
  ...ITERATORS.keys(),
  ...RESERVED.keys(),
];

export const FUNCTIONS: readonly string[] = [
  ...["abs", "ceil", "floor", "round", "trunc", "min", "max"],
  ...["sqrt", "exp", "log", "log10", "sin", "cos", "tan", "atan"],
  ...["card", "length", "substr", "str2time", "time2str"],
  ...["Irand224", "Uniform01", "Uniform", "Normal01", "Normal"],
];
