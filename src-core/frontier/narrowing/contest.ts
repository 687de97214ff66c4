// Which candidate has the least weighted loss. A loss runs from 0 at a goal's best to 1 at its worst.

/** One per goal, none negative, summing to 1. */
export type Weights = readonly number[];
export type Losses = readonly number[];

/** Weighted losses closer than this are a tie. */
export const TIE = 1e-11;

const LEAF_SIZE = 8;
/** Among more candidates, building the tree would hold up the window, so each is looked at in turn. */
const MOST_INDEXED = 10_000;

/** A k-d tree: no candidate in a node has less loss than its `ideal`. */
type Node = { ideal: number[]; members: number[]; halves?: [Node, Node] };

export function weighted(weights: Weights, losses: Losses): number {
  let sum = 0;
  for (let k = 0; k < weights.length; k++) sum += weights[k] * losses[k];
  return sum;
}

export const evenly = (count: number): number[] => Array(count).fill(1 / count);

/** Candidates are known by their place in `losses`, which must not be empty. */
export class Contest {
  /** Whether thousands of winners can be found in a moment. */
  readonly isIndexed: boolean;
  readonly #root: Node;

  constructor(readonly losses: readonly Losses[]) {
    const members = losses.map((_, i) => i);
    this.isIndexed = losses.length <= MOST_INDEXED;
    this.#root = this.isIndexed ? this.#node(members, 0) : { ideal: [], members };
  }

  get goalCount(): number {
    return this.losses[0].length;
  }

  /** With `except`, the best of the others, or −1 if there is none. */
  winner(weights: Weights, except: number = -1): number {
    let winner = -1, least = Infinity;
    const visit = ({ members, halves }: Node): void => {
      for (const member of members) {
        const loss = weighted(weights, this.losses[member]);
        if (loss < least && member !== except) [winner, least] = [member, loss];
      }
      if (!halves) return;
      const first = weighted(weights, halves[0].ideal), second = weighted(weights, halves[1].ideal);
      if (Math.min(first, second) < least) visit(halves[+(second < first)]);
      if (Math.max(first, second) < least) visit(halves[+(second >= first)]);
    };
    visit(this.#root);
    return winner;
  }

  /** The best `count`, in order. Of those that tie, the earlier comes first. */
  leaders(weights: Weights, count: number): number[] {
    const leaders: { candidate: number; loss: number }[] = [];
    this.losses.forEach((own, candidate) => {
      const loss = weighted(weights, own);
      if (leaders.length === count && loss >= leaders[count - 1].loss) return;
      leaders.splice(leaders.findLastIndex((other) => other.loss <= loss) + 1, 0, {
        candidate,
        loss,
      });
      if (leaders.length > count) leaders.pop();
    });
    return leaders.map(({ candidate }) => candidate);
  }

  /** How far a candidate is behind another. */
  lag(weights: Weights, candidate: number, other: number): number {
    return weighted(weights, this.losses[candidate]) - weighted(weights, this.losses[other]);
  }

  #node(members: number[], depth: number): Node {
    const { losses } = this;
    if (members.length <= LEAF_SIZE) {
      return { ideal: idealOf(members.map((member) => losses[member])), members };
    }
    const k = depth % this.goalCount, middle = members.length >> 1;
    members.sort((a, b) => losses[a][k] - losses[b][k]);
    const [low, high] = [members.slice(0, middle), members.slice(middle)]
      .map((half) => this.#node(half, depth + 1));
    return { ideal: idealOf([low.ideal, high.ideal]), members: [], halves: [low, high] };
  }
}

function idealOf(losses: readonly Losses[]): number[] {
  return losses[0].map((_, k) => Math.min(...losses.map((own) => own[k])));
}
