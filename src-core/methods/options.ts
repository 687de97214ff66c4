import { InputError, quote } from "../input-error.ts";
import type { Model } from "../model/model.ts";

type Choice = { readonly default: string; readonly choices: readonly string[] };
type Quantity = { readonly default: number; readonly min: number; readonly max: number };
/** Text that its method reads, such as a list. `expects` describes what `accepts` lets through. */
type Text = { readonly default: string; readonly expects: string; accepts(text: string): boolean };

export type OptionSpec = (Choice | Quantity | Text) & {
  readonly help: string;
  /** Why a well-formed value does not fit a model, or undefined if it does. */
  refusal?(value: string, model: Model): string | undefined;
};

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;
export type OptionValues = Readonly<Record<string, string | number>>;

/** Checks the options that the user gave, and fills in the defaults of the others. */
export function resolveOptions(
  specs: OptionSpecs,
  given: OptionValues,
  model: Model,
): OptionValues {
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(specs, key));
  if (unknown !== undefined) {
    const known = Object.keys(specs).join(", ");
    throw new InputError(`unknown option ${quote(unknown)}: expected one of ${known}`);
  }
  return Object.fromEntries(
    Object.entries(specs).map(([key, spec]) => {
      const value = parse(key, spec, given[key] ?? spec.default);
      const refusal = spec.refusal?.(String(value), model);
      if (refusal) throw new InputError(`option ${key}: ${refusal}`);
      return [key, value];
    }),
  );
}

export function describeRange(spec: OptionSpec): string {
  if ("expects" in spec) return spec.expects;
  return "choices" in spec ? spec.choices.join(" | ") : `a number from ${spec.min} to ${spec.max}`;
}

/** The finite number that a text spells, or else NaN. */
export function readNumber(text: string): number {
  return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : NaN;
}

function parse(key: string, spec: OptionSpec, value: string | number): string | number {
  const text = String(value).trim().toLowerCase();
  if ("choices" in spec) {
    // The literature writes FPA*, which a shell would expand.
    const choice = text.replace(/\*$/, "-star");
    if (spec.choices.includes(choice)) return choice;
  } else if ("expects" in spec) {
    if (spec.accepts(text)) return text;
  } else if (text !== "" && Number(text) >= spec.min && Number(text) <= spec.max) {
    return Number(text);
  }
  throw new InputError(
    `option ${key}: expected ${describeRange(spec)}, found ${quote(`${value}`)}`,
  );
}
