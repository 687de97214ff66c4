import { Convexity } from "../../model/nonlinear/convexity.ts";
import type { Graph, Row, Tape } from "../../model/nonlinear/graph.ts";
import { Ranges } from "../../model/nonlinear/ranges.ts";
import { tighten } from "../../model/nonlinear/tightening.ts";
import { needsOf, Outline } from "./outline.ts";

/** All that the solvers need to know of a problem. */
export type Formulation = {
  readonly graph: Graph;
  readonly rows: readonly Row[];
  /** Nodes, all minimised. */
  readonly objectives: readonly number[];
  /** True if bounds alone show that there is no solution. The fields below then mean nothing. */
  readonly isEmpty: boolean;
  /** They hold at every solution, and include the rows' sides. */
  readonly ranges: Ranges;
  readonly convexity: Convexity;
  readonly outline: Outline;
  /** Of the rows and objectives; and of those with the outline's links. */
  readonly tape: Tape;
  readonly linkedTape: Tape;
};

export const ROOT_ROUNDS = 50;

/** `known` must be finite on all that the rows and objectives use. Undefined stands for no solution. */
export function formulate(
  graph: Graph,
  known: Ranges | undefined,
  rows: readonly Row[],
  objectives: readonly number[],
): Formulation {
  const roots = [...objectives, ...rows.map(({ node }) => node)];
  const given = new Ranges(graph, known),
    convexity = new Convexity(graph, given, known ? roots : []);
  const outline = new Outline(graph, convexity, given, known ? needsOf(rows, objectives) : []);
  const ranges = new Ranges(graph, given);
  const linkedTape = graph.tapeOfAll([...roots, ...outline.links.map(({ node }) => node)]);
  const isEmpty = !known || !impose(ranges, outline.links) || !tighten(ranges, linkedTape, 2);
  const tape = graph.tapeOfAll(roots);
  return { graph, rows, objectives, isEmpty, ranges, convexity, outline, tape, linkedTape };
}

/** Returns false if a row's node is left no value. */
export function impose(ranges: Ranges, rows: readonly Row[]): boolean {
  return rows.every(({ node, lower, upper }) => {
    // A side computed as 2.9999999999999996 means 3.
    const slack = (side: number): number =>
      ranges.graph.nodes[node].isWhole ? 1e-14 * Math.abs(side) : 0;
    return ranges.narrow(node, lower - slack(lower), upper + slack(upper));
  });
}
