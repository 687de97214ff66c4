// The least that a script with a solver in a loop does: stock HiGHS, with a gap of 0 and on one
// thread, solves one MILP per nondominated point. It is estimated from evenly spaced points.
import { loadHighs, rowwiseMatrix } from "../../src-core/oracle/highs-runtime.ts";

const SAMPLES = 20;

/** For a model whose objectives are minimised. It fails if a sampled point can be improved. */
export async function baselineSeconds({ variables, constraints, objectives }, points) {
  const highs = await loadHighs();
  const [first, ...others] = objectives.map(({ expression }) => expression);
  const rows = [...constraints.map(({ expression }) => expression), ...others];
  const colCost = new Float64Array(variables.length);
  first.indices.forEach((j, i) => colCost[j] = first.coefficients[i]);
  const model = highs.createModel({
    numCols: variables.length,
    numRows: rows.length,
    colCost,
    colLower: variables.map(({ lower }) => lower),
    colUpper: variables.map(({ upper }) => upper),
    integrality: variables.map(() => highs.constants.variableType.integer),
    rowLower: rows.map((_, i) => constraints[i]?.lower ?? -Infinity),
    rowUpper: rows.map((_, i) => constraints[i]?.upper ?? Infinity),
    matrix: rowwiseMatrix(
      rows.map(({ indices, coefficients }) => ({ indices, values: coefficients })),
      variables.length,
    ),
  });
  model.options.set({ output_flag: false, mip_rel_gap: 0 });

  function secondsFor(point) {
    others.forEach((_, k) =>
      model.changeRowBounds(constraints.length + k, -Infinity, point[k + 1] + 0.5)
    );
    model.clearSolver();
    const started = performance.now();
    model.run();
    const seconds = (performance.now() - started) / 1000;
    const optimum = model.getSolution().colValue.reduce((sum, x, j) => sum + x * colCost[j], 0);
    if (Math.abs(optimum - point[0]) > 0.5) throw new Error(`HiGHS finds ${optimum} at ${point}`);
    return seconds;
  }

  const count = Math.min(SAMPLES, points.length);
  const sample = Array.from(
    { length: count },
    (_, i) => points[Math.floor((i + 0.5) * points.length / count)],
  );
  // The first solve also compiles the WebAssembly.
  secondsFor(sample[0]);
  const total = sample.reduce((sum, point) => sum + secondsFor(point), 0);
  model.dispose();
  return total / count * points.length;
}
