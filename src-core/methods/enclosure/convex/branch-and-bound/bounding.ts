// The paper's Algorithm 3.2: half-spaces beneath a box's image, until a local upper bound is shown to
// lie above them all or none is left.
import type { Corner } from "../../../../frontier/enclosure/corner-tree.ts";
import type { LocalBounds } from "../../../../frontier/enclosure/local-bounds.ts";
import { magnitude } from "../../../../model/nonlinear/interval.ts";
import type { HalfSpace } from "../../../../oracle/nonlinear/relaxation.ts";
import type { Solution } from "../../../../oracle/nonlinear/task.ts";
import { ROW_TOLERANCE } from "../../../../tolerances.ts";
import type { EnclosureSearch } from "../../search.ts";
import { RelaxedBox } from "../relaxed-box.ts";
import type { DecisionBox } from "./bisection.ts";

/** A box, with what is proven about all its solutions. */
export type BoundedBox = DecisionBox & {
  readonly ideal: Corner;
  readonly halfSpaces: readonly HalfSpace[];
  /** Takes the place of `ideal` once that has proved too coarse for the enclosure. */
  raised?: LocalBounds;
};

/** How closely a solve ends, as a share of epsilon or of the box's image, whichever is smaller. */
const GAP = 0.05;
/** As a share of epsilon: the least by which an upper bound must be missed. */
const LEAST_MISS = 1e-5;

export const cornersOf = ({ ideal, raised }: BoundedBox): Corner[] => raised?.all() ?? [ideal];

export class Bounding {
  integerSolves = 0;

  constructor(private readonly search: EnclosureSearch, private readonly isFull: boolean) {}

  /** `floor` lies below the box's image. Undefined if the box holds no efficient decision. */
  async bound(box: DecisionBox, floor: Corner): Promise<BoundedBox | undefined> {
    const { search } = this, { oracle, problem: { objectives }, bounds: { epsilon } } = search;
    const relaxed = RelaxedBox.over(oracle, box);
    if (!relaxed) return undefined;
    const { ranges } = relaxed, halfSpaces: HalfSpace[] = [];
    const ideal = objectives.map((node, k) => Math.max(floor[k], ranges.lower[node]));
    const gap = GAP *
      Math.min(1, Math.max(...objectives.map((node, k) => ranges.width(node) / epsilon[k])));
    let hasSolution = false;
    const take = (solution: Solution | undefined): void => {
      if (solution) search.add(solution);
      hasSolution ||= solution !== undefined;
    };
    for (const k of ideal.keys()) {
      if (this.#uppersAbove(ideal).length === 0) return undefined;
      const weights = ideal.map((_, i) => +(i === k));
      const { bound, best } = await relaxed.minimize({ weights }, gap * epsilon[k]);
      if (bound === Infinity) return undefined;
      ideal[k] = Math.max(ideal[k], bound);
      take(best);
    }
    for (const upper of this.#uppersAbove(ideal)) {
      if (!liesWithin(upper, halfSpaces)) continue;
      const { bound, best, halfSpace } = await relaxed.minimize(
        { origin: upper, direction: epsilon },
        gap,
      );
      if (!halfSpace) return undefined;
      take(best);
      halfSpaces.push(halfSpace);
      if (bound > 0) continue;
      // With every integer fixed the solve adds only the solution that each kept box must hold.
      if (this.isFull && (relaxed.hasFreeIntegers || !hasSolution)) {
        const weights = this.#normalOf(halfSpace, ideal, upper);
        this.integerSolves++;
        const { bound: level, best } = await oracle.minimize({ weights, box, gap });
        if (level === Infinity) return undefined;
        take(best);
        halfSpaces.push({ weights, level });
        if (!liesWithin(upper, halfSpaces)) continue;
      }
      const [lower, top] = [ranges.lower, ranges.upper].map((ends) =>
        box.lower.map((_, j) => ends[j])
      );
      return { lower, upper: top, ideal, halfSpaces };
    }
    return undefined;
  }

  /** The postprocessing test: whether a local upper bound of today lies above the box's bounds. */
  survives(box: BoundedBox): boolean {
    return cornersOf(box).some((corner) =>
      this.#uppersAbove(corner).some((upper) => liesWithin(upper, box.halfSpaces))
    );
  }

  /**
   * A copy, with each raised by a margin. An efficient point often ties with an upper bound, and a
   * solution that is feasible only within the tolerance can pass it by a hair.
   */
  #uppersAbove(corner: Corner): Corner[] {
    const { problem: { objectives, ranges }, bounds } = this.search;
    const margins = objectives.map((node, k) =>
      Math.max(ROW_TOLERANCE * magnitude(ranges.at(node)), LEAST_MISS * bounds.epsilon[k])
    );
    return bounds.upper.above(corner.map((level, k) => level - margins[k]))
      .map((upper) => upper.map((level, k) => level + margins[k]));
  }

  /** There are no multipliers if one objective's own range ends the ray; then that one is the normal. */
  #normalOf({ weights }: HalfSpace, ideal: Corner, upper: Corner): number[] {
    if (weights.some((weight) => weight > 0)) return weights;
    const { epsilon } = this.search.bounds;
    const steps = ideal.map((level, k) => (level - upper[k]) / epsilon[k]);
    const binding = steps.indexOf(Math.max(...steps));
    return epsilon.map((edge, k) => k === binding ? 1 / edge : 0);
  }
}

function liesWithin(point: Corner, halfSpaces: readonly HalfSpace[]): boolean {
  return !halfSpaces.some(({ weights, level }) =>
    weights.reduce((sum, weight, k) => sum + weight * point[k], 0) < level
  );
}
