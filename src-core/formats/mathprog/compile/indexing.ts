// Indexing expressions: `{i in I, (i, j) in E: condition}`.
import { checkMembers, LIMITS } from "../limits.ts";
import { childOf, type Node } from "../parse.ts";
import { describeTuple, type Member, toRelation, type Tuple } from "../values/members.ts";
import { suggestion } from "../wording.ts";
import {
  asLogical,
  asMember,
  asSet,
  type Axis,
  type CompiledSet,
  type Operand,
  tupleOf,
} from "./compiled.ts";
import { compile } from "./expression.ts";
import { plainName } from "./reference.ts";
import type { Scope } from "./scope.ts";
import { checkDimension, literalSet } from "./set-expressions.ts";

/** One component of an entry's tuples: it sets an index, or has to equal a value. */
type Component = { slot: number; name?: string; value?: undefined } | { value: () => Member };

type Entry = {
  readonly node: Node;
  readonly set: CompiledSet;
  readonly components: readonly Component[];
  /** Whether its set is the same whatever the earlier entries' indices are. */
  readonly isIndependent: boolean;
};

/** Tries tuples until a visit returns true, and says whether one did. */
type Loop = (visit: () => boolean | void) => boolean | void;

const STEPS = { loop: 4, turn: 2, indexedMember: 15 };

export class Indexing {
  /** Sees the indices. */
  readonly scope: Scope;
  readonly #entries: Entry[] = [];
  readonly #slots: number[] = [];
  readonly #filter?: () => boolean;
  readonly #filterNode?: Node;
  readonly #loop: Loop;
  /** Whether the tuples are all combinations of the entries' members, before the filter. */
  readonly #isProduct: boolean;
  #filterSteps = 0;
  #bodySteps = 0;

  /** Without a node, there is one tuple, which is empty. */
  constructor(readonly node: Node | undefined, outer: Scope) {
    const filter = this.#filterNode = node && childOf(node, "Filter");
    const items = node?.children.filter((child) => child !== filter) ?? [];
    if (node && items.length === 0) throw outer.error(node, "expected a set between the braces");
    const [scope, entrySteps] = outer.costing(() => this.#compileEntries(items, outer));
    this.scope = scope;
    outer.frame.cost += entrySteps;
    if (filter) {
      [this.#filter, this.#filterSteps] = scope.costing(() =>
        asLogical(compile(filter.children[0], scope))
      );
    }
    const keys = this.#entries.map((entry) => this.#keyOf(entry));
    this.#isProduct = this.#entries.every((entry, i) => entry.isIndependent && keys[i].size === 0);
    this.#loop = this.#entries.reduceRight<Loop>(
      (inner, entry, i) => this.#loopOver(entry, keys[i], inner, STEPS.loop + entrySteps),
      this.#innermostLoop(),
    );
  }

  get arity(): number {
    return this.#slots.length;
  }

  get hasFilter(): boolean {
    return this.#filter !== undefined;
  }

  /** Where each index draws its values from, and what it is called. */
  get axes(): { name?: string; axis: Axis }[] {
    return this.#entries.flatMap(({ set, components }) =>
      components.flatMap((component, k) =>
        component.value ? [] : [{ name: component.name, axis: set.axes?.[k] }]
      )
    );
  }

  /** Compiles what runs on each turn. */
  compileBody<T>(compileIn: (scope: Scope) => T): T {
    const [compiled, steps] = this.scope.costing(() => compileIn(this.scope));
    this.#bodySteps += steps;
    return compiled;
  }

  /** The sets whose product this is, if it is no more than that. */
  factors(): CompiledSet[] | undefined {
    return this.#isProduct && !this.#filter ? this.#entries.map(({ set }) => set) : undefined;
  }

  /** The present values of the indices. */
  tuple(): Member[] {
    const { values } = this.scope.frame;
    return this.#slots.map((slot) => values[slot]);
  }

  bind(tuple: Tuple): void {
    const { values } = this.scope.frame;
    for (let k = 0; k < tuple.length; k++) values[this.#slots[k]] = tuple[k];
  }

  some(holds: () => boolean): boolean {
    return this.#loop(holds) === true;
  }

  forEach(visit: () => void): void {
    this.#foreseeSteps();
    this.#loop(visit);
  }

  /** For a visit that keeps something for each tuple. */
  forEachKept(visit: () => void): void {
    checkMembers(this.foreseeSize());
    this.forEach(visit);
  }

  /** A lower bound on the number of tuples. Refuses a filter that could not be gone through. */
  foreseeSize(): number {
    if (!this.#filter) return this.#candidates();
    this.#foreseeSteps();
    return 0;
  }

  /**
   * Binds the indices to a tuple, and returns a number that sorts it as `forEach` would;
   * or, if the tuple is outside, why.
   */
  locate(tuple: Tuple): number | (() => string) {
    const { context: { source, budget }, frame: { values } } = this.scope;
    this.bind(tuple);
    let rank = 0;
    for (const { set: { run }, components, node, isIndependent } of this.#entries) {
      const set = run();
      const members = components.map((part) => part.value ? part.value() : values[part.slot]);
      const position = set.find(members);
      if (position < 0) {
        const [first] = members;
        const near = (): string => {
          if (set.dimension > 1 || typeof first === "number" || set.size > 10_000) return "";
          const known = Array.from({ length: set.size }, (_, i) => set.member(i, 0));
          return suggestion(first.text, known.flatMap((m) => typeof m === "number" ? [] : m.text));
        };
        return () => `${describeTuple(members)} is not in ${source.quote(node)}${near()}`;
      }
      rank = rank * (isIndependent ? set.size : LIMITS.members) + position;
    }
    budget.spend(STEPS.loop * this.#entries.length + this.#filterSteps);
    if (!this.#filter || this.#filter()) return rank;
    return () => `${source.quote(this.#filterNode!)} does not hold`;
  }

  /** How many tuples will certainly be tried. */
  #candidates(): number {
    if (!this.#isProduct) return 0;
    let candidates = 1;
    for (const { set } of this.#entries) {
      const { size } = set.run();
      if (size === 0) return 0;
      candidates *= size;
    }
    return candidates;
  }

  #foreseeSteps(): void {
    const steps = STEPS.turn + (this.#filter ? this.#filterSteps : this.#bodySteps);
    this.scope.context.budget.foresee(this.#candidates() * steps);
  }

  #compileEntries(items: readonly Node[], outer: Scope): Scope {
    let scope = outer;
    for (const [i, item] of items.entries()) {
      const isBinding = item.kind === "Membership" && item.children.length === 3 &&
        scope.text(item.children[1]) === "in";
      const node = isBinding ? item.children[2] : item;
      const { compiled, slots, isVolatile } = scope.watching(() => {
        const operand = compile(node, scope);
        if (isBinding || operand.value.type === "set") return { operand, isLiteral: false };
        const rest = items.slice(i + 1).map((member) => compile(member, scope));
        return { operand: { ...operand, value: literalSet([operand, ...rest]) }, isLiteral: true };
      });
      const isIndependent = !isVolatile && slots.every((slot) => slot <= outer.slot);
      const pattern = isBinding ? item.children[0] : undefined;
      scope = this.#addEntry(pattern, compiled.operand, isIndependent);
      checkDimension(this.arity, item, scope);
      if (compiled.isLiteral) break;
    }
    return scope;
  }

  #addEntry(pattern: Node | undefined, operand: Operand, isIndependent: boolean): Scope {
    const before = operand.scope;
    let scope = before;
    const index = (name?: string): Component => {
      scope = scope.withIndex(name);
      this.#slots.push(scope.slot);
      return { slot: scope.slot, name };
    };
    const parts = pattern?.kind === "Parentheses" ? pattern.children : pattern && [pattern];
    const set = asSet(operand, parts?.length);
    const components = parts?.map((part): Component => {
      const name = plainName(part, scope);
      if (name === undefined || before.slotOf(name) !== undefined || before.lookUp(name, part)) {
        return { value: asMember(compile(part, before)) };
      }
      if (scope.slotOf(name) === undefined) return index(name);
      throw scope.error(part, `the index "${name}" appears twice in one tuple`);
    }) ?? Array.from({ length: set.dimension }, () => index());
    if (pattern && scope === before) {
      const found = `${scope.context.source.quote(pattern)}, which is already in use`;
      throw scope.error(pattern, `expected a new name for an index, found ${found}`);
    }
    this.#entries.push({ node: operand.node, set, components, isIndependent });
    return scope;
  }

  /**
   * The components whose values are known before the entry is gone through. Besides `(i, j) in E`
   * with `i` bound, these come from a filter such as `(k, j) in E: k = i`.
   */
  #keyOf({ components, isIndependent }: Entry): Map<number, () => Member> {
    const { scope } = this;
    const key = new Map<number, () => Member>();
    const slots = components.map((part) => part.value ? Infinity : part.slot);
    components.forEach(({ value }, k) => value && key.set(k, value));
    const condition = this.#filterNode?.children[0];
    if (!condition || components.length === 1 || !isIndependent) return key;
    for (const { kind, children } of condition.kind === "And" ? condition.children : [condition]) {
      if (kind !== "Comparison" || toRelation(scope.text(children[1])) !== "=") continue;
      const [known, own] = [children[0], children[2]]
        .map((side) => scope.slotOf(plainName(side, scope) ?? "") ?? Infinity)
        .sort((a, b) => a < b ? -1 : 1);
      if (own === Infinity || !slots.includes(own) || known >= Math.min(...slots)) continue;
      key.set(slots.indexOf(own), () => scope.frame.values[known]);
    }
    return key;
  }

  #innermostLoop(): Loop {
    const [filter, { budget }] = [this.#filter, this.scope.context];
    return (visit) => {
      if (filter) {
        budget.spend(this.#filterSteps);
        if (!filter()) return false;
      }
      budget.spend(this.#bodySteps);
      return visit();
    };
  }

  #loopOver(entry: Entry, key: Map<number, () => Member>, inner: Loop, steps: number): Loop {
    const { context: { budget }, frame: { values } } = this.scope;
    const slots = entry.components.map((part) => part.value ? -1 : part.slot);
    const keyComponents = [...key.keys()];
    const [keyName, keyTuple] = [keyComponents.join(), tupleOf([...key.values()])];
    return (visit) => {
      const set = entry.set.run();
      budget.spend(steps);
      if (set.size === 0) return false;
      const index = key.size === 0
        ? undefined
        : set.indexBy(keyComponents, keyName, () => budget.spend(STEPS.indexedMember * set.size));
      let position = index ? index.first(keyTuple()) : 0;
      while (position >= 0 && position < set.size) {
        budget.spend(STEPS.turn);
        for (let k = 0; k < slots.length; k++) {
          if (slots[k] >= 0) values[slots[k]] = set.member(position, k);
        }
        if (inner(visit) === true) return true;
        position = index ? index.next[position] : position + 1;
      }
      return false;
    };
  }
}
