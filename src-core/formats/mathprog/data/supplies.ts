// Hands data to sets and parameters, whatever file they come from, and keeps them from being given twice.
import { listNames } from "../../reading.ts";
import type { Context } from "../compile/context.ts";
import type { DeclaredParameter } from "../compile/declared-parameter.ts";
import type { DeclaredSet } from "../compile/declared-set.ts";
import type { SourceError } from "../source.ts";
import { describeTuple, type Member, subscripted, type Tuple } from "../values/members.ts";
import { ListedSet } from "../values/sets.ts";

export type DataTarget = DeclaredSet | DeclaredParameter;

/** A text or a sheet. A place in it is a number that only it can interpret. */
export type Origin = {
  readonly role: "own section" | "data file" | "table statement";
  describe(place: number): string;
  error(place: number, reason: string): SourceError;
};

export class ParameterData {
  readonly subscripts: ListedSet;
  /** An empty cell has no value. */
  readonly values: (Member | undefined)[] = [];
  readonly places: number[] = [];
  /** The default that a data section gives. */
  fallback?: Member;

  constructor(readonly owner: DeclaredParameter, readonly origin: Origin, readonly place: number) {
    this.subscripts = new ListedSet(owner.arity);
  }

  add(tuple: Tuple, value: Member | undefined, place: number): void {
    const position = this.subscripts.add(tuple);
    if (position < this.places.length) {
      const first = this.origin.describe(this.places[position]);
      const name = subscripted(this.owner.name, tuple);
      throw this.origin.error(place, `${name} is given twice; it is also in ${first}`);
    }
    this.owner.scope.context.budget.store(tuple.length + 2);
    this.values.push(value);
    this.places.push(place);
  }
}

export class GivenSet {
  readonly members: ListedSet;
  readonly places: number[] = [];

  constructor(dimension: number, readonly origin: Origin, readonly place: number) {
    this.members = new ListedSet(dimension);
  }

  add(tuple: Tuple, place: number): void {
    const position = this.members.add(tuple);
    if (position < this.places.length) {
      const first = this.origin.describe(this.places[position]);
      throw this.origin.error(
        place,
        `${describeTuple(tuple)} is listed twice; it is also in ${first}`,
      );
    }
    this.places.push(place);
  }

  addIfNew(tuple: Tuple, place: number): void {
    if (this.members.insert(tuple)) this.places.push(place);
  }
}

export type SetData = {
  readonly origin: Origin;
  readonly subscripts: ListedSet;
  readonly sets: GivenSet[];
};

export class Supplies {
  /** How many sets and parameters were given data. */
  count = 0;
  /** How many cells of tables were read as labels or values. */
  cellsRead = 0;
  readonly #replaced: string[] = [];

  constructor(readonly context: Context, readonly notices: string[]) {}

  get targets(): DataTarget[] {
    return this.context.declared.values().filter((declared) => "isComputed" in declared);
  }

  openParameter(parameter: DeclaredParameter, origin: Origin, place: number): ParameterData {
    this.#admit(parameter, origin, place);
    if (parameter.data) throw givenTwice(parameter.name, parameter.data, origin, place);
    return parameter.data = new ParameterData(parameter, origin, place);
  }

  openSet(set: DeclaredSet, tuple: Tuple, origin: Origin, place: number): GivenSet {
    this.#admit(set, origin, place);
    const { subscripts, sets } = set.data ??= {
      origin,
      subscripts: new ListedSet(set.arity),
      sets: [],
    };
    const position = subscripts.add(tuple);
    if (sets[position]) {
      throw givenTwice(subscripted(set.name, tuple), sets[position], origin, place);
    }
    return sets[position] = new GivenSet(set.fixDimension(), origin, place);
  }

  /** Says how data files and the model's own data section were combined. */
  reportOwnSection(): void {
    const kept = this.targets.filter(({ data }) => data?.origin.role === "own section");
    if (this.#replaced.length > 0) {
      const names = listNames(this.#replaced);
      this.notices.push(`The data files replace the model's own data for ${names}.`);
    }
    if (kept.length > 0) {
      const names = listNames(kept.map(({ name }) => name));
      this.notices.push(`The model's own data section still gives ${names}.`);
    }
  }

  #admit(target: DataTarget, origin: Origin, place: number): void {
    const { name } = target;
    if (target.isComputed) {
      throw origin.error(place, `the model computes "${name}" with ":=", so it takes no data`);
    }
    if (target.isUsed) throw origin.error(place, `"${name}" was used before it was given data`);
    if (origin.role === "data file" && target.data?.origin.role === "own section") {
      this.#replaced.push(name);
      target.data = undefined;
    }
    this.count++;
  }
}

function givenTwice(
  name: string,
  first: { origin: Origin; place: number },
  origin: Origin,
  place: number,
): SourceError {
  const earlier = first.origin.describe(first.place);
  return origin.error(place, `the data for ${name} are given twice; they are also in ${earlier}`);
}
