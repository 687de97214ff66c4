// From steps and minimisation back to the user's names, senses and units.
import type { Point, Region } from "../frontier/result.ts";
import type { LevelBox } from "../methods/method.ts";
import { type IntegerProblem, userValue } from "../model/integer-problem.ts";
import type { Model } from "../model/model.ts";
import type { Solution } from "../oracle/ledger.ts";

export function toPoint(
  model: Model,
  { objectives }: IntegerProblem,
  { point, values }: Solution,
  proven: boolean,
): Point {
  return {
    values: objectives.map((objective, k) => userValue(objective, point[k])),
    solution: nonzerosByName(model, values),
    proven,
  };
}

export function nonzerosByName({ variables }: Model, values: Float64Array): Record<string, number> {
  return Object.fromEntries(
    variables.flatMap(({ name }, j) => values[j] === 0 ? [] : [[name, values[j]]]),
  );
}

export function toRegion({ objectives }: IntegerProblem, box: LevelBox): Region {
  const ends = objectives.map((
    row,
    k,
  ) => [userValue(row, box.lower[k]), userValue(row, box.upper[k])]);
  const finiteOrNull = (value: number): number | null => Number.isFinite(value) ? value : null;
  return {
    lower: ends.map((pair) => finiteOrNull(Math.min(...pair))),
    upper: ends.map((pair) => finiteOrNull(Math.max(...pair))),
  };
}
