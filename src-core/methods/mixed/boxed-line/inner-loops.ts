// The three ways from an efficient solution in a box to the efficient segment that holds it.
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import { combine } from "../../../oracle/float/program.ts";
import type { Box } from "../boxes.ts";
import { dot, sliceOf } from "../linear-front.ts";
import { lexicographic, limitReachedBy } from "../opening.ts";
import { Line } from "./line.ts";
import { type Scene, type Span, spanAt } from "./scene.ts";
import { searchOpenEnds } from "./strips.ts";

/** Returns the stretches that it settled, and the solutions that become corners of new boxes. */
export type InnerLoop = (scene: Scene, box: Box, anchor: FloatSolution) => Promise<Span[]>;

/** §3.3. */
export const basicLoop: InnerLoop = (scene, box, anchor) => iterate(scene, box, anchor, false);

/** §5.1. */
export const multiBoxLoop: InnerLoop = (scene, box, anchor) => iterate(scene, box, anchor, true);

async function iterate(
  scene: Scene,
  box: Box,
  anchor: FloatSolution,
  isMultiBox: boolean,
): Promise<Span[]> {
  const line = await Line.through(scene, anchor, box);
  if (!line) return [spanAt(anchor)];
  if (!isMultiBox) line.openAtCorners();
  const met: FloatSolution[] = [];
  for (let better; (better = await line.findBetter());) {
    met.push(better);
    const k = line.sideOf(better);
    line.cut(k, await innermost(scene, line, better, k), better);
  }
  const corners = [anchor, ...isMultiBox ? met : []];
  for (const k of [0, 1]) {
    if (line.ends[k].open) {
      corners.push(await dominator(scene, line, k, [box.west, box.east, ...met]));
    }
  }
  await searchOpenEnds(scene, line);
  return [line.span, ...corners.map(spanAt)];
}

/** Problems 8 and 9: as far towards the anchor as a solution's slice stays on or below the line. */
async function innermost(
  { oracle }: Scene,
  { normal, edge }: Line,
  member: FloatSolution,
  k: number,
): Promise<FloatSolution> {
  const { problem } = oracle;
  const sum = combine(problem.objectives, normal, problem.lower.length);
  const rows = [{ ...sum, lower: -Infinity, upper: dot(normal, edge.from.point) }];
  return await lexicographic(oracle, k, { ...sliceOf(problem, member.values), rows }) ?? member;
}

/** Problems 10 and 11: the efficient solution that is level with an open end. */
async function dominator(
  { oracle, front }: Scene,
  line: Line,
  k: number,
  known: readonly FloatSolution[],
): Promise<FloatSolution> {
  const { level, by } = line.ends[k];
  const atHand = known.find(({ point }) => Math.abs(point[k] - level) <= front.tolerance[k]);
  if (atHand) return atHand;
  const limits = [Infinity, Infinity].with(
    k,
    Math.max(level, limitReachedBy(oracle.problem, by, k)),
  );
  const found = await oracle.minimizeFeasible({ weights: [1, 1].with(k, 0), limits });
  front.add(found);
  return found;
}

/** §4: each solution that cuts the line is given its own segment first. */
export async function recursiveLoop(
  scene: Scene,
  box: Box,
  anchor: FloatSolution,
  ancestors: readonly Line[] = [],
): Promise<Span[]> {
  const line = await Line.through(scene, anchor, box);
  if (!line) return [spanAt(anchor)];
  line.openAtCorners();
  for (const ancestor of ancestors) line.trimBy(ancestor);
  const spans = [spanAt(anchor)], nearest = [box.east, box.west];
  const distance = (solution: FloatSolution): number =>
    Math.abs(scene.placeOf(solution) - scene.placeOf(anchor));
  for (let better; (better = await line.findBetter());) {
    const k = line.sideOf(better);
    const part = k === 0 ? { west: anchor, east: nearest[0] } : { west: nearest[1], east: anchor };
    const found = await recursiveLoop(scene, part, better, [...ancestors, line]);
    spans.push(...found);
    nearest[k] = found.map(({ west, east }) => k === 0 ? west : east)
      .reduce((a, b) => distance(b) < distance(a) ? b : a);
    line.cut(k, nearest[k], better);
  }
  await searchOpenEnds(scene, line);
  return [line.span, ...spans];
}
