// The Parallel Enumeration Algorithm, for any number of integer objectives. Prinz, Nemesch and
// Ruzika, "A High-Performance Parallel Algorithm for Multi-Objective Integer Optimization", 2026.
import { strictlyDominates, type Vector } from "../../../frontier/dominance.ts";
import type { Method, Search } from "../../method.ts";
import { boxesBelow, explore } from "../exploration.ts";
import {
  idealPoint,
  individualOptima,
  limitsBelow,
  refuseUnlessLinearInteger,
} from "../scalarisation.ts";
import { Lexicographic } from "./lexicographic.ts";
import { boundOf, childrenOf, records, rootNode, type TreeNode } from "./nodes.ts";

export const parallelEnumeration: Method = {
  name: "parallel-enumeration",
  summary: "Walks a fixed tree of independent subproblems (Prinz, Nemesch and Ruzika).",
  scope: "integer variables, any number of objectives",
  options: {
    variant: {
      help: "staged adds one objective at a time, and so never meets an infeasible subproblem",
      default: "plain",
      choices: ["plain", "staged"],
    },
  },

  refusal: refuseUnlessLinearInteger,

  async run(search, options) {
    const optima = await individualOptima(search.oracle);
    if (optima.length === 1) return void search.report(optima[0]);
    const ideal = idealPoint(optima);
    let witnesses: Vector[] | undefined;
    const firstStage = options.variant === "staged" ? 1 : ideal.length;
    for (let stage = firstStage; stage <= ideal.length; stage++) {
      witnesses = await walkTree(search, ideal, stage, witnesses);
    }
  },
};

/**
 * Algorithm 1. Returns the points that stay nondominated on the first `stage` objectives. Given those
 * of the stage before, it skips the nodes that none of them satisfies, which are the infeasible ones.
 */
async function walkTree(
  search: Search,
  ideal: readonly bigint[],
  stage: number,
  witnesses?: readonly Vector[],
): Promise<Vector[]> {
  const dimension = ideal.length, objectives = [...ideal.keys()];
  const order = [...objectives.slice(0, stage).reverse(), ...objectives.slice(stage)];
  const lexicographic = new Lexicographic(search.oracle, ideal);
  const root = rootNode(stage - 1, dimension);
  const open = new Set([root]);
  const recorded: Vector[] = [];
  const mayBeFeasible = (node: TreeNode): boolean => {
    const bound = boundOf(node, dimension);
    return witnesses?.some((point) => strictlyDominates(point, bound)) ?? true;
  };

  await explore(search, {
    open,
    regions() {
      // An earlier stage leaves points out on purpose, so it closes nothing.
      const nodes = stage === dimension ? [...open] : [root];
      return boxesBelow(nodes.map((node) => ({ bound: boundOf(node, dimension) })), ideal);
    },
    choose: (free) => free.at(-1),
    async visit(node) {
      const solution = await lexicographic.minimize(order, limitsBelow(boundOf(node, dimension)));
      if (solution) {
        // At once, since a run may be stopped before the node that records the point.
        search.report(solution);
        if (records(node, solution.point)) recorded.push(solution.point);
        const children = childrenOf(node, solution.point).filter(mayBeFeasible);
        for (const child of children.reverse()) open.add(child);
      }
      open.delete(node);
    },
  });
  return recorded;
}
