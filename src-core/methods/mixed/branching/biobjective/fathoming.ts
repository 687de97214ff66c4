// Section 4.3, Algorithms 6 to 8: the rules that show a subproblem to hold nothing new.
import type { Pair } from "../../../../frontier/pareto-tree/mod.ts";
import type { Edge } from "../../../../oracle/float/front.ts";
import type { FloatSolution } from "../../../../oracle/float/ledger.ts";
import { normalOf } from "../../linear-front.ts";
import type { Floor } from "../floor.ts";
import type { Tree } from "../tree.ts";
import { AXES, type Subproblem } from "./subproblem.ts";

export type Rule = "infeasible" | "0" | "1a" | "1b" | "2a" | "2b" | "3";

/** The optima of the first objective, of the weights under which the two ends tie, and of the second. */
export type Optima = readonly [FloatSolution, FloatSolution, FloatSolution];

export type Verdict = { readonly rule: Rule } | { readonly rule?: never; readonly optima: Optima };

const INFEASIBLE: Verdict = { rule: "infeasible" };

/** Every solution is no better than one of these two points. */
export function cornersOf({ ideal }: Floor, middle: FloatSolution): [Pair, Pair] {
  return [[ideal[0], middle.point[1]], [middle.point[0], ideal[1]]];
}

/** Rules 0, 1a, 2a and 3. */
export async function fathomByRelaxation(tree: Tree, part: Subproblem): Promise<Verdict> {
  const { cover, slices } = tree;
  for (const axis of AXES) if (!await part.relaxedOptimum(axis)) return INFEASIBLE;
  const [west, east] = [part.hull[0], part.hull.at(-1)!];
  const isOneSlice = slices.isIntegral(west) && slices.isIntegral(east) &&
    slices.integers.every((j) => Math.round(west.values[j]) === Math.round(east.values[j]));
  if (isOneSlice) {
    // The slice's vertices are known by now, which leaves one solve for each edge between them.
    const pieces = tree.front.pieces((x) => x, west.point[0], east.point[0]);
    part.learn(pieces.flatMap(({ source }) => [source.from, source.to]));
    if (await isFrontCovered(tree, part)) return { rule: "0" };
  }
  const middle = west === east ? west : await part.relaxedOptimum(weightsOf(west, east));
  if (!middle) return INFEASIBLE;
  const optima: Optima = [west, middle, east];
  if (cornersOf(part.floor, middle).every((corner) => cover.covers(corner))) return { rule: "1a" };
  if (cover.coversFloor(part.floor)) return { rule: "2a" };
  return await isFrontCovered(tree, part) ? { rule: "3" } : { optima };
}

/** Rules 1b and 2b: the MILPs that define an uncovered corner replace their LPs. */
export async function fathomByMilps(
  { cover }: Tree,
  part: Subproblem,
  relaxed: Optima,
): Promise<Verdict> {
  const [west, , east] = relaxed;
  const [isWestOpen, isEastOpen] = cornersOf(part.floor, relaxed[1]).map((corner) =>
    !cover.covers(corner)
  );
  const middle = await part.integerOptimum(west === east ? [0.5, 0.5] : weightsOf(west, east));
  if (!middle) return INFEASIBLE;
  const optima: [FloatSolution, FloatSolution, FloatSolution] = [west, middle, east];
  for (const [k, isOpen] of [isWestOpen, isEastOpen].entries()) {
    if (!isOpen || cover.coversFloor(part.floor)) continue;
    const end = await part.integerOptimum(AXES[k]);
    if (!end) return INFEASIBLE;
    optima[2 * k] = end;
  }
  if (cornersOf(part.floor, middle).every((corner) => cover.covers(corner))) return { rule: "1b" };
  return cover.coversFloor(part.floor) ? { rule: "2b" } : { optima };
}

/** Whether a known solution of the relaxation shows that rule 3 must fail. */
export function isSurelyOpen({ cover, slices }: Tree, part: Subproblem): boolean {
  return part.hull.some((solution) =>
    !cover.covers(solution.point) && !slices.isIntegral(solution)
  );
}

/** Raises the floor wherever that might get it covered, for the sake of objective-space fathoming. */
export async function raiseFloor(tree: Tree, part: Subproblem): Promise<void> {
  for (let edge; (edge = doubtfulEdge(tree, part));) {
    await part.relaxedOptimum(weightsOf(edge.from, edge.to));
  }
}

/** Rule 3, which gives up at the first piece of the LP front that is not covered. */
async function isFrontCovered(tree: Tree, part: Subproblem): Promise<boolean> {
  const { cover } = tree;
  while (!cover.coversFloor(part.floor)) {
    if (part.edges().some(({ from, to }) => !cover.covers(from.point, to.point))) return false;
    const edge = doubtfulEdge(tree, part);
    if (!edge) return false;
    await part.relaxedOptimum(weightsOf(edge.from, edge.to));
  }
  return true;
}

/** An edge of the hull that is covered, while the floor beneath it is not. */
function doubtfulEdge({ cover }: Tree, part: Subproblem): Edge | undefined {
  return part.edges().find(({ from, to }) =>
    !part.isSettled(weightsOf(from, to)) && cover.covers(from.point, to.point) &&
    !cover.coversFloor(part.floor.within([to.point[0], from.point[1]]))
  );
}

const weightsOf = (west: FloatSolution, east: FloatSolution): Pair =>
  normalOf(west.point, east.point);
