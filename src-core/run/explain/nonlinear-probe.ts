import { InputError } from "../../input-error.ts";
import { decimalSum } from "../../model/fraction.ts";
import type { Model, Objective } from "../../model/model.ts";
import { Halt } from "../../oracle/halt.ts";
import { NonlinearOracle, type Pacer } from "../../oracle/nonlinear/oracle.ts";
import { analyse } from "../../oracle/nonlinear/problem.ts";
import type { Bracket } from "../../oracle/nonlinear/task.ts";
import { roundedUp } from "./float-probe.ts";
import { lifted, outwards, type Probe, type Trial } from "./probe.ts";

/** A remedy is the least to within this share of the constraint's value, and that much more. */
const PRECISION = 1e-6;

export function nonlinearProbe(model: Model, pacer: Pacer): Probe {
  /** Without some of its constraints a model may lack a bound, and then nothing can be said. */
  async function minimize({ constraints, moves }: Trial, objective?: Objective): Promise<Bracket> {
    const rows = constraints.map((i) =>
      moves.filter(({ constraint }) => constraint === i)
        .reduce((row, { bound, to }) => ({ ...row, [bound]: to }), model.constraints[i])
    );
    const problem = analyse({
      ...model,
      constraints: rows,
      objectives: objective ? [objective] : [],
    });
    if (problem instanceof InputError) throw new Halt("solver-fault", problem.message);
    const task = objective
      ? { weights: [1], gap: 0, relativeGap: PRECISION }
      : { weights: [], gap: Infinity };
    const bracket = await new NonlinearOracle(problem, pacer).minimize(task);
    if (!bracket.best && bracket.bound < Infinity) throw new Halt("solver-fault");
    return bracket;
  }

  return {
    crossedVariables: model.variables.flatMap(({ lower, upper, integer }, j) =>
      (integer ? Math.ceil(lower) > Math.floor(upper) : lower > upper) ? [j] : []
    ),

    suspects: () => Promise.resolve(undefined),

    isFeasible: async (constraints) =>
      (await minimize({ constraints, moves: [] })).best !== undefined,

    async tightest({ constraints, moves }, constraint, bound) {
      const { name, expression, [bound]: from } = model.constraints[constraint],
        sign = outwards(bound);
      const trial = { constraints, moves: [...moves, lifted(constraint, bound)] };
      const { best, value } = await minimize(trial, {
        name,
        expression,
        sense: sign > 0 ? "min" : "max",
      });
      if (!best) return undefined;
      const amount = value - sign * from;
      return decimalSum(
        from,
        sign * (amount > 0 ? roundedUp(amount + PRECISION * Math.abs(value)) : amount),
      );
    },
  };
}
