// A frontier without end: the extreme directions in which it runs off, and for a linear program
// its vertices too. A feasible model has the directions of its relaxation.
import { type Generator, Hull } from "../../frontier/hull/hull.ts";
import { inFloats, reduced, unitVector, type Whole } from "../../frontier/hull/whole-vectors.ts";
import type { CheckedFloatOracle } from "../../oracle/float/checked-oracle.ts";
import { magnitudeRange } from "../../oracle/float/scaling.ts";
import { Sum, withoutDust } from "../../oracle/float/sum.ts";
import { Halt, Unbounded } from "../../oracle/halt.ts";
import { ROW_TOLERANCE, VERTEX_RESOLUTION } from "../../tolerances.ts";
import type { EitherSearch } from "../method.ts";
import { conclude, isConvex, reportingOf } from "./conclusion.ts";
import { centralWeights, exploreFacets } from "./facet-search.ts";
import { pointAt } from "./image.ts";
import { UpperImage } from "./upper-image.ts";
import { WeightedSums } from "./weighted-sums.ts";

/** A change of the objectives that a checked direction of the variables brings about. */
type Direction = Generator & {
  readonly levels: readonly number[];
  readonly sizes: readonly number[];
};

/** Whichever method proves a frontier unbounded, the run goes on to say where it runs off. */
export async function withDirections(search: EitherSearch, running: Promise<void>): Promise<void> {
  try {
    await running;
  } catch (ending) {
    const isBare = ending instanceof Unbounded && !ending.extent;
    if (isBare && search.oracle.problem.objectives.length > 1) {
      await reportUnbounded(search, ending);
    }
    throw ending;
  }
}

/** Ends the run as unbounded, in place of whatever was reported. */
export async function reportUnbounded(
  search: EitherSearch,
  { objective, direction }: Unbounded,
): Promise<never> {
  const sums = new WeightedSums(search.oracle);
  const oracle = "relaxation" in search ? await search.relaxation() : search.oracle;
  const units = sums.magnitudes.map((_, k) => ({ vector: unitVector(sums.dimension, k) }));
  const found = [directionOf(oracle, direction)];
  const cone = new Hull<Generator>(sums.dimension, [...units, ...found]);
  reportingOf(search).settle({ components: [] });

  let cutShort: Halt | undefined;
  try {
    await completeCone(oracle, cone, found);
    if (isConvex(search) && hasApex(cone)) {
      await findVertices(search, sums, cone, reachesOf(oracle));
    }
  } catch (error) {
    if (error instanceof Halt) cutShort = error;
    else if (!(error instanceof Unbounded)) throw error;
    else cutShort = new Halt("solver-fault", "the solver found no optimum where one exists");
  }
  const directions = spanning(cone, units, found).map(({ levels }) => {
    const largest = Math.max(...levels.map(Math.abs));
    return levels.map((x, k) => withoutDust(oracle.problem.objectives[k].sign * x / largest));
  });
  throw new Unbounded(objective, direction, { directions, cutShort });
}

function directionOf({ problem }: CheckedFloatOracle, values: Float64Array): Direction {
  const sums = problem.objectives.map((row) => Sum.of(row, values));
  const levels = sums.map(({ decimal, size }) =>
    Math.abs(decimal) <= VERTEX_RESOLUTION * size ? 0 : withoutDust(decimal)
  );
  return {
    levels,
    sizes: sums.map(({ size }) => size),
    vector: vectorOf(levels),
  };
}

/** Per objective, the most that one unit of a variable changes it. */
function reachesOf({ problem }: CheckedFloatOracle): number[] {
  return problem.objectives.map((row) => magnitudeRange(row)[1]);
}

/** Dichotomic search among directions, which a box in objective space keeps finite. */
function completeCone(
  oracle: CheckedFloatOracle,
  cone: Hull<Generator>,
  found: Direction[],
): Promise<void> {
  const reaches = reachesOf(oracle);
  const rows = oracle.problem.objectives.map(({ indices, values }, k) => (
    { indices, values, lower: -reaches[k], upper: reaches[k] }
  ));
  return exploreFacets(cone, oracle.concurrency, () => true, async ({ plane }) => {
    const weights = inFloats(plane);
    const subproblem = { ...oracle.anySolution(), weights, rows, direction: true };
    const best = directionOf(oracle, (await oracle.minimizeFeasible(subproblem)).values);
    const change = atWorst(best).reduce((sum, level, k) => sum + weights[k] * level, 0);
    if (change < 0 && cone.add(best)) found.push(best);
  });
}

async function findVertices(
  search: EitherSearch,
  sums: WeightedSums,
  cone: Hull<Generator>,
  reaches: readonly number[],
): Promise<void> {
  const upper = new UpperImage(sums, { directions: cone.extremes().map(({ vector }) => vector) });
  const inside = centralWeights([...cone.facets].map(({ plane }) => plane), reaches);
  try {
    await upper.admit(reduced(vectorOf(inside)));
    await upper.close();
  } finally {
    conclude(search, upper);
  }
}

/** Enough of the directions to span the cone, together with those in which objectives worsen. */
function spanning(cone: Hull<Generator>, units: Generator[], found: Direction[]): Direction[] {
  const isPointed = hasApex(cone);
  const kept = new Set(isPointed ? found.filter((direction) => cone.isExtreme(direction)) : found);
  for (const direction of kept) {
    const near = new Set(isPointed ? cone.around(direction) : kept);
    const others = [...kept].filter((other) => other !== direction && near.has(other));
    const rest = new Hull(units.length, [...units, ...others]);
    if (rest.contains(vectorOf(atWorst(direction)))) kept.delete(direction);
  }
  return [...kept];
}

function atWorst({ levels, sizes }: Direction): number[] {
  return levels.map((level, k) => level + ROW_TOLERANCE * sizes[k]);
}

const vectorOf = (levels: readonly number[]): Whole => pointAt(levels).vector.slice(0, -1);

/** Otherwise it holds a whole line, and the frontier has no vertex. */
const hasApex = (cone: Hull<Generator>): boolean => cone.extremes().length > 0;
