import { InputError, quote } from "../../input-error.ts";
import { isCoefficient, MAGNITUDES } from "../reading.ts";

/** A value in a JSON document. It knows its path, so faults of shape and of meaning both name it. */
export class JsonPlace {
  constructor(
    readonly value: unknown,
    private readonly parent?: JsonPlace,
    private readonly key?: string | number,
  ) {}

  get path(): string {
    if (!this.parent) return "";
    const { path } = this.parent;
    if (typeof this.key === "number") return `${path}[${this.key}]`;
    return path === "" ? `${this.key}` : `${path}.${this.key}`;
  }

  /** A missing field has the value undefined. */
  field(key: string): JsonPlace {
    const { value } = this;
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      return this.expected("an object");
    }
    return new JsonPlace((value as Record<string, unknown>)[key], this, key);
  }

  items(): JsonPlace[] {
    if (!Array.isArray(this.value)) return this.expected("a list");
    return this.value.map((item, index) => new JsonPlace(item, this, index));
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.expected("a text");
  }

  optionalText(): string {
    return this.value === undefined || this.value === null ? "" : this.text();
  }

  number(): number {
    return typeof this.value === "number" ? this.value + 0 : this.expected("a number");
  }

  coefficient(): number {
    if (isCoefficient(this.number())) return this.number();
    const { smallest, largest } = MAGNITUDES;
    return this.fail(`${this.value} is outside the range ${smallest} to ${largest}`);
  }

  /** The item that this number, counted from 1, refers to. */
  pick<Item>(items: readonly Item[]): Item {
    return items[this.number() - 1] ?? this.expected(`a whole number from 1 to ${items.length}`);
  }

  expected(what: string): never {
    return this.fail(`expected ${what}, found ${describe(this.value)}`);
  }

  fail(reason: string): never {
    throw new InputError(`at ${this.path || "the top level"}: ${reason}`);
  }
}

function describe(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "a list" : "an object";
}
