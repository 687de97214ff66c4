// Halffmann, Dietz, Przybylski and Ruzika, "An inner approximation method to compute the weight set
// decomposition of a triobjective mixed-integer problem", 2020. Linear models with three objectives.
import type { Whole } from "../../../frontier/hull/whole-vectors.ts";
import { toFraction } from "../../../model/fraction.ts";
import type { EitherMethod } from "../../method.ts";
import { readNumber } from "../../options.ts";
import { workLoop } from "../../work-loop.ts";
import { bestAt } from "../conclusion.ts";
import { searchBoundary } from "../dichotomic-search.ts";
import { hasIntegers, refuseUnlessLinear, searchByWeights } from "../frame.ts";
import type { Image } from "../image.ts";
import type { Ties } from "../ties.ts";
import type { UpperImage } from "../upper-image.ts";
import { WeightedSums } from "../weighted-sums.ts";
import { Component } from "./component.ts";

const TIES: Record<string, Ties> = { sides: "unweighted", everywhere: "all", later: "none" };

const readWeights = (text: string): number[] => text.split(",").map(readNumber);

export const weightSetDecomposition: EitherMethod = {
  name: "weight-set-decomposition",
  summary: "Grows each point's polygon of weights from inside, by searches along lines.",
  scope:
    "three objectives: linear programs; with integers, only the points that a weighting selects",
  numbers: "either",
  options: {
    component: {
      help: "finds only the point that is best for these weights, and its polygon",
      default: "all",
      expects: "all | three weights, such as 0.2,0.5,0.3",
      accepts(text) {
        const weights = readWeights(text);
        return text === "all" ||
          (weights.length === 3 && weights.every((x) => x >= 0) && weights.some((x) => x > 0));
      },
    },
    order: {
      help: "depth finishes one polygon at a time; breadth grows them in turn",
      default: "depth",
      choices: ["depth", "breadth"],
    },
    ties: {
      help: "where weighted sums are lexicographic; later leaves ties to the final filter",
      default: "sides",
      choices: Object.keys(TIES),
    },
  },
  isOnlyByName: hasIntegers,

  refusal(model) {
    const count = model.objectives.length;
    if (count !== 3) return `it needs three objectives, the model has ${count}`;
    return refuseUnlessLinear(model);
  },

  run(search, { component, order, ties }) {
    const sums = new WeightedSums(search.oracle);
    const only = component === "all"
      ? undefined
      : sums.fromUser(readWeights(String(component)).map(toFraction));
    return searchByWeights(search, {
      sums,
      ties: TIES[ties],
      only,
      async explore(upper) {
        if (only) return await growOne(upper, only);
        await decompose(upper, order === "depth");
        // The polygons' corners are the hull's facets, so in whole numbers this needs no solve.
        await upper.close();
      },
    });
  },
};

/** Algorithm 3. Each worker grows a polygon of its own. */
export async function decompose(upper: UpperImage, isDepthFirst: boolean): Promise<void> {
  await searchBoundary(upper, 2);
  const done = new Set<Image>(), busy = new Set<Image>(), waiting = new Set<Image>();
  let queue: Image[] = [];

  async function advance(image: Image, mayWait: boolean): Promise<void> {
    const component = new Component(upper, image);
    let step = await component.step();
    while (isDepthFirst && step === "searched") step = await component.step();
    if (step === "final") await confirm(upper, image);
    if (step !== "waiting") waiting.clear();
    if (step === "final" || step === "dropped") done.add(image);
    else if (step === "waiting" && mayWait) waiting.add(image);
    else if (step === "waiting") await component.seed();
  }

  await workLoop(upper.sums, () => {
    const open = (): Image[] => upper.vertices().filter((x) => !done.has(x) && !busy.has(x));
    if (queue.length === 0) queue = open().filter((image) => !waiting.has(image)).reverse();
    const mayWait = queue.length > 0;
    const image = queue.pop() ?? (busy.size === 0 ? open()[0] : undefined);
    if (!image) return undefined;
    busy.add(image);
    return () => advance(image, mayWait).finally(() => busy.delete(image));
  });
}

async function growOne(upper: UpperImage, weights: Whole): Promise<void> {
  await upper.admit(weights);
  for (;;) {
    const [image] = bestAt(weights, upper.vertices());
    if (upper.isSettled(image)) return;
    upper.credit(image, weights);
    const component = new Component(upper, image), step = await component.step();
    if (step === "waiting") await component.seed();
    if (step === "final") await confirm(upper, image);
  }
}

/** The corners of a final polygon are solved already, so this only marks them. */
async function confirm(upper: UpperImage, image: Image): Promise<void> {
  for (const facet of upper.hull.facetsAt(image)) await upper.test(facet);
}
