// The Boxed Line Method, for two objectives and any mix of integer and continuous variables.
// Perini, Boland, Pecin and Savelsbergh, "A Criterion Space Method for Biobjective Mixed Integer
// Programming: the Boxed Line Method", INFORMS Journal on Computing 32(1), 2020.
import type { FloatMethod } from "../../method.ts";
import { workLoop } from "../../work-loop.ts";
import { type Box, extentOf, regionOf, remainderOf } from "../boxes.ts";
import { openFront, refuseUnlessTwoLinear } from "../opening.ts";
import { basicLoop, multiBoxLoop, recursiveLoop } from "./inner-loops.ts";
import { type Variant, visit } from "./outer-loop.ts";
import { Scene } from "./scene.ts";

const VARIANTS: Readonly<Record<string, Variant>> = {
  "recursive-sis": { innerLoop: recursiveLoop, triesSameSlice: true },
  "basic": { innerLoop: basicLoop, triesSameSlice: false },
  "multi-box": { innerLoop: multiBoxLoop, triesSameSlice: false },
  "sis": { innerLoop: basicLoop, triesSameSlice: true },
  "recursive": { innerLoop: recursiveLoop, triesSameSlice: false },
};

export const boxedLine: FloatMethod = {
  name: "boxed-line",
  summary: "Splits boxes, and grows each point on a split line into its segment (Perini et al.).",
  scope: "integer and continuous variables, two objectives",
  numbers: "floats",
  options: {
    variant: {
      help: "sis settles a box at once if its corners have the same integer solution",
      default: "recursive-sis",
      choices: Object.keys(VARIANTS),
    },
  },

  refusal: refuseUnlessTwoLinear,

  async run(search, options) {
    const opening = await openFront(search), { west, east, ranges } = opening;
    const scene = new Scene(search.oracle, opening);
    const waiting = scene.boxesAround([], { west, east }), open = new Set(waiting);
    search.track(remainderOf(() => [...open].map(regionOf), ranges));
    const extent = (box: Box): number => extentOf(regionOf(box), ranges);
    await workLoop(search.oracle, () => {
      // The largest first, so that a stopped run has covered the frontier evenly.
      const box = waiting.sort((a, b) => extent(a) - extent(b)).pop();
      return box && (async () => {
        const parts = await visit(scene, box, VARIANTS[options.variant]);
        open.delete(box);
        for (const part of parts) open.add(part);
        waiting.push(...parts);
      });
    });
  },
};
