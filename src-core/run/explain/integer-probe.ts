import {
  activity,
  type BoundedRow,
  toIntegerProblem,
  userValue,
} from "../../model/integer-problem.ts";
import type { Constraint, LinearExpression, LinearModel } from "../../model/model.ts";
import type { CheckedOracle } from "../../oracle/checked-oracle.ts";
import { lifted, type Move, movedConstraints, outwards, type Probe } from "./probe.ts";

type Row = Constraint<LinearExpression>;

const NO_MODEL = { name: "", variables: [], constraints: [], objectives: [] };

export function integerProbe(model: LinearModel, oracle: CheckedOracle): Omit<Probe, "suspects"> {
  const { lower, upper, constraints: rows } = oracle.problem;
  return {
    crossedVariables: [...lower.keys()].filter((j) => lower[j] > upper[j]),

    isFeasible: async (constraints) =>
      await oracle.minimize({ ...oracle.anySolution(), constraints }) !== undefined,

    async tightest({ constraints, moves }, constraint, bound) {
      const moved = movedConstraints(model, [...moves, lifted(constraint, bound)]);
      const solution = await oracle.minimize({
        ...oracle.anySolution(),
        constraints,
        sides: new Map([...moved].map(([i, row]) => [i, inSteps(row)])),
        costRow: { constraint, sign: outwards(bound) },
      });
      if (!solution) return undefined;
      const level = activity(rows[constraint], solution.values);
      return boundAdmitting(model.constraints[constraint], bound, level);
    },
  };
}

function inSteps(row: Row): BoundedRow {
  return toIntegerProblem({ ...NO_MODEL, constraints: [row] }).constraints[0];
}

/** A row's value at a level. Where no float says it exactly, one just beyond it. */
function boundAdmitting(row: Row, bound: Move["bound"], level: bigint): number {
  const asGoal = toIntegerProblem({ ...NO_MODEL, objectives: [{ ...row, sense: "min" }] });
  const admits = (value: number): boolean => {
    const sides = inSteps({ ...row, [bound]: value });
    return bound === "upper" ? level <= sides.upper : level >= sides.lower;
  };
  let value = userValue(asGoal.objectives[0], level);
  while (!admits(value)) {
    value += outwards(bound) * Math.max(Number.EPSILON * Math.abs(value), Number.MIN_VALUE);
  }
  return value;
}
