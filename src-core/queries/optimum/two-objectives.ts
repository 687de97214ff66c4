// Optimisation over the efficient set for two objectives with continuous variables.
import { openEnds } from "../../frontier/pareto-tree/outline.ts";
import { Proof } from "../../methods/mixed/front-sweep/proof.ts";
import { Schedule } from "../../methods/mixed/front-sweep/schedule.ts";
import { type Opening, openingBetween } from "../../methods/mixed/opening.ts";
import { eastEnd, westEnd } from "../../oracle/float/front.ts";
import type { FloatSolution } from "../../oracle/float/ledger.ts";
import { surely } from "../../oracle/halt.ts";
import { anchorsOf, efficientWithin } from "../space/efficient.ts";
import type { FloatCost, FloatSpace } from "../space/float-space.ts";
import { Along } from "./along.ts";
import { CappedFront } from "./capped-front.ts";
import type { Optimiser, Setting } from "./optimiser.ts";
import type { Standing } from "./standing.ts";
import { extremesOf, recall } from "./stored.ts";

export async function openTwoObjectives(setting: Setting): Promise<Optimiser> {
  const space = setting.space as FloatSpace, { oracle } = space;
  const { pieces, isWhole } = recall(space, setting.stored);
  const anchors =
    (isWhole
      ? extremesOf(pieces.flatMap(({ from, to }) => [from, to]))
      : await anchorsOf(space)) as FloatSolution[];
  const opening = openingBetween(oracle.problem, anchors[0], anchors[1]), { front } = opening;
  if (front.size === 1) return onePoint(space, opening);
  for (const { from, to } of pieces) front.add(from as FloatSolution, to as FloatSolution);
  const proof = new Proof(opening), { whole } = proof.stretches;
  if (isWhole) proof.stretches.prove(whole, 0);
  // A rough front serves only to screen, so its every edge is not worth finding and checking.
  const races = setting.options.oracle === "auto", takesChords = true;
  const schedule = new Schedule(oracle, proof, races, takesChords);

  return {
    anchors,
    async minimize(cost: FloatCost, standing: Standing) {
      const limits = [space.limitsAt(anchors[1])[0], space.limitsAt(anchors[0])[1]];
      // The cheapest solution of all bounds the cost, and is often efficient itself.
      const cheapest = await surely(cost.minimize({ limits }));
      standing.raise(cost.at(cheapest));
      if (!front.covers(cheapest.point)) {
        const efficient = await efficientWithin(space, space.limitsAt(cheapest));
        const isBeaten = efficient.point
          .some((level, k) => Number(level) < cheapest.point[k] - front.tolerance[k]);
        const best = isBeaten ? efficient : cheapest;
        standing.offer(best, cost.at(best));
      }
      await new CappedFront(space, { opening, proof, schedule }, cost, standing).run();
    },
    async survey() {
      await schedule.prove([whole], [0]);
      return front.pieces().flatMap((piece, i, all) => {
        const open = openEnds(all, i, front.tolerance);
        return [westEnd(piece), eastEnd(piece)].filter((_, end) => !open[end]);
      });
    },
  };
}

function onePoint(space: FloatSpace, opening: Opening): Optimiser {
  const point = westEnd(opening.front.pieces()[0]);
  return {
    anchors: [point, point],
    minimize: (cost: FloatCost, standing) =>
      new Along(space, opening, cost, standing).atPoint(point),
    survey: () => Promise.resolve([point]),
  };
}
