import { isFeasible } from "./checks.ts";
import type { FloatProgram } from "./program.ts";
import { Sum } from "./sum.ts";

/** The cheapest solution of a program among those offered. */
export class Incumbent {
  values?: Float64Array;
  cost?: Sum;

  constructor(
    private readonly program: FloatProgram,
    private readonly onImprovement?: (values: Float64Array) => void,
  ) {}

  /** Returns whether the values are a solution. */
  offer(values: Float64Array): boolean {
    if (!isFeasible(this.program, values)) return false;
    const cost = Sum.of(this.program.cost, values);
    if (!this.cost || cost.value < this.cost.value) {
      [this.values, this.cost] = [values, cost];
      this.onImprovement?.(values);
    }
    return true;
  }
}
