// The space of decisions: its first box, the options that shape its boxes, and their form in a result.
import type { Model } from "../../../model/model.ts";
import type { Box } from "../../../model/nonlinear/ranges.ts";
import type { Formulation } from "../../../oracle/nonlinear/formulation.ts";
import type { OptionSpecs } from "../../options.ts";
import { readLength } from "./ruler.ts";

export const BOX_OPTIONS: OptionSpecs = {
  delta: {
    help:
      "the longest diagonal of a final box: in the variables' units, or as a share of their ranges",
    default: "5%",
    expects: "a positive number or percentage",
    accepts: (text) => readLength(text).amount > 0,
  },
  alpha: {
    help: "whether an underestimator bends each variable by its own amount, or all by the largest",
    default: "per-variable",
    choices: ["per-variable", "uniform"],
  },
};

/** The variables' bounds, as the rows have tightened them. */
export function boundsOf({ graph, ranges }: Formulation): { lower: number[]; upper: number[] } {
  const ends = (side: Float64Array): number[] => [...side.subarray(0, graph.variableCount)];
  return { lower: ends(ranges.lower), upper: ends(ranges.upper) };
}

/** Leaves out the variables that nothing depends on, since any of their values would do. */
export class Columns {
  readonly #indices: number[];

  constructor(private readonly model: Model, { tape }: Formulation) {
    const used = new Set(tape.variables);
    this.#indices = model.variables.flatMap(({ lower, upper }, j) =>
      used.has(j) || lower === upper ? [j] : []
    );
  }

  of(x: ArrayLike<number>): number[] {
    return this.#indices.map((j) => x[j]);
  }

  boxes(boxes: readonly Box[]): { variables: string[]; lower: number[][]; upper: number[][] } {
    return {
      variables: this.#indices.map((j) => this.model.variables[j].name),
      lower: boxes.map(({ lower }) => this.of(lower)),
      upper: boxes.map(({ upper }) => this.of(upper)),
    };
  }
}
