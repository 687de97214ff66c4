// Section 3.2: MILPs that fill the front before the search. Each weighted sum also raises the root's floor.
import type { FloatSolution } from "../../../../oracle/float/ledger.ts";
import { workLoop } from "../../../work-loop.ts";
import { normalOf } from "../../linear-front.ts";
import type { Tree } from "../tree.ts";
import { AXES, type Subproblem } from "./subproblem.ts";

/** `effort` is the paper's ρ, and `steps` its M. */
export type Effort = { readonly effort: number; readonly steps: number };

/** With a high effort a step never grows, so it may shrink only to this share of the first. */
const SHORTEST_STEP = 1 / 16;
const SUCCESSFUL_SHARE = 1 / 5;

/** Algorithm 1. */
export async function sweepEpsilon(
  tree: Tree,
  root: Subproblem,
  { effort, steps }: Effort,
): Promise<void> {
  const { solution: middle } = await solveWeighted(tree, root, balancingWeight(tree));
  const sweep = async (k: number): Promise<void> => {
    const end = tree.whole.limits[k], first = (end - middle.point[k]) / steps;
    if (first <= tree.front.tolerance[k]) return;
    for (let step = first, limit = middle.point[k] + step; limit < end; limit += step) {
      const limits = [Infinity, Infinity].with(k, limit);
      const found = await tree.oracle.minimizeFeasible({ weights: AXES[1 - k], limits });
      step = await archiveNews(tree, found)
        ? Math.max(step / (1 + effort), SHORTEST_STEP * first)
        : step * Math.max(5 - effort, 1);
    }
  };
  const sides = [0, 1];
  await inParallel(tree, sides, sweep);
}

/** Algorithm 2. */
export async function bisectWeights(
  tree: Tree,
  root: Subproblem,
  { effort }: Effort,
): Promise<void> {
  let [round, used] = [[balancingWeight(tree)], [0, 1]];
  for (let failures = 0; failures <= effort;) {
    let successes = 0;
    await inParallel(tree, round, async (weight) => {
      if ((await solveWeighted(tree, root, weight)).isNew) successes++;
    });
    if (successes < SUCCESSFUL_SHARE * round.length) failures++;
    used = used.concat(round).sort((a, b) => a - b);
    round = used.slice(1).map((weight, i) => (used[i] + weight) / 2);
  }
}

/** The second objective's weight at which the frontier's ends tie: equation 7. */
function balancingWeight({ opening: { west, east } }: Tree): number {
  return normalOf(west.point, east.point)[1];
}

async function solveWeighted(
  tree: Tree,
  root: Subproblem,
  weight: number,
): Promise<{ solution: FloatSolution; isNew: boolean }> {
  const weights = [1 - weight, weight];
  const solution = await tree.oracle.minimizeFeasible({ weights, limits: [Infinity, Infinity] });
  root.floor = root.floor.raisedTo(weights, solution.point);
  return { solution, isNew: await archiveNews(tree, solution) };
}

/** Archives the slices of an optimum and of the solver's other finds. Tells if the optimum was new. */
async function archiveNews(
  { front, slices, oracle }: Tree,
  optimum: FloatSolution,
): Promise<boolean> {
  const isNew = !front.covers(optimum.point);
  await slices.archive(optimum.values);
  for (const { point, values } of [...oracle.ledger.solutions]) {
    if (!front.covers(point)) await slices.archive(values);
  }
  return isNew;
}

function inParallel(
  { oracle }: Tree,
  items: readonly number[],
  work: (item: number) => Promise<void>,
): Promise<void> {
  const tasks = items.map((item) => () => work(item)).reverse();
  return workLoop(oracle, () => tasks.pop());
}
