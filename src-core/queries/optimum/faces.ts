// Optimisation over the efficient set of a linear program. Each maximal efficient face holds the
// optima of one weighted sum, so it takes one more LP.
import type { Component, Decomposition } from "../../methods/method.ts";
import { dichotomicSearch } from "../../methods/supported/dichotomic-search.ts";
import { resolveOptions } from "../../methods/options.ts";
import type { FloatSolution } from "../../oracle/float/ledger.ts";
import { combine } from "../../oracle/float/program.ts";
import { Sum } from "../../oracle/float/sum.ts";
import { surely } from "../../oracle/halt.ts";
import { EFFICIENT_OPTIMUM } from "../../tolerances.ts";
import { anchorsOf } from "../space/efficient.ts";
import type { FloatCost, FloatSpace } from "../space/float-space.ts";
import type { Part } from "../space/space.ts";
import type { Optimiser, Setting } from "./optimiser.ts";
import type { Standing } from "./standing.ts";

type Vertex = Component<FloatSolution>;

export async function openFaces(setting: Setting): Promise<Optimiser> {
  const space = setting.space as FloatSpace, anchors = await anchorsOf(space);
  let decomposing: Promise<Decomposition<FloatSolution>> | undefined;

  return {
    anchors,
    async minimize(cost: FloatCost, standing: Standing) {
      for (const anchor of anchors) standing.offer(anchor, cost.at(anchor));
      const { components, faces = [] } = await (decomposing ??= decompose(space));
      for (const { solution } of components) standing.offer(solution, cost.at(solution));
      const scaleAt = cost.scaleAmong(anchors);
      standing.noiseAt = (found) => EFFICIENT_OPTIMUM.noise * scaleAt(found);
      await Promise.all(faces.map(async (face) => {
        const best = await surely(cost.minimize(partOf(space, face.map((i) => components[i]))));
        standing.offer(best, cost.at(best));
      }));
    },
    survey: async () =>
      (await (decomposing ??= decompose(space))).components.map(({ solution }) => solution),
  };
}

async function decompose({ oracle, model }: FloatSpace): Promise<Decomposition<FloatSolution>> {
  let settled: Decomposition<FloatSolution> = { components: [] };
  await dichotomicSearch.run({
    oracle,
    report: () => true,
    knows: () => false,
    show() {},
    settle: (decomposition: Decomposition<FloatSolution>) => settled = decomposition,
    track() {},
  }, resolveOptions(dichotomicSearch.options, {}, model));
  return settled;
}

/** The middle of the weights that all of a face's vertices share is positive, and selects just it. */
function partOf(space: FloatSpace, face: readonly Vertex[]): Part {
  const { objectives, lower } = space.oracle.problem;
  const regions = face.map(({ weights }) => new Set(weights.map(String)));
  const corners = face[0].weights.filter((corner) =>
    regions.every((own) => own.has(String(corner)))
  );
  const weights = objectives.map((_, k) => corners.reduce((sum, corner) => sum + corner[k], 0));
  const row = combine(objectives, weights, lower.length);
  const sums = face.map(({ solution }) => Sum.of(row, solution.values));
  const reached = face.map(({ solution }) => space.limitsAt(solution));
  return {
    rows: [{
      ...row,
      lower: -Infinity,
      upper: Math.max(...sums.map((sum) => sum.value + sum.noise)),
    }],
    limits: objectives.map((_, k) => Math.max(...reached.map((limits) => limits[k]))),
  };
}
