// "Improve this, let that worsen, keep that", after Miettinen and Mäkelä's NIMBUS.
import type { Wish } from "../../frontier/answer.ts";
import type { Level } from "../../model/integer-problem.ts";
import { surely } from "../../oracle/halt.ts";
import type { Context, Ending } from "../context.ts";
import { efficientWithin } from "../space/efficient.ts";
import { noTighterThan } from "./prefer.ts";
import { achievement, compared, rangesOf } from "./scale.ts";

export async function classify(
  context: Context,
  { from, wishes }: { from: number[]; wishes: readonly Wish[] },
): Promise<Ending> {
  const { space } = context, extent = await context.extent(), ranges = rangesOf(extent);
  const aims = wishes.flatMap((wish, k) =>
    wish.kind === "improve"
      ? [{ objective: k, target: wish.to ?? extent.ideal[k], range: ranges[k] }]
      : []
  );
  const allowed = wishes.map((wish, k): Level => {
    const worst = wish.kind === "relax" ? wish.to : from[k];
    return worst === undefined ? Infinity : space.levelOf(k, worst);
  });
  const closest = await space.closest(aims, allowed);
  if (!closest) return { status: "infeasible", detail: "no solution keeps within those limits" };

  // An improvement that goes beyond its aim would raise the price.
  const limits = noTighterThan(space, aims, closest)
    .map((level, k) => level < allowed[k] || closest[k] > allowed[k] ? level : allowed[k]);
  const weights = ranges.map((range) => 1 / range);
  const price = weights.map((weight, k) => wishes[k].kind === "relax" ? weight : 0);
  const cheapest = await surely(space.minimize(price, { limits }));
  const found = await efficientWithin(
    space,
    space.limitsAt(cheapest).map((level, k) =>
      price[k] > 0 || level > limits[k] ? level : limits[k]
    ),
    weights,
  );
  const value = achievement(context, aims, found);
  context.report({ ...compared(context, from, found), value, bound: value, extent });
}
