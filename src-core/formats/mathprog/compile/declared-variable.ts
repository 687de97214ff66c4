import type { Variable } from "../../../model/model.ts";
import { checkMembers } from "../limits.ts";
import type { Span } from "../source.ts";
import { subscripted, toRelation, type Tuple } from "../values/members.ts";
import { ListedSet } from "../values/sets.ts";
import { asNumber } from "./compiled.ts";
import { compile } from "./expression.ts";
import { type Head, onlyAttribute, outsideDomain } from "./head.ts";
import type { Indexing } from "./indexing.ts";
import { toBound } from "./magnitudes.ts";
import type { Scope } from "./scope.ts";

type Bounds = { lower: number; upper: number };

const STEPS_PER_MEMBER = 20;

/** A variable. Its members come to exist when they are mentioned. */
export class DeclaredVariable {
  readonly kind = "variable";
  readonly name: string;
  readonly span: Span;
  readonly arity: number;
  readonly #domain: Indexing;
  readonly #isInteger: boolean;
  readonly #isBinary: boolean;
  readonly #bounds: () => Bounds;
  readonly #subscripts: ListedSet;
  readonly #columns: number[] = [];
  /** Spares a variable without subscripts the search. */
  #onlyColumn = -1;
  /** Where each member comes in the domain. */
  readonly #ranks: number[] = [];

  constructor(head: Head) {
    ({ name: this.name, span: this.span, domain: this.#domain } = head);
    this.arity = head.domain.arity;
    this.#subscripts = new ListedSet(this.arity);
    const words = head.attributes.map(({ word }) => word);
    this.#isBinary = words.includes("binary") || words.includes("logical");
    this.#isInteger = this.#isBinary || words.includes("integer");
    this.#bounds = compileBounds(head);
    head.domain.scope.context.declare(this);
  }

  checkSize(): void {
    checkMembers(this.#domain.foreseeSize());
  }

  column(tuple: Tuple, site: Span, scope: Scope): number {
    if (this.#onlyColumn >= 0) return this.#onlyColumn;
    const position = this.#subscripts.add(tuple);
    if (position < this.#columns.length) return this.#columns[position];
    const { budget, columns } = scope.context;
    budget.spend(STEPS_PER_MEMBER);
    budget.store(this.arity);
    this.#ranks.push(this.#locate(tuple, site, scope));
    const column = this.#columns[position] = columns.add();
    if (this.arity === 0) this.#onlyColumn = column;
    return column;
  }

  statedBounds(tuple: Tuple, site: Span, scope: Scope): Bounds {
    this.#locate(tuple, site, scope);
    return this.#bounds();
  }

  /** Visits the members that are in use, in the order of the domain. */
  forEachUsed(isUsed: Uint8Array, visit: (column: number, variable: Variable) => void): void {
    const [columns, ranks] = [this.#columns, this.#ranks];
    const positions = [];
    for (let i = 0; i < columns.length; i++) if (isUsed[columns[i]]) positions.push(i);
    for (const position of positions.sort((a, b) => ranks[a] - ranks[b])) {
      visit(columns[position], this.#describe(this.#subscripts.tuple(position)));
    }
  }

  #locate(tuple: Tuple, site: Span, scope: Scope): number {
    const rank = this.#domain.locate(tuple);
    return typeof rank === "number"
      ? rank
      : scope.fail(site, outsideDomain(this.name, tuple, rank));
  }

  #describe(tuple: Tuple): Variable {
    const { scope } = this.#domain;
    const name = subscripted(this.name, tuple);
    scope.context.budget.countName(name);
    this.#domain.bind(tuple);
    const stated = this.#bounds();
    const [lower, upper] = [toBound(stated.lower, "variable"), toBound(stated.upper, "variable")];
    if (lower === Infinity || upper === -Infinity) {
      throw scope.error(this.span, `${name} is required to be infinite`);
    }
    return this.#isBinary
      ? { name, lower: Math.max(0, lower), upper: Math.min(1, upper), integer: true }
      : { name, lower, upper, integer: this.#isInteger };
  }
}

function compileBounds(written: Head): () => Bounds {
  const { scope } = written.domain;
  const attributes = written.attributes.filter(({ argument }) => argument)
    .map((attribute) => ({ ...attribute, word: toRelation(attribute.word) }));
  const strict = attributes.find(({ word }) => !word.endsWith("="));
  if (strict) throw scope.error(strict.node, `expected "<=", ">=" or "=", found "${strict.word}"`);
  const [low, high] = [">=", "<="].map((word) =>
    onlyAttribute({ ...written, attributes }, word, "=")
  );
  const [[lower, upper], steps] = scope.costing(() =>
    [low, high].map((bound) => bound && asNumber(compile(bound.argument, scope)))
  );
  return () => {
    scope.context.budget.spend(steps);
    const least = lower?.() ?? -Infinity;
    return { lower: least, upper: low && low === high ? least : upper?.() ?? Infinity };
  };
}
