// Matches the words in a sheet to the model's sets and parameters.
import { InputError, quote } from "../../../input-error.ts";
import { fold } from "../../../tables/names.ts";
import { joinWith, suggestion } from "../wording.ts";
import type { DataTarget } from "./supplies.ts";

/** "Unit cost" is `unit_cost`. */
export const loosely = (name: string): string => fold(name).replace(/[\s_]/g, "");

/** As in "Cost (€)" or "Weight [kg]". */
const UNIT = /\s*(\([^()]*\)|\[[^[\]]*\])$/;

export class Names {
  readonly #targets: Map<string, DataTarget[]>;

  constructor(readonly all: readonly DataTarget[]) {
    this.#targets = Map.groupBy(all, ({ name }) => loosely(name));
  }

  /** The end of a notice about a label that supplies nothing. */
  whyUnused(label: string): string {
    if (this.find(label)?.isComputed) return ', since the model computes it with ":="';
    return suggestion(label, this.all.filter(({ data }) => !data).map(({ name }) => name));
  }

  /** What each label names. One with a unit names a parameter, unless another label may do so too. */
  findEach(labels: readonly string[]): (DataTarget | undefined)[] {
    const bare = labels.map((label) => label.replace(UNIT, ""));
    const alike = Map.groupBy(bare, loosely);
    return labels.map((label, k) => {
      const target = this.find(label);
      if (target || alike.get(loosely(bare[k]))!.length > 1) return target;
      const withoutUnit = this.find(bare[k]);
      return withoutUnit?.kind === "parameter" ? withoutUnit : undefined;
    });
  }

  /** The exact name wins; then a parameter, as when the set REGION lists the values of `region`. */
  find(text: string): DataTarget | undefined {
    const alike = this.#targets.get(loosely(text)) ?? [];
    const exact = alike.find(({ name }) => name === text);
    if (exact || alike.length < 2) return exact ?? alike[0];
    const parameters = alike.filter(({ kind }) => kind === "parameter");
    if (parameters.length === 1) return parameters[0];
    const meanings = joinWith("or", alike.map(({ name }) => `"${name}"`));
    throw new InputError(`${quote(text)} could mean ${meanings}; write it exactly as in the model`);
  }
}
