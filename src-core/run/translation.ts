// From an engine's levels and minimisation back to the user's names, senses and units.
import type { Guarantee, Point, Region } from "../frontier/result.ts";
import type { LevelBox } from "../methods/method.ts";
import { decimalSum } from "../model/fraction.ts";
import type { Level } from "../model/integer-problem.ts";
import type { Model } from "../model/model.ts";
import type { Candidate, Engine } from "./engine.ts";

export function toPoint(
  model: Model,
  engine: Engine,
  { point, values }: Candidate,
  proven: boolean,
): Point {
  return {
    values: point.map((level, k) => engine.userValue(k, level)),
    solution: nonzerosByName(model, values),
    proven,
  };
}

export function nonzerosByName({ variables }: Model, values: Float64Array): Record<string, number> {
  // An object without a prototype starts as a hash table, which many different keys fill far faster.
  const nonzeros: Record<string, number> = Object.create(null);
  for (let j = 0; j < values.length; j++) {
    if (values[j] !== 0) nonzeros[variables[j].name] = values[j];
  }
  return Object.setPrototypeOf(nonzeros, Object.prototype);
}

export function toGuarantee(
  engine: Engine,
  margins: readonly Level[],
  ranges: readonly number[],
): Guarantee {
  const share = Math.max(
    ...margins.map((margin, k) => margin > 0 ? Number(margin) / ranges[k] : 0),
  );
  return {
    margins: margins.map((margin, k) =>
      Math.abs(decimalSum(engine.userValue(k, margin), -engine.userValue(k, 0n)))
    ),
    share: Number.isFinite(share) ? share : null,
  };
}

export function toRegion(engine: Engine, { lower, upper }: LevelBox): Region {
  const ends = lower.map((level, k) => [engine.userValue(k, level), engine.userValue(k, upper[k])]);
  const finiteOrNull = (value: number): number | null => Number.isFinite(value) ? value : null;
  return {
    lower: ends.map((pair) => finiteOrNull(Math.min(...pair))),
    upper: ends.map((pair) => finiteOrNull(Math.max(...pair))),
  };
}
