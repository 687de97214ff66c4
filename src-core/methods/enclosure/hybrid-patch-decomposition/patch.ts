// A patch: the convex problem that is left once the integers are fixed. It has lower bounds of its
// own, and shares the upper bounds with all others.
import { LocalBounds } from "../../../frontier/enclosure/local-bounds.ts";
import type { Box } from "../../../model/nonlinear/ranges.ts";
import { type EnclosureSearch, pointOn, polished, rayThrough } from "../search.ts";

export class Patch {
  isActive = true;

  private constructor(
    private readonly search: EnclosureSearch,
    private readonly box: Box,
    readonly lower: LocalBounds,
  ) {}

  /** From its ideal point. Undefined if it has no solution; the tangents that prove that are kept. */
  static async open(search: EnclosureSearch, box: Box): Promise<Patch | undefined> {
    const { oracle, bounds: { epsilon } } = search, ideal: number[] = [];
    for (const [k, edge] of epsilon.entries()) {
      const weights = epsilon.map((_, i) => +(i === k));
      const { bound } = await oracle.minimize({ weights, box, gap: edge / 4 });
      if (bound === Infinity) return undefined;
      ideal.push(Math.max(bound, search.bounds.frame.lower[k]));
    }
    return new Patch(search, box, new LocalBounds("lower", [ideal]));
  }

  /** Searches the widest open box of each lower bound. It retires if there is none, or none shrinks. */
  async sweep(gap: number): Promise<void> {
    const { search, box, lower: own } = this, { oracle, bounds } = search;
    this.isActive = false;
    for (const lower of own.all()) {
      const upper = own.has(lower) && bounds.widestUpper(lower);
      if (!upper) continue;
      const ray = rayThrough(lower, upper);
      const { bound, value, best } = await oracle.minimize({ ...ray, box, gap, cutoff: 1 });
      const isAdded = best !== undefined && value < 1 && search.add(polished(search, best));
      const isRaised = bounds.excludeBelow(pointOn(ray, bound), own);
      this.isActive ||= (isAdded || isRaised) && (bound > 0.1 || value < 0.9);
    }
  }
}
