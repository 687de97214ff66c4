// A tree grows exponentially with its zones' depth, so good solutions are wanted before a proof is
// tried. A trial searches only within some reach of the relaxation's bound. The reach grows while
// trials fail, and is remembered for the next zones.

const FIRST_REACH = 1e-4;
/** A trial that would reach this close to the zone's corner is not worth its cost. */
const WORTHWHILE_RATIO = 1.5;
/** In steps. The tip of a zone that is any smaller seldom holds a whole point. */
const LEAST_REACH = 1.4;
const GROWTH = 1.5;
const AFTER_SUCCESS = 0.9;
const AFTER_FAILURE = 1.2;
/** A trial with less work than this says nothing about how the trees grow. */
const CHEAP_WORK = 2e6;

export class Trials {
  #usualReach = 0;
  #growth = GROWTH;
  #startedAt = 0;
  #lastWork = 0;

  /** The reach of the next trial for a zone of this depth, or 0 if the proof itself is due. */
  begin(depth: number, oneStep: number, failedReach: number, clock: number): number {
    this.#usualReach = Math.max(this.#usualReach || FIRST_REACH * depth, LEAST_REACH * oneStep);
    const reach = failedReach > 0 ? failedReach * this.#growth : this.#usualReach;
    this.#startedAt = clock;
    return depth > WORTHWHILE_RATIO * reach ? reach : 0;
  }

  end(succeeded: boolean, clock: number): void {
    const work = clock - this.#startedAt;
    // Where the rules and not the reach limit the tree, each trial would repeat the last.
    const repeats = !succeeded && work > CHEAP_WORK && work < GROWTH * this.#lastWork;
    this.#growth = repeats ? this.#growth ** 2 : GROWTH;
    this.#lastWork = succeeded ? 0 : work;
    this.#usualReach *= succeeded ? AFTER_SUCCESS : AFTER_FAILURE;
  }
}
