// The piecewise linear relaxation of a problem on a grid. In each cell a product lies between its
// McCormick planes, and a curve between the lines that support it at the cell's ends: for a square,
// two tangents and the chord. All are proven in intervals.
import { Evaluation } from "../../../model/nonlinear/evaluation.ts";
import { magnitude, middle, scaled } from "../../../model/nonlinear/interval.ts";
import { Ranges } from "../../../model/nonlinear/ranges.ts";
import { type Cut, cutOfPart, partAt } from "../../../oracle/nonlinear/cuts.ts";
import type { Formulation } from "../../../oracle/nonlinear/formulation.ts";
import type { Need } from "../../../oracle/nonlinear/outline.ts";
import { Grid } from "./grid.ts";

/** How far the solver's point may lie outside an envelope, as a share of the term. */
const TOLERANCE = 1e-9;
/** The error is measured in at most this many cells of a term, and its last. */
const MEASURED_CELLS = 16;

export class Envelopes {
  readonly grid: Grid;
  readonly #cell: Ranges;
  readonly #point: Float64Array;
  readonly #evaluation: Evaluation;
  #error?: number;

  constructor(private readonly problem: Formulation, pieces: number) {
    const { graph, ranges } = problem;
    this.grid = new Grid(ranges, pieces);
    this.#cell = new Ranges(graph);
    this.#point = new Float64Array(graph.nodes.length);
    this.#evaluation = new Evaluation(graph);
  }

  /** Of the worst term at the centres of its cells, as a share of that term's largest size. */
  get error(): number {
    const { parts, wholes } = this.problem.outline;
    return this.#error ??= parts.reduce(
      (error, part) => Math.max(error, this.#errorOf(part)),
      wholes.length > 0 ? this.#wholeShare : 0,
    );
  }

  /** The least that the relaxation allows `side` times a term, where its operands have these values. */
  floorAt(part: Need, values: ArrayLike<number>): number {
    const cell = this.#cell, point = this.#point, definition = cell.graph.nodes[part.node];
    for (const operand of definition.operands) {
      const { lower, upper } = this.grid.cellAt(operand, values[operand]);
      [cell.lower[operand], cell.upper[operand]] = [lower, upper];
    }
    const [argument] = definition.operands;
    const cuts = !definition.curve ? [cutOfPart(part, cell, values)] : [cell.lower, cell.upper].map(
      (ends) => {
        point[argument] = ends[argument];
        return cutOfPart(part, cell, point);
      },
    );
    const flat = scaled(cell.fromOperands(definition), part.side).lower;
    return Math.max(flat, ...cuts.map((cut) => cut ? heightOf(cut, values) : -Infinity));
  }

  /** Whether a term's stand-in among `values` lies within its envelope. */
  admits(part: Need, values: ArrayLike<number>): boolean {
    const truth = partAt(this.#cell, part.node, values);
    const own = part.side * values[part.node] + this.#slack(part.node, truth);
    return own >= part.side * truth || own >= this.floorAt(part, values);
  }

  admitsAll(values: ArrayLike<number>): boolean {
    const { outline: { parts, wholes }, graph, ranges } = this.problem;
    return parts.every((part) => this.admits(part, values)) && wholes.every(({ node, side }) => {
      this.#evaluation.run(graph.tape(node), values);
      const truth = this.#evaluation.values[node];
      return side * (truth - values[node]) <=
        this.#wholeShare * ranges.width(node) + this.#slack(node, truth);
    });
  }

  /** At a term's zero no cut can mend the solver's rounding, so the term's range counts too. */
  #slack(node: number, truth: number): number {
    return TOLERANCE * (Math.abs(truth) + Math.min(1, this.problem.ranges.width(node)));
  }

  /** A convex function of many variables has no cells. Its tangents come as near as a square's do. */
  get #wholeShare(): number {
    return 1 / (4 * this.grid.pieces ** 2);
  }

  #errorOf(part: Need): number {
    const { ranges, graph } = this.problem, { operands } = graph.nodes[part.node];
    const count = Math.min(MEASURED_CELLS, this.grid.pieces), centre: number[] = [];
    let error = 0;
    for (let i = 0; i <= count; i++) {
      for (const node of operands) {
        const value = ranges.lower[node] + ranges.width(node) * i / count;
        const halfway = middle(this.grid.cellAt(node, value));
        centre[node] = graph.nodes[node].isWhole ? Math.floor(halfway) : halfway;
      }
      const gap = part.side * partAt(ranges, part.node, centre) - this.floorAt(part, centre);
      if (gap > error) error = gap;
    }
    return error / magnitude(ranges.at(part.node)) || 0;
  }
}

/** What a cut demands of its first term. */
function heightOf({ nodes, factors, least }: Cut, values: ArrayLike<number>): number {
  return nodes.reduce((rest, node, i) => i === 0 ? rest : rest - factors[i] * values[node], least);
}
