// How the Pareto tree's time grows up to a million insertions: `node bin/task.js test/bench/pareto-tree.ts`.
import process from "node:process";
import { ParetoTree } from "../../src-core/frontier/pareto-tree/mod.ts";
import { seededRandom } from "../support/random-models.ts";

const SIZES = [62_500, 250_000, 1_000_000];
/** The most that the time per n log n may grow from the first size to the last. Caches explain some. */
const MOST_GROWTH = 3;

const onCurve = (x, above = 0) => [x, (1 - x) ** 2 + above];

/** Each gives the ends of insertion i of n. */
const STREAMS = {
  "points, all efficient, at random": (_i, _n, unit) => Array(2).fill(onCurve(unit())),
  "segments, all efficient, sorted": (i, n) => [onCurve(i / n), onCurve((i + 0.8) / n)],
  "segments that cross and trim each other": (_i, n, unit) => {
    const x = unit();
    return [onCurve(x, unit() / n), onCurve(x + 3 * unit() / n, unit() / n)];
  },
  "segments that keep beating the earlier ones": (i, n, unit) => {
    const x = unit(), above = 1e-4 * (1 - i / n);
    return [onCurve(x, above), onCurve(x + 1e-5 * unit(), above)];
  },
};

function measure(stream, count) {
  const { integer } = seededRandom(1), unit = () => integer(0, 2 ** 30) / 2 ** 30;
  const tree = new ParetoTree([1e-15, 1e-15]), started = performance.now();
  for (let i = 0; i < count; i++) tree.insert(...stream(i, count, unit), undefined);
  return { seconds: (performance.now() - started) / 1000, size: tree.size, depth: tree.depth };
}

console.log(
  `| stream | ${SIZES.map((n) => `${n}, s`).join(" | ")} | growth per n log n | stored | depth |`,
);
console.log("|---|--:|--:|--:|--:|--:|--:|");
for (const [name, stream] of Object.entries(STREAMS)) {
  measure(stream, SIZES[0]);
  const runs = SIZES.map((count) => measure(stream, count));
  const costs = runs.map(({ seconds }, i) => seconds / (SIZES[i] * Math.log(SIZES[i])));
  const growth = costs.at(-1) / costs[0], { size, depth } = runs.at(-1);
  const figures = [
    ...runs.map(({ seconds }) => seconds.toFixed(2)),
    growth.toFixed(2),
    size,
    depth,
  ];
  console.log(`| ${name} | ${figures.join(" | ")} |`);
  if (growth > MOST_GROWTH) process.exitCode = 1;
}
