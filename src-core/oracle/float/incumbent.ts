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

  offer(values: Float64Array): void {
    if (!isFeasible(this.program, values)) return;
    const cost = Sum.of(this.program.cost, values);
    if (this.cost && cost.value >= this.cost.value) return;
    [this.values, this.cost] = [values, cost];
    this.onImprovement?.(values);
  }
}
