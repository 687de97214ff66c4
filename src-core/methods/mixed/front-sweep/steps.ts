// Proves a short stretch of the front with one MILP, which any solver can take: is there a solution
// in the box below it, and under its chord?
import type { Envelope } from "../../../frontier/envelope.ts";
import type { Pair } from "../../../frontier/pareto-tree/mod.ts";
import type { CheckedFloatOracle } from "../../../oracle/float/checked-oracle.ts";
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import { Halt } from "../../../oracle/halt.ts";
import { Slices } from "../slices.ts";
import type { Proof } from "./proof.ts";
import type { Span } from "./stretches.ts";
import type { Assignment } from "./sweeps.ts";

/** A rise of this much height per place is a level stretch in the second objective, up to rounding. */
const LEVEL = 0.5 - 1e-6;
/** A chord passes no more corners than this, since each one more is tried against all before it. */
const MOST_CORNERS = 200;

export class Steps {
  readonly #slices: Slices;

  constructor(
    private readonly oracle: CheckedFloatOracle,
    private readonly proof: Proof,
    private readonly isAlone: () => boolean,
  ) {
    this.#slices = new Slices(oracle, proof.front.tolerance);
  }

  /** Starts at the west end of a free span. */
  assign(free: Span, slack: number): Assignment {
    const span = { from: free.from, to: chordEnd(this.proof.envelope(free), free, slack / 2) };
    return { span, run: () => this.#step(span, slack) };
  }

  async #step(span: Span, slack: number): Promise<number> {
    const { proof } = this, { diagonal, frame: { rough, units }, stretches } = proof;
    const { from, to } = span, before = proof.envelope(span);
    // Drawn in, so that the solutions which bound it lie outside.
    const inset = Math.max(slack / 2, rough);
    const [west, east] = [from, to].map((place) =>
      diagonal.pointAt(place, before.heightAt(place) - inset)
    );
    const slope = (before.heightAt(to) - before.heightAt(from)) / (to - from);
    const share = Math.min(1, Math.max(0, 0.5 - slope));
    const weights = [share, 1 - share].map((weight, k) => weight / units[k]);
    const best = await this.oracle.minimize({ weights, limits: [east[0], west[1]] });
    if (!best) return stretches.prove(span, slack);

    const [x, y] = best.point,
      [bestPlace, bestHeight] = [diagonal.place(x, y), diagonal.height(x, y)];
    proof.add({ from: best, to: best });
    await this.#addSlice(best, [east[0], west[1]]);
    const after = proof.envelope(span);
    const places = [from, to, ...after.places.filter((place) => place > from && place < to)];
    const depthAt = (place: number): number =>
      after.heightAt(place) - bestHeight - (0.5 - share) * (place - bestPlace);
    if (places.every((place) => depthAt(place) <= slack + rough)) {
      return stretches.prove(span, slack);
    }
    const nearest = Math.min(to, Math.max(from, bestPlace));
    if (after.heightAt(nearest) < before.heightAt(nearest) - rough / 4) return 0;
    throw new Halt("solver-fault", "the solver's tolerance is too coarse for this frontier");
  }

  /** Beside sweeps, a whole slice would take more LPs than the step is worth. */
  async #addSlice(member: FloatSolution, limits: Pair): Promise<void> {
    const chain = await this.#slices.chain(member, this.isAlone() ? [Infinity, Infinity] : limits);
    chain.forEach((to, i) => this.proof.add({ from: chain[Math.max(0, i - 1)], to }));
  }
}

/** Where a step ends: after one edge or one stair, or as far on as the corners keep near the chord. */
function chordEnd(envelope: Envelope, { from, to }: Span, spread: number): number {
  const { places, heights } = envelope, first = envelope.cornerAfter(from);
  const slopeTo = (corner: number): number =>
    (heights[corner] - heights[corner - 1]) / (places[corner] - places[corner - 1]);
  let last = slopeTo(first) > LEVEL && slopeTo(first + 1) < -LEVEL ? first + 1 : first;
  const start = envelope.heightAt(from);
  for (; spread > 0 && places[last] < to && last - first < MOST_CORNERS; last++) {
    const end = Math.min(to, places[last + 1]),
      slope = (envelope.heightAt(end) - start) / (end - from);
    const offsets = places.slice(first, last + 1)
      .map((place, i) => heights[first + i] - start - slope * (place - from));
    if (Math.max(0, ...offsets) - Math.min(0, ...offsets) > spread) break;
  }
  return Math.min(to, places[last]);
}
