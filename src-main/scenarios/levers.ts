// The numbers of a model that a scenario can change.
import { isDeepStrictEqual } from "node:util";
import { formatOf } from "../../src-core/formats/format.ts";
import type { Lever, Place } from "../../src-core/frontier/scenario.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { Model } from "../../src-core/model/model.ts";
import type { TableLimit } from "../../src-core/tables/setup.ts";
import { readSource } from "../sources/read-source.ts";
import { materialOf, type Source } from "../sources/source.ts";

/** `notice` says why there are no parameters or limits among them. */
export type Levers = { levers: Lever[]; notice?: string };

type Bounded = { name: string; lower: number; upper: number };

const SIDES = { "<=": "upper", ">=": "lower", "=": "both" } as const;

export function placeOfLimit({ column, relation }: TableLimit): Place {
  const name = column === null ? "Number of rows chosen" : `Total ${column}`;
  return { kind: "limit", name, side: SIDES[relation] };
}

export async function leversOf(source: Source): Promise<Levers> {
  const { constraints, variables } = source.model, stated = await statedLevers(source);
  // A table's limit is a rule too, named after its value.
  const endings = stated?.length
    ? source.setup?.limits.map(({ relation, value }) => ` ${relation} ${value}`) ?? []
    : [];
  const rules = constraints.filter(({ name }) => !endings.some((end) => name.endsWith(end)));
  return {
    levers: [
      ...stated ?? [],
      ...rules.flatMap(ruleLevers),
      ...variables.filter(({ auxiliary }) => !auxiliary).flatMap((variable) =>
        (["lower", "upper"] as const).map((side) => leverOn("bound", variable, side))
      ),
    ],
    notice: stated ? undefined : "Its text and data no longer read as they did when this model " +
      "was stored, so only rules and decisions can be changed. Edit the model and apply it to get the rest.",
  };
}

/** Changing one of these reads the material again, so that must give the very same model. */
async function statedLevers(source: Source): Promise<Lever[] | undefined> {
  const { setup, text, fileName } = source, parameters = new Map<string, number>();
  if (!setup && formatOf(text, fileName) !== "mathprog") return [];
  try {
    const { model } = await readSource(materialOf(source), (name, value) => {
      if (!setup && Math.abs(value) !== Infinity) parameters.set(name, value);
      return value;
    });
    if (!isDeepStrictEqual(asStored(model), asStored(source.model))) return undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  if (setup) return setup.limits.map((limit) => ({ ...placeOfLimit(limit), value: limit.value }));
  const families = Map.groupBy(parameters, ([name]) => name.split("[", 1)[0]);
  return [...families.values()].sort((a, b) => a.length - b.length).flat()
    .map(([name, value]) => ({ kind: "parameter", name, value }));
}

const asStored = (model: Model): unknown => JSON.parse(JSON.stringify(model));

function ruleLevers(rule: Bounded): Lever[] {
  if (rule.lower === rule.upper) return [{ ...leverOn("rule", rule, "lower"), side: "both" }];
  return (["lower", "upper"] as const).map((side) => leverOn("rule", rule, side))
    .filter(({ value }) => value !== null);
}

function leverOn(kind: Place["kind"], item: Bounded, side: "lower" | "upper"): Lever {
  return { kind, name: item.name, side, value: Number.isFinite(item[side]) ? item[side] : null };
}
