import { InputError, quote } from "../input-error.ts";

export type OptionSpec =
  | { readonly help: string; readonly default: string; readonly choices: readonly string[] }
  | { readonly help: string; readonly default: number; readonly min: number; readonly max: number };

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;
export type OptionValues = Readonly<Record<string, string | number>>;

/** Checks the options that the user gave, and fills in the defaults of the others. */
export function resolveOptions(specs: OptionSpecs, given: OptionValues): OptionValues {
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(specs, key));
  if (unknown !== undefined) {
    const known = Object.keys(specs).join(", ");
    throw new InputError(`unknown option ${quote(unknown)}: expected one of ${known}`);
  }
  return Object.fromEntries(
    Object.entries(specs).map(([key, spec]) => [key, parse(key, spec, given[key] ?? spec.default)]),
  );
}

export function describeRange(spec: OptionSpec): string {
  return "choices" in spec ? spec.choices.join(" | ") : `a number from ${spec.min} to ${spec.max}`;
}

function parse(key: string, spec: OptionSpec, value: string | number): string | number {
  const text = String(value).trim().toLowerCase();
  if ("choices" in spec) {
    // The literature writes FPA*, which a shell would expand.
    const choice = text.replace(/\*$/, "-star");
    if (spec.choices.includes(choice)) return choice;
  } else if (text !== "" && Number(text) >= spec.min && Number(text) <= spec.max) {
    return Number(text);
  }
  throw new InputError(
    `option ${key}: expected ${describeRange(spec)}, found ${quote(`${value}`)}`,
  );
}
