// From an engine's levels and minimisation back to the user's names, senses and units.
import { compareLexicographically } from "../frontier/dominance.ts";
import { bestFirst } from "../frontier/ordering.ts";
import type { Guarantee, Point, Region, WeightedPoint } from "../frontier/result.ts";
import type { Decomposition, LevelBox } from "../methods/method.ts";
import { decimalSum } from "../model/fraction.ts";
import type { Level } from "../model/integer-problem.ts";
import type { Model } from "../model/model.ts";
import type { Candidate, Engine } from "./engine.ts";

export function toPoint(
  model: Model,
  engine: Pick<Engine, "userValue">,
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

/** The reverse. Names that the model lacks are passed over. */
export function valuesByIndex(
  { variables }: Model,
): (named: Record<string, number>) => Float64Array {
  const indices = new Map(variables.map(({ name }, j) => [name, j]));
  return (named) => {
    const values = new Float64Array(variables.length);
    for (const name in named) values[indices.get(name) ?? -1] = named[name];
    return values;
  };
}

export function toWeightedPoints(
  model: Model,
  engine: Engine,
  decomposition: Decomposition<Candidate>,
): WeightedPoint[] {
  const ranks = ranksOf(model, engine, decomposition), points: WeightedPoint[] = [];
  decomposition.components.forEach(({ solution, proven, weights, settled, neighbours }, place) => {
    const point = toPoint(model, engine, solution, proven);
    points[ranks[place]] = { ...point, weights, settled, neighbours: ranked(neighbours, ranks) };
  });
  return points;
}

export function toFaces(
  model: Model,
  engine: Engine,
  decomposition: Decomposition<Candidate>,
): number[][] | undefined {
  const ranks = ranksOf(model, engine, decomposition);
  return decomposition.faces?.map((face) => ranked(face, ranks)).sort(compareLexicographically);
}

/** Each component's index among the best-first points. */
function ranksOf(model: Model, engine: Engine, { components }: Decomposition<Candidate>): number[] {
  const points = components.map(({ solution }, place) => (
    { place, values: solution.point.map((level, k) => engine.userValue(k, level)) }
  ));
  const ranks: number[] = Array(points.length);
  bestFirst(points, model.objectives).forEach(({ place }, rank) => ranks[place] = rank);
  return ranks;
}

function ranked(places: readonly number[], ranks: readonly number[]): number[] {
  return places.map((place) => ranks[place]).sort((a, b) => a - b);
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
