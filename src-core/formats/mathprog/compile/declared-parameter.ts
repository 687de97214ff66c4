import { quote } from "../../../input-error.ts";
import type { ParameterData } from "../data/supplies.ts";
import { depthOf, type Node } from "../parse.ts";
import type { Span } from "../source.ts";
import {
  COMPARISONS,
  labelOf,
  type Member,
  subscripted,
  toRelation,
  type Tuple,
} from "../values/members.ts";
import { ListedSet } from "../values/sets.ts";
import { asMember, asNumber, asSet } from "./compiled.ts";
import { compile } from "./expression.ts";
import { type Attribute, type Head, onlyAttribute, outsideDomain } from "./head.ts";
import type { Indexing } from "./indexing.ts";
import { Lazy } from "./recursion.ts";
import type { Scope } from "./scope.ts";

/** Says what a value should have been, if it is not allowed. */
type Restriction = (value: Member) => string | undefined;

const LITERALS = ["Number", "String", "Infinite"];
const STEPS_PER_VALUE = 10;

/** A parameter. A text in place of a value says why there is none. */
export class DeclaredParameter extends Lazy<Member | string> {
  readonly kind = "parameter";
  readonly name: string;
  readonly span: Span;
  readonly scope: Scope;
  readonly levels: number;
  readonly arity: number;
  readonly domain: Indexing;
  readonly isSymbolic: boolean;
  readonly isComputed: boolean;
  readonly hasDefault: boolean;
  data?: ParameterData;
  /** Once it is true, data come too late. */
  isUsed = false;
  #subscripts: ListedSet;
  #values: (Member | undefined)[] = [];
  readonly #restrictions: Restriction[] = [];
  readonly #definition?: () => Member;
  /** A default such as 0 is not stored for each member of a sparse table. */
  readonly #isLiteral: boolean;
  readonly #steps: number;
  #dataChecked = 0;
  #isReady = false;
  /** `param n = 5` is a restriction, and a common slip for `:=`. */
  readonly #hasEquality: boolean;

  constructor(head: Head, statement: Node) {
    super();
    ({ name: this.name, span: this.span, domain: this.domain } = head);
    ({ scope: this.scope, arity: this.arity } = head.domain);
    this.levels = depthOf(statement);
    this.#subscripts = new ListedSet(this.arity);
    this.isSymbolic = onlyAttribute(head, "symbolic", "integer", "binary", "logical")?.word ===
      "symbolic";
    const definition = onlyAttribute(head, ":=", "default");
    this.isComputed = definition?.word === ":=";
    this.hasDefault = definition?.word === "default";
    this.#isLiteral = !definition || LITERALS.includes(definition.argument.kind);
    this.#hasEquality = head.attributes.some(({ word }) => word === "=");
    // Its definition may refer to it.
    this.scope.context.declare(this);
    [this.#definition, this.#steps] = this.scope.costing(() => {
      for (const attribute of head.attributes) {
        if (attribute === definition || attribute.word === "symbolic") continue;
        this.#restrictions.push(this.#compileRestriction(attribute));
      }
      return definition && this.#compileValue(definition.argument);
    });
  }

  get(tuple: Tuple, site: Span, scope: Scope): Member {
    const position = this.#isReady ? this.#subscripts.find(tuple) : -1;
    const value = (position < 0 ? undefined : this.#values[position]) ??
      scope.context.recursion.request(this, tuple);
    return typeof value === "string" ? scope.fail(site, value) : value;
  }

  settle(tuple: Tuple): Member | string {
    if (!this.#isReady) {
      this.#adoptData();
      const given = this.#values[this.#subscripts.find(tuple)];
      if (given !== undefined) return given;
    }
    const { budget } = this.scope.context;
    const place = this.domain.locate(tuple);
    if (typeof place !== "number") return outsideDomain(this.name, tuple, place);
    budget.spend(this.#steps);
    const value = this.#tuned(tuple, this.data?.fallback ?? this.#definition?.());
    if (value === undefined) {
      const hint = this.#hasEquality ? '; "=" only checks a value, and ":=" gives one' : "";
      return `no value is given for ${subscripted(this.name, tuple)}${hint}`;
    }
    const breach = this.#breach(tuple, value);
    if (breach) throw this.scope.error(this.span, breach);
    if (this.#isLiteral && this.arity > 0) return value;
    budget.spend(STEPS_PER_VALUE);
    budget.store(this.arity + 2);
    return this.#values[this.#subscripts.add(tuple)] = value;
  }

  /** Checks all the data at the first use. A restriction that refers to them sees them unchecked. */
  #adoptData(): void {
    const { data, scope: { context: { budget } } } = this;
    if (data && !this.isUsed && this.scope.context.tuning) {
      data.values.forEach((value, i) => {
        data.values[i] = this.#tuned(data.subscripts.tuple(i), value);
      });
    }
    this.isUsed = true;
    if (data) [this.#subscripts, this.#values] = [data.subscripts, data.values];
    if (this.active > 1) return;
    for (; data && this.#dataChecked < data.places.length; this.#dataChecked++) {
      const tuple = data.subscripts.tuple(this.#dataChecked);
      budget.spend(this.#steps);
      const fault = this.#faultIn(tuple, data.values[this.#dataChecked]);
      if (fault) throw data.origin.error(data.places[this.#dataChecked], fault);
    }
    this.#isReady = true;
  }

  #tuned(tuple: Tuple, value: Member | undefined): Member | undefined {
    const { tuning } = this.scope.context;
    if (!tuning || this.isSymbolic || typeof value !== "number") return value;
    return tuning(subscripted(this.name, tuple), value);
  }

  /** An empty cell has no value. */
  #faultIn(tuple: Tuple, value: Member | undefined): string | undefined {
    const place = this.domain.locate(tuple);
    if (value === undefined) {
      if (this.hasDefault || typeof place !== "number") return undefined;
      return `the cell is empty, and ${subscripted(this.name, tuple)} has no default`;
    }
    if (typeof place !== "number") return outsideDomain(this.name, tuple, place);
    return this.#breach(tuple, value);
  }

  #breach(tuple: Tuple, value: Member): string | undefined {
    for (const restriction of this.#restrictions) {
      const wanted = restriction(value);
      if (!wanted) continue;
      return `expected ${subscripted(this.name, tuple)} to be ${wanted}, found ${labelOf(value)}`;
    }
    return undefined;
  }

  #compileValue(node: Node): () => Member {
    return (this.isSymbolic ? asMember : asNumber)(compile(node, this.scope));
  }

  #compileRestriction({ word, argument }: Attribute): Restriction {
    switch (word) {
      case "integer":
        return (value) => Math.floor(value as number) === value ? undefined : "a whole number";
      case "binary":
      case "logical":
        return (value) => value === 0 || value === 1 ? undefined : "0 or 1";
      case "in": {
        const set = asSet(compile(argument, this.scope), 1).run;
        const wanted = `in ${quote(this.scope.text(argument))}`;
        return (value) => set().find([value]) >= 0 ? undefined : wanted;
      }
      default: {
        const [limit, holds] = [this.#compileValue(argument), COMPARISONS[toRelation(word)]];
        return (value) => {
          const other = limit();
          return holds(value, other) ? undefined : `${word} ${labelOf(other)}`;
        };
      }
    }
  }
}
