// A strict limit passes over a strip one step wide, which the paper leaves unsearched. Minimising
// across the strip needs no step in that direction, so only its corner stays out of reach.
import type { Pair } from "../../../frontier/pareto-tree/mod.ts";
import { mix } from "../../../frontier/pareto-tree/piece.ts";
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import type { Line } from "./line.ts";
import type { Scene } from "./scene.ts";

/**
 * Searches below `corner`, where nothing beats it in objective k by more than a step. `first` is a
 * solution whose slice may lead into the strip.
 */
export async function searchStrip(
  scene: Scene,
  k: number,
  corner: Pair,
  first?: FloatSolution,
): Promise<void> {
  if (scene.isWhole[k]) return;
  const along = 1 - k, weights = [0, 0].with(k, 1);
  for (let found = first, level = corner[along];;) {
    if (found) {
      scene.front.add(found);
      const chain = await scene.addSlice(found, corner);
      level = Math.min(level, found.point[along], leastOn(chain, k, corner[k]));
    }
    level -= scene.steps[along];
    const limits = [Infinity, Infinity].with(along, level);
    found = await scene.oracle.minimize({ weights, limits });
    if (!found || found.point[k] >= corner[k] - scene.front.tolerance[k]) return;
  }
}

export async function searchOpenEnds(scene: Scene, line: Line): Promise<void> {
  for (const [k, { open }] of line.ends.entries()) {
    if (open) await searchStrip(scene, k, line.endAt(k).point);
  }
}

/** The least that the other objective can be on a chain, while objective k is within a limit. */
function leastOn(chain: readonly FloatSolution[], k: number, limit: number): number {
  const points = (k === 0 ? chain : chain.toReversed()).map(({ point }) => point);
  const place = points.findLastIndex((point) => point[k] <= limit);
  if (place < 0) return Infinity;
  const [inside, beyond] = points.slice(place);
  if (!beyond) return inside[1 - k];
  return mix(inside[1 - k], beyond[1 - k], (limit - inside[k]) / (beyond[k] - inside[k]));
}
