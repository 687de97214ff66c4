import { parseArgs, type ParseArgsOptionsConfig } from "node:util";
import { InputError, quote } from "../../../src-core/input-error.ts";

/** A wrong command line, as opposed to a wrong file. */
export class UsageError extends InputError {}

const SPELLINGS = new Map([["maximise", "maximize"], ["minimise", "minimize"]]);

export class Arguments {
  readonly #options: [name: string, value: string][] = [];
  readonly #positionals: string[] = [];

  /** `flags` stand alone; `valued` options take a value, and may be repeated. */
  constructor(args: string[], flags: readonly string[], valued: readonly string[] = []) {
    const options: ParseArgsOptionsConfig = Object.fromEntries(
      [...valued, ...SPELLINGS.keys()].map((name) => [name, { type: "string" }]),
    );
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.#positionals.push(token.value);
      if (token.kind !== "option") continue;
      const { rawName, value } = token;
      const name = SPELLINGS.get(token.name) ?? token.name;
      if (flags.includes(name)) {
        if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
      } else if (!valued.includes(name)) throw new UsageError(`unknown option ${quote(rawName)}`);
      else if (!value || (!token.inlineValue && value.startsWith("--"))) {
        throw new UsageError(`${rawName} needs a value`);
      }
      this.#options.push([name, value ?? ""]);
    }
  }

  has(name: string): boolean {
    return this.all(name).length > 0;
  }

  all(name: string): string[] {
    return this.inOrder([name]).map(([, value]) => value);
  }

  inOrder(names: readonly string[]): [name: string, value: string][] {
    return this.#options.filter(([name]) => names.includes(name));
  }

  /** Removes the last of these options, and returns it. */
  takeLast(names: readonly string[]): [name: string, value: string] | undefined {
    const place = this.#options.findLastIndex(([name]) => names.includes(name));
    return place < 0 ? undefined : this.#options.splice(place, 1)[0];
  }

  choice<T>(name: string, choices: ReadonlyMap<string, T>): T | undefined {
    const text = this.text(name);
    if (text === undefined || choices.has(text)) return choices.get(text ?? "");
    const expected = [...choices.keys()].map(quote).join(", ");
    throw new UsageError(`--${name}: expected one of ${expected}, found ${quote(text)}`);
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  number(name: string, expected: string, accepts: (value: number) => boolean): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (accepts(Number(text))) return Number(text);
    throw new UsageError(`--${name}: expected ${expected}, found ${quote(text)}`);
  }

  /** The words that are not options, of which there may be `most`. */
  words(most: number): string[] {
    const extra = this.#positionals[most];
    if (extra === undefined) return this.#positionals;
    const hint = /\.(dat|csv|xlsx)$/i.test(extra) ? "; a model's data goes after --data" : "";
    throw new UsageError(`unexpected argument ${quote(extra)}${hint}`);
  }

  file(expected: string): string {
    const [path] = this.words(1);
    if (!path) throw new UsageError(`expected ${expected}`);
    return path;
  }
}
