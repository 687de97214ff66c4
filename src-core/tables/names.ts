// Users' names for rows, columns and sheets: comparing them, and speaking of them.
import { quote } from "../input-error.ts";

const MOST_LISTED = 8;
const LONGEST_COMPARED = 60;

const isPlain = (text: string): boolean => !/[^ -~]|^ | $| {2}/.test(text);

/** On one line, without stray spaces and invisible characters. */
export function tidy(text: string): string {
  if (isPlain(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .normalize("NFC");
}

/** Equal for two spellings of one name. */
export function fold(name: string): string {
  return (isPlain(name) ? name : tidy(name).normalize("NFKC").toUpperCase()).toLowerCase();
}

export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + index % 26);
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}

export function listed(items: readonly (string | number)[]): string {
  if (items.length > MOST_LISTED) {
    return `${items.slice(0, MOST_LISTED).join(", ")} and ${items.length - MOST_LISTED} more`;
  }
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** "row 3 is" or "rows 3 and 5 are". */
export function rowsAre(rows: readonly (string | number)[]): string {
  return rows.length === 1 ? `row ${rows[0]} is` : `rows ${listed(rows)} are`;
}

/** Gives out names, each unlike all before it. */
export function uniqueNamer(): (wanted: string) => string {
  const uses = new Map<string, number>();
  return function name(wanted: string): string {
    const count = (uses.get(fold(wanted)) ?? 0) + 1;
    uses.set(fold(wanted), count);
    return count === 1 ? wanted : name(`${wanted} (${count})`);
  };
}

/** The end of a message about a name that is missing: near matches, or else what there is. */
export function suggestions(missing: string, names: readonly string[]): string {
  const wanted = fold(missing).slice(0, LONGEST_COMPARED);
  const near = names
    .map((name) => ({ name, distance: unlikeness(wanted, fold(name).slice(0, LONGEST_COMPARED)) }))
    .filter(({ distance }) => distance <= Math.max(1, wanted.length / 3))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, 3);
  if (near.length > 0) return `did you mean ${near.map(({ name }) => quote(name)).join(" or ")}?`;
  return names.length === 0 ? "there are none" : `it has ${listed(names.map(quote))}`;
}

/** The edit distance, except that a name is near to any that contains it. */
function unlikeness(a: string, b: string): number {
  if (Math.min(a.length, b.length) > 2 && (a.includes(b) || b.includes(a))) return 1;
  let [before, previous] = [[0], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = previous[j - 1] + Number(a[i - 1] !== b[j - 1]);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? before[j - 2] + 1 : Infinity;
      current[j] = Math.min(replaced, swapped, previous[j] + 1, current[j - 1] + 1);
    }
    [before, previous] = [previous, current];
  }
  return previous[b.length];
}

/** Notices are built from lower-case parts. */
export function asSentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}${text.endsWith(".") ? "" : "."}`;
}
