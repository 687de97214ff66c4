// Optimisation over the efficient set of a pure-integer model, with any number of objectives.
import { weaklyDominates } from "../../frontier/dominance.ts";
import { idealPoint } from "../../methods/integer/scalarisation.ts";
import type { Method } from "../../methods/method.ts";
import { abs } from "../../model/fraction.ts";
import { activityRange, isFiniteLevel } from "../../model/integer-problem.ts";
import { surely } from "../../oracle/halt.ts";
import type { Solution } from "../../oracle/ledger.ts";
import { anchorsOf, efficientWithin } from "../space/efficient.ts";
import type { IntegerCost, IntegerSpace } from "../space/integer-space.ts";
import { CappedZones, type Knowledge } from "./capped-zones.ts";
import type { Optimiser, Setting } from "./optimiser.ts";
import type { Standing } from "./standing.ts";
import { extremesOf, recall } from "./stored.ts";
import { Declined } from "./sweep-zones.ts";
import { searchZones } from "./zone-search.ts";

/** Sweeps count in floats, and beyond this many objectives one point splits too many zones. */
const SWEEPS = { largestLevel: 2n ** 50n, mostObjectives: 8 };

export async function openInteger(setting: Setting, sweeps: boolean): Promise<Optimiser> {
  const space = setting.space as IntegerSpace, { pieces, isWhole } = recall(space, setting.stored);
  const recalled = pieces.map(({ from }) => from as Solution);
  const anchors = (isWhole ? extremesOf(recalled) : await anchorsOf(space)) as Solution[];
  const ideal = idealPoint(anchors);
  const knowledge: Knowledge = {
    ideal: ideal.map(Number),
    ranges: ideal.map((best, k) =>
      Math.max(...anchors.map(({ point }) => Number(point[k] - best)))
    ),
    feasible: new Set(isWhole ? [] : [...anchors, ...recalled]),
    efficient: new Map(),
    isWhole,
  };
  const learn = (solution: Solution): void =>
    void knowledge.efficient.set(solution.point.join(), solution);
  [...anchors, ...recalled.filter((_, i) => pieces[i].proven)].forEach(learn);
  const { oracle } = space;
  sweeps &&= oracle.offersSweeps && ideal.length <= SWEEPS.mostObjectives &&
    anchors.every(({ point }) => point.every((level) => abs(level) < SWEEPS.largestLevel));

  async function minimize(cost: IntegerCost, standing: Standing): Promise<void> {
    for (const found of knowledge.efficient.values()) standing.offer(found, cost.at(found));
    standing.raise(activityRange(cost.row, oracle.problem)[0]);
    if (!knowledge.isWhole && isFiniteLevel(standing.bound) && standing.bound < standing.cost) {
      // The cheapest solution of all bounds the cost, and is often efficient itself.
      const cheapest = await surely(cost.minimize());
      standing.raise(cost.at(cheapest));
      const efficient = await efficientWithin(space, cheapest.point) as Solution;
      const best = weaklyDominates(cheapest.point, efficient.point) ? cheapest : efficient;
      standing.offer(best, cost.at(best));
      learn(best);
    }
    if (standing.bound >= standing.cost) return;
    if (sweeps) {
      try {
        return await new CappedZones(space, knowledge, cost, standing).run();
      } catch (error) {
        if (!(error instanceof Declined)) throw error;
      }
    }
    await searchZones(space, cost, standing, {
      known: [...knowledge.efficient.values()],
      isWhole: knowledge.isWhole,
      learn: (found) => learn(found as Solution),
    });
  }

  async function survey(): Promise<Solution[]> {
    if (!knowledge.isWhole) {
      const { chooseMethod } = await import("../../methods/registry.ts");
      const { method, options } = chooseMethod(space.model), reported = new Set<string>();
      await (method as Method).run({
        oracle,
        report(solution) {
          learn(solution);
          return reported.size < reported.add(solution.point.join()).size;
        },
        knows: (point) => reported.has(point.join()),
        show() {},
        settle() {},
        track() {},
        relaxation: () => Promise.reject(new Error("a bounded frontier needs no relaxation")),
      }, options);
      knowledge.isWhole = true;
    }
    return [...knowledge.efficient.values()];
  }

  return { anchors, minimize, survey };
}
