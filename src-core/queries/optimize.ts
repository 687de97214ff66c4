// The best value of an expression over the efficient set.
import type { LinearExpression, Sense } from "../model/model.ts";
import type { Context, Ending } from "./context.ts";
import { Standing } from "./optimum/standing.ts";

export async function optimize(
  { space, optimiser, toPoint, report }: Context,
  { expression, sense }: { expression: LinearExpression; sense: Sense },
): Promise<Ending> {
  const cost = space.cost(expression, sense), { minimize } = await optimiser();
  if (await cost.isEndless()) {
    return { status: "unbounded", detail: "it improves without end while no objective changes" };
  }
  const standing: Standing = new Standing(() => {
    const [value, bound] = [standing.cost, standing.bound].map((level) => cost.userValue(level));
    report({ value, bound, point: standing.best && toPoint(standing.best.found) });
  });
  await minimize(cost, standing);
  standing.raise(standing.cost);
  if (!standing.best!.isAttained) return { status: "not-attained" };
}
