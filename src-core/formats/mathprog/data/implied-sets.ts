// Fills sets from the labels of tables, once it is known which sets have no other data.
import type { Axis } from "../compile/compiled.ts";
import type { DeclaredParameter } from "../compile/declared-parameter.ts";
import type { DeclaredSet } from "../compile/declared-set.ts";
import type { Tuple } from "../values/members.ts";
import { type DataTable, inFile } from "./data-table.ts";
import type { Supplies } from "./supplies.ts";

/** The labels that one table has for a set. */
export type Labels = {
  readonly source: DataTable;
  readonly place: number;
  /** Whether the set's name heads them. */
  readonly isNamed: boolean;
  /** Whether the table must have a row for each member. */
  readonly isComplete: boolean;
  /** For labels that are nothing's keys, and so would be lost without a word. */
  onUnused?(): void;
  read(visit: (tuple: Tuple, place: number) => void): void;
};

/** A set, and the subscripts of a parameter that are drawn from it. */
export type KeyGroup = { set: DeclaredSet; positions: number[] };

export function keyGroupsOf(parameter: DeclaredParameter): KeyGroup[] {
  const axes = parameter.domain.axes.map(({ axis }) => axis);
  const groups = groupsIn(axes);
  // The ends of arcs `within NODES cross NODES` are nodes.
  const parents = groups.filter(({ positions }) => positions.length > 1).flatMap((group) =>
    groupsIn(group.set.parents).map(({ set, positions }) => ({
      set,
      positions: positions.map((k) => group.positions[k]),
    }))
  );
  return [...groups, ...parents];
}

function groupsIn(axes: readonly Axis[]): KeyGroup[] {
  return axes.flatMap((axis, first) => {
    if (axis?.component !== 0) return [];
    const positions = Array.from({ length: axis.set.fixDimension() }, (_, k) => first + k);
    const isWhole = positions.every((at, k) =>
      axes[at]?.set === axis.set && axes[at].component === k
    );
    return isWhole ? [{ set: axis.set, positions }] : [];
  });
}

export class ImpliedSets {
  readonly #offers = new Map<DeclaredSet, Labels[]>();
  readonly #takenFrom = new Set<string>();

  constructor(private readonly supplies: Supplies) {}

  offer(set: DeclaredSet, labels: Labels): void {
    if (!set.isComputed) this.#offers.set(set, [...this.#offers.get(set) ?? [], labels]);
  }

  hasTakenFrom(file: string): boolean {
    return this.#takenFrom.has(file);
  }

  fill(): void {
    for (const [set, offers] of this.#offers) {
      const chosen = choose(set, offers);
      for (const labels of offers) if (!chosen.includes(labels)) labels.onUnused?.();
      if (chosen.length === 0) continue;
      const [{ source, place }] = chosen;
      const given = this.supplies.openSet(set, [], source, place);
      for (const labels of chosen) {
        const add = (tuple: Tuple, at: number): void => {
          this.#takenFrom.add(labels.source.file);
          given.addIfNew(tuple, labels.source === source ? at : place);
        };
        inFile(labels.source.file, () => labels.read(add));
      }
    }
  }
}

function choose(set: DeclaredSet, offers: readonly Labels[]): readonly Labels[] {
  const role = set.data?.origin.role;
  if (role !== undefined && role !== "own section") return [];
  // A label that the complete lists lack is a slip, which the check of the domain will report.
  const complete = offers.filter(({ isComplete }) => isComplete);
  if (complete.length > 0) return complete;
  const hasOtherData = role !== undefined || set.hasDefault;
  return hasOtherData && !offers.some(({ isNamed }) => isNamed) ? [] : offers;
}
