// Shares a thread between the tree and HiGHS by their record. The tree starts alone. If it is not
// done by then HiGHS starts, and lends it time from inside its own search, so neither ever restarts.
import type { Answer, Query } from "./oracle.ts";
import type { Minimisation } from "./tree/minimisation.ts";

/** Wins move the lead by one. The tree gets 2^lead times HiGHS's time. */
const LARGEST_LEAD = 3;
const FIRST_HEAD_START_MS = 400;
/** While the tree leads, it starts alone for this many times its usual winning time. */
const HEAD_START_FACTOR = 8;
/** A tree that keeps losing sits out this many solves, since setting it up also takes time. */
const REST = 7;

export class Race {
  #lead = 0;
  #usualWinMs = 0;
  #resting = 0;

  /** Whether the tree should enter the next race at all. */
  admitsTree(): boolean {
    return this.#resting-- <= 0;
  }

  async run(
    tree: Minimisation,
    query: Query,
    rival: (query: Query) => Promise<Answer>,
  ): Promise<Answer> {
    const started = performance.now(), deadline = started + 1000 * query.seconds;
    const headStart = this.#lead < 0
      ? 0
      : Math.max(FIRST_HEAD_START_MS, HEAD_START_FACTOR * this.#usualWinMs);
    tree.advance(Math.min(deadline, started + headStart), query.isAbandoned);
    let treeMs = performance.now() - started;
    const isOver = (): boolean => tree.state === "finished" || query.isAbandoned?.() === true;

    if (!isOver() && performance.now() < deadline) {
      const answer = await rival({
        ...query,
        start: tree.best?.values ?? query.start,
        seconds: Math.max(0, deadline - performance.now()) / 1000,
        isAbandoned: () => {
          const now = performance.now();
          const owed = 2 ** this.#lead * (now - started - treeMs) - treeMs;
          if (owed > 0) tree.advance(Math.min(deadline, now + owed), query.isAbandoned);
          treeMs += performance.now() - now;
          return isOver();
        },
      });
      if (answer.status === "doubt") tree.advance(deadline, query.isAbandoned);
      if (tree.state !== "finished") {
        this.#lead = Math.max(-LARGEST_LEAD, this.#lead - 1);
        if (this.#lead === -LARGEST_LEAD) this.#resting = REST;
        return answer.status === "time-limit" && !answer.values ? answerOf(tree) : answer;
      }
    }
    this.#lead = Math.min(LARGEST_LEAD, this.#lead + 1);
    this.#usualWinMs += (treeMs - this.#usualWinMs) / 4;
    return answerOf(tree);
  }
}

export function answerOf({ state, best }: Minimisation): Answer {
  if (state !== "finished") return { status: "time-limit", values: best?.values };
  return best
    ? { status: "optimal", values: best.values, dualBound: BigInt(best.cost) }
    : { status: "infeasible" };
}
