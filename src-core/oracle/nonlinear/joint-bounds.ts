// Bounds that the linear rows give only together, as −1 ≤ x + y ≤ 1 and −1 ≤ x − y ≤ 1 do.
import type { Row } from "../../model/nonlinear/graph.ts";
import { isBounded, sumUp } from "../../model/nonlinear/interval.ts";
import type { Ranges } from "../../model/nonlinear/ranges.ts";
import { LinearProgram } from "./linear/program.ts";

/** Where the fence stands, as multiples of the largest number in sight. A near one rounds less. */
const FENCES = [1e3, 1e7];

/** A variable's upper end has the sign 1. */
export type End = { readonly variable: number; readonly sign: 1 | -1 };

/** Gives the variables of the linear rows finite ends. Returns an end that they leave open, if any. */
export function boundJointly(box: Ranges, rows: readonly Row[]): End | undefined {
  const { graph } = box, isLinear = ({ node }: Row): boolean => graph.nodes[node].degree === 1;
  const curved = graph.tapeOfAll(rows.filter((row) => !isLinear(row)).map(({ node }) => node));
  for (let linear = rows.filter(isLinear);;) {
    const open = boundAll(box, linear);
    if (!open || !curved.variables.includes(open.variable)) return open;
    // A nonlinear row may bound that variable once the others have their bounds.
    linear = linear.filter(({ node }) => !graph.tape(node).variables.includes(open.variable));
  }
}

/**
 * All ends or none. The linear program needs bounds, so a fence stands in for the missing ones. The
 * rows' solutions form a convex set: if they stay clear of the fence from within, none lies beyond it.
 */
function boundAll(box: Ranges, rows: readonly Row[]): End | undefined {
  const { graph } = box, { variables } = graph.tapeOfAll(rows.map(({ node }) => node));
  const wanting = [...variables].filter((j) => !isBounded(box.at(j)));
  if (wanting.length === 0) return undefined;
  const columns = new Map(Array.from(variables, (j, column) => [j, column]));
  const program = new LinearProgram(variables.length);
  const numbers = [...variables].flatMap((j) => [box.lower[j], box.upper[j]]);
  for (const { node, lower, upper } of rows) {
    const { kind, operands, factors, constant } = graph.nodes[node];
    if (kind !== "sum") continue;
    const indices = operands.map((j) => columns.get(j)!);
    program.addRow({ indices, values: factors, constant }, lower, upper);
    numbers.push(lower, upper, constant);
  }
  const largest = numbers.filter(Number.isFinite).reduce((a, b) => Math.max(a, Math.abs(b)), 1);
  const reachOf = (ends: readonly End[]): number => {
    const indices = ends.map(({ variable }) => columns.get(variable)!);
    program.setCost({ indices, values: ends.map(({ sign }) => -sign) });
    return -program.solve();
  };

  const boundWithin = (fence: number): End | undefined => {
    columns.forEach((column, j) =>
      program.setBounds(column, Math.max(box.lower[j], -fence), Math.min(box.upper[j], fence))
    );
    const isClear = (reach: number): boolean => Math.abs(reach) < fence / 2;
    const ends = wanting.map((j): End => ({ variable: j, sign: box.upper[j] < Infinity ? -1 : 1 }));
    // How far each goes the other way. With that known, one program bounds them all by their sum.
    const backs: number[] = [];
    for (const { variable, sign } of ends) {
      const given = sign > 0 ? -box.lower[variable] : box.upper[variable];
      backs.push(given < Infinity ? given : reachOf([{ variable, sign: -1 }]));
      if (!isClear(backs.at(-1)!)) return { variable, sign: -1 };
    }
    const room = backs.reduce(sumUp, reachOf(ends));
    const reaches = backs.map((back) => sumUp(room, -back));
    if (!reaches.every(isClear)) {
      const at = ({ variable, sign }: End): number => sign * program.values[columns.get(variable)!];
      return ends.reduce((a, b) => at(a) >= at(b) ? a : b);
    }
    ends.forEach(({ variable, sign }, i) => {
      if (sign > 0) box.narrow(variable, -backs[i], reaches[i]);
      else box.narrow(variable, -reaches[i], NaN);
    });
  };
  const [near, far] = FENCES.map((multiple) => multiple * largest);
  return boundWithin(near) && boundWithin(far);
}
