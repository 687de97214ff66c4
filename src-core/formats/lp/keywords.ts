import type { Sense } from "../../model/model.ts";

export type Section =
  | Sense
  | "constraints"
  | "lazy"
  | "bounds"
  | "integers"
  | "binaries"
  | "unsupported"
  | "end";

const HEADERS: [RegExp, Section][] = [
  [/^max(imi[sz]e|imum)?$/, "max"],
  [/^min(imi[sz]e|imum)?$/, "min"],
  [/^(subject to|such that|st\.?|s\.t\.?)$/, "constraints"],
  [/^(lazy constraints|delayed rows)$/, "lazy"],
  [/^bounds?$/, "bounds"],
  [/^(gens?|generals?|ints?|integers?)$/, "integers"],
  [/^(bins?|binary|binaries)$/, "binaries"],
  // Unless these are known, they pass for variables after a list of integers.
  [/^(semi-continuous|semis?|s\.[ci]\.|p\.i\.|partial integers?|sos|scenario)$/, "unsupported"],
  [
    /^(pwl|pwlobj|gencons|gen(eral)? (cons|constrs|constraints?)|(user|model) cuts)$/,
    "unsupported",
  ],
  [/^end$/, "end"],
];
const OTHER_WORDS = /^(subject|such|lazy|delayed|partial|user|model|free|inf|infinity|nan)$/i;

export const ATTRIBUTES = /^(priority|weight|abstol|reltol)$/i;

export function sectionOpenedBy(words: string): Section | undefined {
  const lowerCase = words.toLowerCase();
  return HEADERS.find(([pattern]) => pattern.test(lowerCase))?.[1];
}

/** Whether some reader could take this name for part of the format. */
export function isKeyword(name: string): boolean {
  return sectionOpenedBy(name) !== undefined || OTHER_WORDS.test(name) || ATTRIBUTES.test(name);
}
