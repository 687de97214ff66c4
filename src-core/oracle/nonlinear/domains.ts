// Bounds every node, and makes sure on the way that no solution can take a logarithm, root or quotient
// outside its domain. A constraint helps with that only once its own functions are known to be safe.
import { InputError } from "../../input-error.ts";
import type { Row, Tape } from "../../model/nonlinear/graph.ts";
import { isBounded, magnitude } from "../../model/nonlinear/interval.ts";
import { Ranges } from "../../model/nonlinear/ranges.ts";
import { tighten } from "../../model/nonlinear/tightening.ts";
import { ROW_TOLERANCE } from "../../tolerances.ts";
import { formulate, impose, ROOT_ROUNDS } from "./formulation.ts";
import { boundJointly, type End } from "./joint-bounds.ts";
import { Solver } from "./solver.ts";
import type { Bracket } from "./task.ts";

const MOST_NODES = 300;

/**
 * There are no ranges if there is no solution. `open` is an end that the linear rows leave unbounded.
 * `explain` words the error for a curve that may leave its domain.
 * @throws {InputError}
 */
export function boundWithinDomains(
  box: Ranges,
  rows: readonly Row[],
  { variables, steps }: Tape,
  explain: (node: number) => string,
): { ranges?: Ranges; open?: End } {
  const { graph } = box, { nodes } = graph;
  const unproven = new Set(steps.filter((node) => nodes[node].curve?.domain));
  if (box.lower.some((lower, node) => lower > box.upper[node])) return {};
  for (;;) {
    const waiting = new Set(unproven);
    for (const node of steps) {
      if (nodes[node].operands.some((o) => waiting.has(o))) waiting.add(node);
    }
    const safeRows = rows.filter(({ node }) => !waiting.has(node));
    const safeSteps = steps.filter((node) => !waiting.has(node));
    const isFeasible = (): boolean => tighten(box, { variables, steps: safeSteps }, ROOT_ROUNDS);
    if (!impose(box, safeRows) || !isFeasible()) return {};
    const isWanting = variables.some((j) => !isBounded(box.at(j)));
    const open = isWanting ? boundJointly(box, safeRows) : undefined;
    if (isWanting && !isFeasible()) return {};
    if (unproven.size === 0) return { ranges: box, open };
    const next = [...unproven].filter((node) => !waiting.has(nodes[node].operands[0]));
    let safe = next.filter((node) => isInDomain(box, node));
    if (safe.length === 0) safe = next.filter((node) => searchDomain(box, safeRows, node));
    if (safe.length === 0) throw new InputError(explain(next[0]));
    for (const node of safe) unproven.delete(node);
  }
}

function isInDomain({ graph, lower, upper }: Ranges, node: number): boolean {
  const { curve, operands: [argument] } = graph.nodes[node];
  if (curve!.domain === "nonnegative") return lower[argument] >= 0;
  return lower[argument] > 0 || (curve!.domain === "nonzero" && upper[argument] < 0);
}

/** Intervals overstate a range, so the argument is minimised over the rows before it is refused. */
function searchDomain(box: Ranges, rows: readonly Row[], node: number): boolean {
  const { graph } = box, { curve, operands: [argument] } = graph.nodes[node];
  const isFinite = (root: number): boolean => {
    const { variables, steps } = graph.tape(root);
    return [...variables, ...steps].every((node) => isBounded(box.at(node)));
  };
  if (!isFinite(argument)) return false;
  const finiteRows = rows.filter((row) => isFinite(row.node));
  const dust = ROW_TOLERANCE * magnitude(box.at(argument));
  const least = (sign: number): Bracket => {
    const signed = graph.sum(0, [[argument, sign]]), known = new Ranges(graph, box);
    known.narrow(
      signed,
      ...sign > 0
        ? [-Infinity, Infinity] as const
        : [-box.upper[argument], -box.lower[argument]] as const,
    );
    const solver = new Solver(formulate(graph, known, finiteRows, [signed]));
    return solver.begin({ weights: [1], gap: dust, relativeGap: 0.5, mostNodes: MOST_NODES })
      .finish();
  };
  const { bound, value } = least(1);
  if (bound === Infinity) return true;
  // A root of a sum of squares touches zero, which no search can tell from passing it by a hair.
  if (curve!.domain === "nonnegative") return value >= -dust && box.narrow(argument, 0, NaN);
  if (bound > 0) return box.narrow(argument, bound, NaN);
  const opposite = curve!.domain === "nonzero" ? least(-1).bound : 0;
  return opposite > 0 && box.narrow(argument, NaN, -opposite);
}
