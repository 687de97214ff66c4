// Stidsen, Andersen and Dammann, "A Branch and Bound Algorithm for a Class of Biobjective Mixed
// Integer Programs", 2014. Binary variables, and continuous ones in at most one of two objectives.
import { quote } from "../../../../input-error.ts";
import { isBinary } from "../../../../model/classify.ts";
import { isLinear } from "../../../../model/expression.ts";
import type { LinearModel, Variable } from "../../../../model/model.ts";
import { CONE_OVERLAP } from "../../../../tolerances.ts";
import type { FloatMethod } from "../../../method.ts";
import { openFront, refuseUnlessTwoLinear } from "../../opening.ts";
import { Tree, TREE_OPTIONS } from "../tree.ts";
import { ConeSearch } from "./cone-search.ts";
import { conesOf } from "./cones.ts";
import { supportedBetween } from "./two-phase.ts";

const MOST_CONES = 256;

export const mixedBinaryBranchAndBound: FloatMethod = {
  name: "mixed-binary-branch-and-bound",
  summary: "Bounds each node by one LP and the local nadirs (Stidsen, Andersen and Dammann).",
  scope: "binary variables, and continuous ones in at most one of two objectives",
  numbers: "floats",
  takesEpsilon: true,
  options: {
    "algorithm": {
      help: "two-phase is the paper's baseline, which ranks solutions with MILPs",
      default: "branch-and-bound",
      choices: ["branch-and-bound", "two-phase"],
    },
    "cones": {
      help: "the number of cones that objective space is sliced into",
      default: "8",
      expects: `a whole number from 1 to ${MOST_CONES}`,
      accepts: (text) => /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_CONES,
    },
    "pareto-branching": {
      help: "split objective space where a node's LP point is dominated",
      default: "strengthened",
      choices: ["strengthened", "plain", "none"],
    },
    "integer-branching": {
      help: "improved also splits objective space at an integral LP point",
      default: "improved",
      choices: ["improved", "plain"],
    },
    ...TREE_OPTIONS,
  },

  refusal(model) {
    return refuseUnlessTwoLinear(model) ?? (isLinear(model) ? outsideClass(model) : undefined);
  },

  async run(search, options) {
    const opening = await openFront(search);
    if (opening.front.size === 1) return;
    const tree = new Tree(search, opening, options);
    if (options.algorithm === "two-phase") {
      return await tree.explore(supportedBetween(tree, [opening.west, opening.east], tree.whole));
    }
    const rules = {
      paretoBranching: String(options["pareto-branching"]),
      integerBranching: String(options["integer-branching"]),
    };
    const roots = conesOf(Number(options.cones), CONE_OVERLAP)
      .map((cone) => new ConeSearch(tree, cone, rules).root());
    await tree.explore({ floor: tree.whole, expand: () => Promise.resolve(roots) });
  },
};

function outsideClass({ variables, objectives }: LinearModel): string | undefined {
  const isFree = ({ lower, upper }: Variable): boolean => lower !== upper;
  const general = variables.find((x) => x.integer && isFree(x) && !isBinary(x));
  if (general) {
    return `it needs every integer variable to be 0 or 1, but ${quote(general.name)} is not`;
  }
  const [first, second] = objectives.map(({ expression: { indices, coefficients } }) =>
    indices.map((j) => variables[j]).find((x, i) =>
      !x.integer && isFree(x) && coefficients[i] !== 0
    )
  );
  if (!first || !second) return undefined;
  const [one, other] = objectives.map(({ name }) => quote(name));
  return `it allows continuous variables in one objective only, but ${one} has ` +
    `${quote(first.name)} and ${other} has ${quote(second.name)}`;
}
