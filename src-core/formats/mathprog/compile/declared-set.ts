import type { SetData } from "../data/supplies.ts";
import { checkMembers, LIMITS } from "../limits.ts";
import { depthOf, type Node } from "../parse.ts";
import type { Span } from "../source.ts";
import { describeTuple, subscripted, type Tuple } from "../values/members.ts";
import { ListedSet, type TupleSet } from "../values/sets.ts";
import { asSet, type Axis, type CompiledSet } from "./compiled.ts";
import { compile } from "./expression.ts";
import { type Head, onlyAttribute, outsideDomain } from "./head.ts";
import type { Indexing } from "./indexing.ts";
import { Lazy } from "./recursion.ts";
import type { Scope } from "./scope.ts";
import { firstOutside } from "./set-expressions.ts";

/** What keeping a set takes besides its members, in stored values. */
const OVERHEAD = 30;

/** A set, or an indexed family of sets. A text in place of a set says why there is none. */
export class DeclaredSet extends Lazy<TupleSet | string> {
  readonly kind = "set";
  readonly name: string;
  readonly span: Span;
  readonly scope: Scope;
  readonly levels: number;
  readonly arity: number;
  isComputed = false;
  hasDefault = false;
  /** Where its `within` draws each component from. */
  parents: readonly Axis[] = [];
  data?: SetData;
  /** Once it is true, data come too late. */
  isUsed = false;
  readonly #domain: Indexing;
  readonly #supersets: { node: Node; set: CompiledSet }[] = [];
  readonly #subscripts: ListedSet;
  readonly #sets: TupleSet[] = [];
  #dimension?: number;
  #definition?: CompiledSet;
  #steps = 0;
  #dataChecked = 0;

  constructor(head: Head, statement: Node) {
    super();
    ({ name: this.name, span: this.span, domain: this.#domain } = head);
    ({ scope: this.scope, arity: this.arity } = head.domain);
    this.levels = depthOf(statement);
    this.#subscripts = new ListedSet(this.arity);
    // Its definition may refer to it.
    this.scope.context.declare(this);
    [, this.#steps] = this.scope.costing(() => this.#compileAttributes(head));
  }

  /** The dimension, which is 1 unless it was stated or implied before it is first needed. */
  fixDimension(): number {
    return this.#dimension ??= 1;
  }

  get(tuple: Tuple, site: Span, scope: Scope): TupleSet {
    const position = this.#subscripts.find(tuple);
    if (position >= 0) return this.#sets[position];
    const set = scope.context.recursion.request(this, tuple);
    return typeof set === "string" ? scope.fail(site, set) : set;
  }

  settle(tuple: Tuple): TupleSet | string {
    this.isUsed = true;
    if (this.active === 1) this.#checkSubscriptsOfData();
    const { budget } = this.scope.context;
    const place = this.#domain.locate(tuple);
    if (typeof place !== "number") return outsideDomain(this.name, tuple, place);
    const name = (): string => subscripted(this.name, tuple);
    const given = this.data?.sets[this.data.subscripts.find(tuple)];
    budget.spend(this.#steps);
    const set = given?.members ?? this.#definition?.run();
    if (!set) return `no data are given for the set ${name()}`;
    checkMembers(set.size);
    budget.store(OVERHEAD + (set instanceof ListedSet ? set.size * (set.dimension + 1) : 0));
    for (const { node, set: superset } of this.#supersets) {
      const stray = firstOutside(set, superset.run(), budget);
      if (stray < 0) continue;
      const reason = `${name()} holds ${describeTuple(set.tuple(stray))}, which is not within ` +
        this.scope.context.source.quote(node);
      throw given?.origin.error(given.places[stray], reason) ?? this.scope.error(node, reason);
    }
    return this.#sets[this.#subscripts.add(tuple)] = set;
  }

  #checkSubscriptsOfData(): void {
    for (const { data } = this; data && this.#dataChecked < data.sets.length; this.#dataChecked++) {
      const tuple = data.subscripts.tuple(this.#dataChecked);
      const place = this.#domain.locate(tuple);
      if (typeof place === "number") continue;
      const given = data.sets[this.#dataChecked];
      throw given.origin.error(given.place, outsideDomain(this.name, tuple, place));
    }
  }

  #compileAttributes(head: Head): void {
    const { scope } = this;
    const stated = onlyAttribute(head, "dimen")?.argument;
    if (stated) {
      const dimension = this.#dimension = Number(scope.text(stated));
      if (!Number.isInteger(dimension) || dimension < 1 || dimension > LIMITS.dimension) {
        const found = scope.context.source.quote(stated);
        throw scope.error(
          stated,
          `expected a dimension from 1 to ${LIMITS.dimension}, found ${found}`,
        );
      }
    }
    const definition = onlyAttribute(head, ":=", "default");
    for (const attribute of head.attributes) {
      if (attribute.word === "dimen") continue;
      const set = asSet(compile(attribute.argument, scope), this.#dimension);
      this.#dimension = set.dimension;
      if (attribute === definition) this.#definition = set;
      else this.#supersets.push({ node: attribute.argument, set });
    }
    this.isComputed = definition?.word === ":=";
    this.hasDefault = definition?.word === "default";
    this.parents = this.#supersets[0]?.set.axes ?? [];
  }
}
