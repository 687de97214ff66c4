// Optimises over the efficient set of an integer model with one solve at a time, so any solver and
// any size of number will do. The zone with the least bound on the cost is searched next.
import { weaklyDominates } from "../../frontier/dominance.ts";
import { LocalUpperBounds, type Zone } from "../../frontier/local-upper-bounds.ts";
import { limitsBelow } from "../../methods/integer/scalarisation.ts";
import { workLoop } from "../../methods/work-loop.ts";
import { isFiniteLevel, type Level, shift } from "../../model/integer-problem.ts";
import type { Candidate } from "../../run/engine.ts";
import { efficientWithin } from "../space/efficient.ts";
import type { IntegerCost, IntegerSpace } from "../space/integer-space.ts";
import type { Standing } from "./standing.ts";

/** No solution within the limits costs less. */
type Floor = { readonly limits: readonly Level[]; readonly cost: Level };

/** Solutions that share a point can differ in cost. */
export async function settlePoint(
  cost: IntegerCost,
  standing: Standing,
  efficient: Candidate,
): Promise<void> {
  standing.offer(efficient, cost.at(efficient));
  const best = await cost.minimize({ limits: efficient.point }, shift(standing.cost, -1n));
  if (best) standing.offer(best, cost.at(best));
}

/** `known` are efficient, and `isWhole` says that they are all. Others that are met go to `learn`. */
export async function searchZones(
  space: IntegerSpace,
  cost: IntegerCost,
  standing: Standing,
  { known, isWhole, learn }: {
    known: readonly Candidate[];
    isWhole: boolean;
    learn(efficient: Candidate): void;
  },
): Promise<void> {
  const { concurrency } = space.oracle, unsettled = [...known];
  await workLoop(concurrency, () => {
    const point = unsettled.pop();
    return point && (() => settlePoint(cost, standing, point));
  });
  if (isWhole) return;

  // A zone that leaves an objective free may then hold ever cheaper solutions, all of them dominated.
  const isEndless = await cost.isEndless(true);
  const region = new LocalUpperBounds(space.model.objectives.length);
  for (const { point } of known) region.update(point);
  const floors: Floor[] = [], busy = new Set<Zone>();
  const bounds = new WeakMap<Zone, { cost: Level; seen: number }>();
  const boundOf = (zone: Zone): Level => {
    const entry = bounds.get(zone) ?? { cost: standing.bound, seen: 0 };
    for (const limits = limitsBelow(zone.bound); entry.seen < floors.length; entry.seen++) {
      const floor = floors[entry.seen];
      if (floor.cost > entry.cost && weaklyDominates(limits, floor.limits)) entry.cost = floor.cost;
    }
    bounds.set(zone, entry);
    return entry.cost;
  };
  const lowest = (zones: readonly Zone[]): Zone | undefined =>
    zones.reduce((best, zone) => boundOf(zone) < boundOf(best) ? zone : best, zones[0]);

  async function explore(zone: Zone): Promise<void> {
    const limits = limitsBelow(zone.bound), ceiling = standing.cost;
    const cap = shift(ceiling, -1n), hasFloor = !isEndless || limits.every(isFiniteLevel);
    const found = await (hasFloor ? cost.minimize({ limits }, cap) : cost.anyWithin(limits, cap));
    if (!found) return void floors.push({ limits, cost: ceiling });
    if (hasFloor) floors.push({ limits, cost: cost.at(found) });
    const efficient = await efficientWithin(space, found.point);
    if (hasFloor && weaklyDominates(found.point, efficient.point)) {
      standing.offer(found, cost.at(found));
    } else await settlePoint(cost, standing, efficient);
    learn(efficient);
    region.update(efficient.point);
  }

  await workLoop(concurrency, () => {
    for (const zone of region.zones) if (boundOf(zone) >= standing.cost) region.discard(zone);
    const open = [...region.zones], least = lowest(open);
    if (least) standing.raise(boundOf(least));
    const zone = lowest(open.filter((zone) => !busy.has(zone)));
    if (!zone) return undefined;
    busy.add(zone);
    return () => explore(zone).finally(() => busy.delete(zone));
  });
}
