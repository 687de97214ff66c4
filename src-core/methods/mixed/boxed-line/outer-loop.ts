// One step of the outer loop: settles part of a box, and returns the boxes that are left of it.
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import { type Box, idealOf, nadirOf } from "../boxes.ts";
import { dot, normalOf, sliceOf } from "../linear-front.ts";
import { without } from "../no-good.ts";
import { lexicographic, lexicographicFeasible } from "../opening.ts";
import type { InnerLoop } from "./inner-loops.ts";
import type { Scene, Span } from "./scene.ts";
import { searchStrip } from "./strips.ts";

export type Variant = { readonly innerLoop: InnerLoop; readonly triesSameSlice: boolean };

export async function visit(scene: Scene, box: Box, variant: Variant): Promise<Box[]> {
  const [ideal, nadir] = [idealOf(box), nadirOf(box)];
  const thin = scene.steps.findIndex((step, k) => nadir[k] - ideal[k] <= step);
  if (thin >= 0) {
    const [first, last] = thin === 0 ? [box.west, box.east] : [box.east, box.west];
    await scene.addSlice(last, nadir);
    await searchStrip(scene, thin, nadir, first);
    return [];
  }
  const isOneSlice = variant.triesSameSlice && scene.slices.areSame(box.west, box.east);
  const spans = await (isOneSlice ? searchBelowChord : split)(scene, box, variant.innerLoop);
  return scene.boxesAround(spans, box);
}

/** §3.2: the split line meets a segment, or passes through a vertical gap. */
async function split(scene: Scene, box: Box, innerLoop: InnerLoop): Promise<Span[]> {
  const { oracle, front } = scene, height = (box.west.point[1] + box.east.point[1]) / 2;
  const below = await lexicographicFeasible(oracle, 0, { limits: [Infinity, height] });
  front.add(below);
  if (height - below.point[1] <= front.tolerance[1]) return await innerLoop(scene, box, below);

  const limit = below.point[0] - scene.steps[0];
  const found = limit > box.west.point[0]
    ? await lexicographic(oracle, 1, { limits: [limit, Infinity] })
    : undefined;
  const above = found ?? box.west;
  front.add(above);
  await searchStrip(scene, 0, [below.point[0], above.point[1]], above);
  return [{ west: above, east: below }];
}

/** §5.2: the corners share their slice, which is all of the box unless another dips below the chord. */
async function searchBelowChord(scene: Scene, box: Box, innerLoop: InnerLoop): Promise<Span[]> {
  const { oracle, front } = scene, { problem } = oracle, { west, east } = box;
  const weights = normalOf(west.point, east.point), limits = nadirOf(box);
  const optima = await Promise.all(
    without(problem, {}, west.values).map((part) => oracle.minimize({ ...part, weights, limits })),
  );
  const cost = ({ point }: FloatSolution): number => dot(weights, point);
  const [rival] = optima.filter((optimum) => optimum !== undefined).sort((a, b) =>
    cost(a) - cost(b)
  );
  if (!rival || !scene.isBelow(weights, west.point, rival.point)) {
    await scene.addSlice(west, limits);
    return [box];
  }
  const own = { ...sliceOf(problem, west.values), weights, limits: rival.point };
  const anchor = await oracle.minimize(own) ?? rival;
  front.add(anchor);
  return await innerLoop(scene, box, anchor);
}
