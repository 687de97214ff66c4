import { quote } from "../input-error.ts";

/** Makes a name that a format can hold. It must leave a name alone that needs no repair. */
export type NameRepair = (name: string) => string;

/** The limit of CPLEX, Gurobi and GLPK is 255 bytes; the rest is room for a number. */
const LONGEST_NAME_BYTES = 240;
const SHOWN_CHANGES = 3;

/** Distinct names, in which only a repeat gets a number. Names in `kept` are never taken. */
export function distinctNames(
  names: readonly string[],
  numbered: (name: string, number: number) => string,
  kept: readonly boolean[] = names.map(() => true),
): string[] {
  const owners = new Map<string, number>();
  for (const [i, name] of names.entries()) if (kept[i] && !owners.has(name)) owners.set(name, i);
  const lastNumbers = new Map<string, number>();
  return names.map((name, i) => {
    let candidate = name;
    while ((owners.get(candidate) ?? i) !== i) {
      const number = (lastNumbers.get(name) ?? 1) + 1;
      lastNumbers.set(name, number);
      candidate = numbered(name, number);
    }
    owners.set(candidate, i);
    return candidate;
  });
}

/** A name that needs no repair keeps its spelling, even if a repaired one would match it. */
export function repairNames(names: readonly string[], repair: NameRepair): string[] {
  const repaired = names.map((name) => repair(shorten(repair(name) || "_")));
  const kept = names.map((name, i) => name === repaired[i]);
  return distinctNames(repaired, (name, number) => `${name}_${number}`, kept);
}

export function renamingNotice(before: readonly string[], after: readonly string[]): string[] {
  const changed = [...before.keys()].filter((i) => before[i] !== after[i]);
  if (changed.length === 0) return [];
  const shown = changed.slice(0, SHOWN_CHANGES).map((i) =>
    `${quote(before[i])} to ${quote(after[i])}`
  );
  const rest = changed.length > SHOWN_CHANGES ? ` and ${changed.length - SHOWN_CHANGES} more` : "";
  return [`Names that the format cannot hold were changed: ${shown.join(", ")}${rest}.`];
}

function shorten(name: string): string {
  if (name.length * 3 <= LONGEST_NAME_BYTES) return name;
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(LONGEST_NAME_BYTES));
  return name.slice(0, read);
}
