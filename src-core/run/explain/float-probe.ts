import { decimalSum } from "../../model/fraction.ts";
import type { LinearModel } from "../../model/model.ts";
import type { CheckedFloatOracle } from "../../oracle/float/checked-oracle.ts";
import { sidesOf } from "../../oracle/float/problem.ts";
import { SHORT_DIGITS, Sum, withoutDust } from "../../oracle/float/sum.ts";
import { REMEDY_MARGIN } from "../../tolerances.ts";
import { lifted, movedConstraints, outwards, type Probe } from "./probe.ts";

export function floatProbe(model: LinearModel, oracle: CheckedFloatOracle): Probe {
  const { lower, upper, constraints: rows } = oracle.problem;
  return {
    crossedVariables: [...lower.keys()].filter((j) => lower[j] > upper[j]),

    suspects: (constraints) => oracle.suspects(constraints),

    isFeasible: async (constraints) =>
      await oracle.minimize({ ...oracle.anySolution(), constraints }) !== undefined,

    async tightest({ constraints, moves }, constraint, bound) {
      const moved = movedConstraints(model, [...moves, lifted(constraint, bound)]);
      const sign = outwards(bound);
      const solution = await oracle.minimize({
        ...oracle.anySolution(),
        constraints,
        sides: new Map([...moved].map(([i, row]) => [i, sidesOf(row)])),
        costRow: { constraint, sign },
      });
      if (!solution) return undefined;
      const { expression, [bound]: from } = model.constraints[constraint];
      const excess = Sum.of(rows[constraint], solution.values).add(expression.constant).add(-from);
      const amount = sign * withoutDust(excess.decimal);
      const isExact = amount <= 0 || amount === Number(amount.toPrecision(SHORT_DIGITS));
      const enough = isExact ? amount : roundedUp(amount + REMEDY_MARGIN * excess.size);
      return decimalSum(from, sign * enough);
    },
  };
}

export function roundedUp(amount: number): number {
  const digit = 10 ** (Math.floor(Math.log10(amount)) + 1 - SHORT_DIGITS);
  return Number((Math.ceil(amount / digit) * digit).toPrecision(SHORT_DIGITS));
}
