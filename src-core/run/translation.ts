// From an engine's levels and minimisation back to the user's names, senses and units.
import type { Point, Region } from "../frontier/result.ts";
import type { LevelBox } from "../methods/method.ts";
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
  return Object.fromEntries(
    variables.flatMap(({ name }, j) => values[j] === 0 ? [] : [[name, values[j]]]),
  );
}

export function toRegion(engine: Engine, { lower, upper }: LevelBox): Region {
  const ends = lower.map((level, k) => [engine.userValue(k, level), engine.userValue(k, upper[k])]);
  const finiteOrNull = (value: number): number | null => Number.isFinite(value) ? value : null;
  return {
    lower: ends.map((pair) => finiteOrNull(Math.min(...pair))),
    upper: ends.map((pair) => finiteOrNull(Math.max(...pair))),
  };
}
