// A copy of a model with some of its numbers changed.
import { INFINITE } from "../../src-core/formats/reading.ts";
import { type Lever, placeKey } from "../../src-core/frontier/scenario.ts";
import { InputError, quote } from "../../src-core/input-error.ts";
import type { Model } from "../../src-core/model/model.ts";
import { readSource } from "../sources/read-source.ts";
import { materialOf, type Source } from "../sources/source.ts";
import { placeOfLimit } from "./levers.ts";

type Bounded = { readonly name: string; readonly lower: number; readonly upper: number };

/** Parameters and a table's limits come first, so a rule's limit or a bound has the last word. */
export async function vary(
  source: Source,
  changes: readonly Lever[],
): Promise<Model> {
  changes.forEach(checkValue);
  const ofKind = (kind: Lever["kind"]): Lever[] => changes.filter((change) => change.kind === kind);
  const model = await reread(source, ofKind("limit"), ofKind("parameter"));
  return {
    ...model,
    constraints: bounded(model.constraints, ofKind("rule")),
    variables: bounded(model.variables, ofKind("bound")),
  };
}

function checkValue({ kind, name, side, value }: Lever): void {
  const canBeLifted = (kind === "rule" || kind === "bound") && side !== "both";
  if (value === null ? canBeLifted : Math.abs(value) < INFINITE.variable) return;
  throw new InputError(`${quote(name)}: expected a number below 1e20, found ${value ?? "none"}`);
}

async function reread(source: Source, limits: Lever[], parameters: Lever[]): Promise<Model> {
  if (limits.length + parameters.length === 0) return source.model;
  const levels = new Map(limits.map((limit) => [placeKey(limit), limit.value]));
  const values = new Map(parameters.map(({ name, value }) => [name, value]));
  const setup = source.setup && {
    ...source.setup,
    limits: source.setup.limits.map((limit) => (
      { ...limit, value: levels.get(placeKey(placeOfLimit(limit))) ?? limit.value }
    )),
  };
  const material = { ...materialOf(source), setup };
  return (await readSource(material, (name, value) => values.get(name) ?? value)).model;
}

function bounded<Item extends Bounded>(items: readonly Item[], changes: Lever[]): Item[] {
  const result = [...items];
  for (const [name, own] of Map.groupBy(changes, ({ name }) => name)) {
    const index = items.findIndex((item) => item.name === name);
    if (index < 0) throw new InputError(`with the other changes, the model has no ${quote(name)}`);
    let { lower, upper } = items[index];
    for (const { side, value } of own) {
      if (side !== "upper") lower = value ?? -Infinity;
      if (side !== "lower") upper = value ?? Infinity;
    }
    if (lower > upper) {
      throw new InputError(`${quote(name)} cannot be at least ${lower} and at most ${upper}`);
    }
    result[index] = { ...items[index], lower, upper };
  }
  return result;
}
