// Adelgren and Gupte, "Branch-and-bound for biobjective mixed-integer linear programming", 2021.
// Two objectives; general integer and continuous variables.
import type { FloatMethod } from "../../../method.ts";
import type { OptionValues } from "../../../options.ts";
import { openFront, refuseUnlessTwoLinear } from "../../opening.ts";
import { Tree, TREE_OPTIONS, type TreeNode } from "../tree.ts";
import { floorIn, regionsBetweenGaps, shrink } from "./gap-splitting.ts";
import { Node, type Setup } from "./node.ts";
import { presolve, REDUCTIONS } from "./presolve.ts";
import { Subproblem } from "./subproblem.ts";
import { bisectWeights, sweepEpsilon } from "./warm-start.ts";

export const biobjectiveBranchAndBound: FloatMethod = {
  name: "biobjective-branch-and-bound",
  summary: "Branches on variables until each LP front is dominated (Adelgren and Gupte).",
  scope: "integer and continuous variables, two objectives",
  numbers: "floats",
  takesEpsilon: true,
  options: {
    "presolve": {
      help: "fix variables by duality, by singleton columns or by dominating columns",
      default: "duality",
      choices: [...REDUCTIONS, "all", "none"],
    },
    "warm-start": {
      help: "the MILPs that fill the front before the search",
      default: "epsilon-constraint",
      choices: ["epsilon-constraint", "weighted-sum", "none"],
    },
    "warm-effort": { help: "how long the warm start persists", default: 2, min: 0, max: 8 },
    "warm-steps": {
      help: "epsilon-constraint: the first step is the way to an end, divided by this",
      default: 60,
      min: 1,
      max: 1000,
    },
    "node-milps": {
      help: "solve MILPs at a node whose LP optima are not all dominated",
      default: "true",
      choices: ["true", "false"],
    },
    "probing": {
      help: "the variables whose bounds are probed at a node",
      default: "branching",
      choices: ["branching", "all", "none"],
    },
    "pareto-branching": {
      help: "cut dominated parts out of a node's objective space",
      default: "true",
      choices: ["true", "false"],
    },
    "gap-splitting": {
      help: "divide objective space at wide gaps in the warm start's front",
      default: "false",
      choices: ["false", "true"],
    },
    "gap-width": {
      help: "gap-splitting: the share of an objective's range beyond which a gap is wide",
      default: 0.05,
      min: 0.001,
      max: 1,
    },
    ...TREE_OPTIONS,
  },
  refusal: refuseUnlessTwoLinear,

  async run(search, options) {
    const opening = await openFront(search);
    if (opening.front.size === 1) return;
    const tree = new Tree(search, opening, options);
    const reductions = REDUCTIONS.filter((name) => ["all", name].includes(`${options.presolve}`));
    const setup: Setup = {
      tree,
      presolved: presolve(search.oracle.problem, reductions),
      probing: String(options.probing),
      nodeMilps: options["node-milps"] === "true",
      paretoBranching: options["pareto-branching"] === "true",
    };
    const root = new Subproblem(tree, setup.presolved.bounds, tree.whole);
    await tree.explore({
      get floor() {
        return root.floor;
      },
      expand: () => begin(setup, root, options),
    });
  },
};

/** The warm start, and the nodes that the search starts from. */
async function begin(setup: Setup, root: Subproblem, options: OptionValues): Promise<TreeNode[]> {
  const { tree } = setup, { slices, opening: { west, east } } = tree;
  await Promise.all([west, east].map(({ values }) => slices.archive(values)));
  if (slices.freeIn(root.bounds).length === 0) return [new Node(setup, root)];
  const effort = { effort: Number(options["warm-effort"]), steps: Number(options["warm-steps"]) };
  if (options["warm-start"] === "epsilon-constraint") await sweepEpsilon(tree, root, effort);
  if (options["warm-start"] === "weighted-sum") await bisectWeights(tree, root, effort);
  if (options["gap-splitting"] === "false") return [new Node(setup, root)];
  return regionsBetweenGaps(tree, Number(options["gap-width"])).map((region) => {
    const floor = floorIn(root.floor, region);
    const expand = async (): Promise<TreeNode[]> => {
      const shrunk = await shrink(tree, root.bounds, region, floor);
      return tree.cover.openParts(shrunk).map((part) =>
        new Node(setup, root.part(root.bounds, part))
      );
    };
    return { floor, expand };
  });
}
