// Aspiration levels: Wierzbicki's achievement function, and a second stage against weak efficiency.
import type { Level } from "../../model/integer-problem.ts";
import { surely } from "../../oracle/halt.ts";
import type { Candidate } from "../../run/engine.ts";
import type { Context } from "../context.ts";
import { efficientWithin } from "../space/efficient.ts";
import { type Aim, noLimits, type Space } from "../space/space.ts";
import { achievement, rangesOf } from "./scale.ts";

export async function prefer(
  context: Context,
  { targets }: { targets: readonly (number | null)[] },
): Promise<void> {
  const extent = await context.extent(), ranges = rangesOf(extent);
  const aims = targets.map((target, k) => (
    { objective: k, target: target ?? extent.ideal[k], range: ranges[k] }
  ));
  const isGiven = ({ objective }: Aim): boolean => targets[objective] !== null;
  const given = aims.filter(isGiven), others = aims.filter((aim) => !isGiven(aim));
  const found = await closestEfficient(context.space, given, others, ranges);
  const value = achievement(context, given, found);
  context.report({ value, bound: value, point: context.toPoint(found), extent });
}

/** If there are `others`, the aims are met but not beaten, and what is left goes to those. */
export async function closestEfficient(
  space: Space,
  aims: readonly Aim[],
  others: readonly Aim[],
  ranges: readonly number[],
): Promise<Candidate> {
  let limits = await surely(space.closest(aims, noLimits(space)));
  if (others.length > 0) {
    limits = await surely(space.closest(others, noTighterThan(space, aims, limits)));
  }
  return await efficientWithin(space, limits, ranges.map((range) => 1 / range));
}

export function noTighterThan(space: Space, aims: readonly Aim[], limits: Level[]): Level[] {
  return aims.reduce((loosened, { objective: k, target }) => {
    const level = space.levelOf(k, target);
    return level > loosened[k] ? loosened.with(k, level) : loosened;
  }, limits);
}
