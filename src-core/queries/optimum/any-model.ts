// What can be proven about an optimum over the efficient set of any linear model: a bound from all
// solutions, and the best of a few efficient ones. With one objective, that settles it.
import { Sum } from "../../oracle/float/sum.ts";
import { surely } from "../../oracle/halt.ts";
import type { Candidate } from "../../run/engine.ts";
import { EFFICIENT_OPTIMUM } from "../../tolerances.ts";
import { anchorsOf, areOnePoint, efficientWithin } from "../space/efficient.ts";
import type { FloatCost } from "../space/float-space.ts";
import { type Optimiser, type Setting, Unprovable } from "./optimiser.ts";
import type { Standing } from "./standing.ts";

export async function openAnyModel({ space }: Setting): Promise<Optimiser> {
  const anchors = await anchorsOf(space), [first] = anchors;
  const isOnePoint = areOnePoint(space, anchors);
  const unprovable = (): Error =>
    new Unprovable(
      "with both kinds of variable and three or more objectives, no method proves more",
    );

  return {
    anchors,
    async minimize(cost: FloatCost, standing: Standing) {
      const settle = async (efficient: Candidate): Promise<void> => {
        const best = await surely(cost.minimize({ limits: space.limitsAt(efficient) }));
        standing.offer(best, cost.at(best));
      };
      if (isOnePoint) return await settle(first);
      await Promise.all(anchors.map(settle));
      if (await cost.isEndless(true)) throw unprovable();
      const cheapest = await surely(cost.minimize());
      standing.raise(cost.at(cheapest));
      await settle(await efficientWithin(space, space.limitsAt(cheapest)));
      const gap = Number(standing.cost) - cost.at(cheapest);
      if (gap > EFFICIENT_OPTIMUM.gap * Sum.of(cost.row, cheapest.values).size) throw unprovable();
    },
    survey: () => isOnePoint ? Promise.resolve([first]) : Promise.reject(unprovable()),
  };
}
