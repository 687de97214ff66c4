// A made-up frontier of any number of segments, for what stores and shows one.
import { seededRandom } from "./random-models.ts";

/** Half its variables are binary. */
export function wideSource(count) {
  const variables = Array.from({ length: count }, (_, j) => (
    { name: `x${j}`, lower: 0, upper: j < count / 2 ? 1 : 100, integer: j < count / 2 }
  ));
  const objectives = ["cost", "risk"].map((name, k) => ({
    name,
    sense: "min",
    expression: { kind: "linear", constant: 0, indices: [count - 1 - k], coefficients: [1] },
  }));
  const model = { name: "wide", variables, constraints: [], objectives };
  return { fileName: "wide.lp", text: "", files: [], notices: [], model };
}

/** Best first. About every fifth segment starts a new slice, after a drop or a leap. */
export function staircase({ variables }, count, seed) {
  const { next } = seededRandom(seed);
  const drawn = (integer, value) =>
    Object.fromEntries(
      variables.filter((variable) => variable.integer === integer && next() < 0.5)
        .map(({ name }) => [name, value()]),
    );
  const segments = [];
  let integers = {}, [x, y] = [0, 0];
  const end = (open) => (
    { values: [x, y], solution: { ...integers, ...drawn(false, next) }, proven: true, open }
  );
  for (let i = 0; i < count; i++) {
    const slope = 2 * (1.01 - i / count), change = i > 0 ? next() : 1;
    if (change < 0.2) integers = drawn(true, () => 1);
    if (change < 0.1) [y, segments[i - 1].to.open] = [y - slope, true];
    else if (change < 0.2) x += 1;
    const from = end(change >= 0.1 && change < 0.2), length = 0.1 + next();
    [x, y] = [x + length, y - slope * length];
    segments.push({ from, to: end(false) });
  }
  return segments;
}
