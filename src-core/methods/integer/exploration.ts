// The loop of the methods that keep a set of open parts of objective space and solve one at a time.
import type { Vector } from "../../frontier/dominance.ts";
import type { LevelBox, Remainder, Search } from "../method.ts";
import { workLoop } from "../work-loop.ts";
import { limitsBelow } from "./scalarisation.ts";

export type Exploration<Part> = {
  /** A part stays here while it is solved, unless another worker's point replaces it. */
  readonly open: ReadonlySet<Part>;
  /** Picks among the open parts that no one has taken, oldest first, while `busy` are taken. */
  choose(free: Part[], busy: number): Part | undefined;
  /** Solves a part, reports what it holds, and takes it out of `open`. */
  visit(part: Part): Promise<void>;
  /** Contains every nondominated point that has not been reported. */
  regions(): LevelBox[];
  readonly margins?: Remainder["margins"];
};

/** Visits parts on every worker until none is chosen. */
export function explore<Part>(search: Search, exploration: Exploration<Part>): Promise<void> {
  const { open, regions, margins } = exploration;
  const taken = new Set<Part>();
  let visited = 0;
  // Each open part stands for many that are yet to come, hence the power.
  const progress = (): number => open.size === 0 ? 1 : (visited / (visited + open.size)) ** 4;
  search.track({ regions, margins, progress });

  return workLoop(search.oracle, () => {
    const free = [...open].filter((part) => !taken.has(part));
    const part = free.length > 0 ? exploration.choose(free, taken.size) : undefined;
    if (!part) return undefined;
    taken.add(part);
    return async () => {
      await exploration.visit(part);
      taken.delete(part);
      visited++;
    };
  });
}

/** The boxes from the ideal point to just below each bound, without those that hold no level. */
export function boxesBelow(parts: Iterable<{ readonly bound: Vector }>, ideal: Vector): LevelBox[] {
  return Array.from(parts, ({ bound }) => ({ lower: ideal, upper: limitsBelow(bound) }))
    .filter(hasRoom);
}

export function hasRoom({ lower, upper }: LevelBox): boolean {
  return lower.every((level, k) => level <= upper[k]);
}
