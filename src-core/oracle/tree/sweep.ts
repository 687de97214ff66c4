// Answers one sweep of zones with a tree search.
import { PointBlocks } from "../../frontier/point-blocks.ts";
import { Zones } from "../../frontier/zones.ts";
import type { Query, Sweep, SweepAnswer } from "../oracle.ts";
import type { LocalSearch } from "./local-search.ts";
import type { TreeSearch } from "./search.ts";
import type { Found } from "./vertex.ts";

/** More would keep the method, which must take them all in, from answering Stop. */
const MOST_FINDS_PER_SWEEP = 1000;
/** A large relaxation is slow to move to other zones, so a sweep stays for a multiple of that. */
const STAY_PER_TRAVEL = 6;

/** `started` is when the work on the query began, on the clock of `performance.now()`. */
export function sweepWith(
  search: TreeSearch,
  { subproblem, seconds, isAbandoned }: Query<Sweep>,
  started: number,
  localSearch?: LocalSearch,
): SweepAnswer {
  const { corners, slack, screens, patience } = subproblem;
  const ceiling = search.matrix.rowUpper.subarray(search.matrix.constraintCount);
  const zones = new Zones(ceiling.length);
  const corner = new Float64Array(ceiling.length);
  for (let at = 0; at < corners.length; at += corner.length) {
    for (let k = 0; k < corner.length; k++) corner[k] = Math.min(ceiling[k], corners[at + k]);
    zones.add(corner);
  }
  const found: Found[] = [];
  const take = (point: Float64Array): number[] =>
    screens
      ? zones.discardHolding(point)
      : zones.insert(slack ? point.map((level, k) => level - slack[k]) : point);
  search.begin(zones, (solution) => take(solution.point).length > 0 && found.push(solution));
  let slice = subproblem.slice, explored = 0;
  const state = search.run(() => {
    if (localSearch && !slack) {
      found.push(...localSearch.around(found.slice(explored), zones, search.root));
    }
    explored = found.length;
    const spent = (performance.now() - started) / 1000;
    if (!search.hasArrived) slice = Math.max(slice, STAY_PER_TRAVEL * spent);
    return (spent > slice && search.nodes.isBetweenGroups) ||
      found.length > MOST_FINDS_PER_SWEEP ||
      spent > Math.min(seconds, patience) || isAbandoned?.() === true;
  });
  return {
    status: "swept",
    solutions: nondominated(found, ceiling.length).map(({ values }) => values),
    open: cornersOf(zones, search.nodes.openZones(), ceiling),
    inDoubt: state === "in-doubt",
  };
}

/** No solution lies above the ceiling, so a zone that reaches it stands for any that was cut to it. */
function cornersOf(
  { corners, dimension }: Zones,
  open: Set<number>,
  ceiling: Float64Array,
): Float64Array {
  const levels = new Float64Array(open.size * dimension);
  let at = 0;
  for (const zone of open) {
    for (let k = 0; k < dimension; k++) {
      const level = corners[zone * dimension + k];
      levels[at++] = level >= ceiling[k] ? Infinity : level;
    }
  }
  return levels;
}

/** A later solution is never dominated by an earlier one, which had taken its place from the zones. */
function nondominated(found: readonly Found[], dimension: number): Found[] {
  const later = new PointBlocks(dimension);
  return found.toReversed().filter(({ point }) => {
    if (later.below(point, 1).length > 0) return false;
    later.add(point);
    return true;
  });
}
