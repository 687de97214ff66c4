// Optimises over a piecewise linear relaxation. That is a MILP with a choice of cell for each term. The
// choice is made by branching at breakpoints, which needs no binaries, however many pieces there are.
import type { Ranges } from "../../../model/nonlinear/ranges.ts";
import { Branching, type Split } from "../../../oracle/nonlinear/branching.ts";
import { LocalSearch } from "../../../oracle/nonlinear/local-search.ts";
import { NonlinearOracle } from "../../../oracle/nonlinear/oracle.ts";
import type { Bracket, Solution, Task } from "../../../oracle/nonlinear/task.ts";
import { Verifier } from "../../../oracle/nonlinear/verifier.ts";
import { Envelopes } from "./envelopes.ts";

/** How far a split is moved from the optimum towards the middle, so that both parts lose cells. */
const CENTRING = 0.35;

export class PiecewiseMilp extends NonlinearOracle {
  override readonly verifier: Verifier = new CellVerifier(this);
  override readonly branching: Branching = new CellBranching(this);
  override readonly local: LocalSearch = new NoLocalSearch(this.problem, this.verifier);
  readonly #levels = new Map<number, Envelopes>();
  /** Those of the task in hand. */
  envelopes: Envelopes = this.envelopesOf(1);

  envelopesOf(pieces: number): Envelopes {
    if (!this.#levels.has(pieces)) this.#levels.set(pieces, new Envelopes(this.problem, pieces));
    return this.#levels.get(pieces)!;
  }

  /**
   * The bound holds for the problem itself. `best` is a point of the relaxation, and no solution.
   * @throws {Halt}
   */
  minimizeRelaxed(task: Task, pieces: number): Promise<Bracket> {
    this.envelopes = this.envelopesOf(pieces);
    return this.minimize(task);
  }
}

/** Accepts the linear program's optimum once it lies within every envelope. */
class CellVerifier extends Verifier {
  constructor(private readonly milp: PiecewiseMilp) {
    super(milp.problem);
  }

  override solutionAt(): Solution | undefined {
    const { relaxation: { values }, envelopes, problem } = this.milp;
    if (!envelopes.admitsAll(values)) return undefined;
    return { values: this.rounded(values), point: problem.objectives.map((node) => values[node]) };
  }

  /** The linear program has kept the limits. */
  override keeps(): boolean {
    return true;
  }
}

class CellBranching extends Branching {
  constructor(private readonly milp: PiecewiseMilp) {
    super(milp.problem, milp.relaxation);
  }

  /** At a breakpoint of the term outside its envelope that weighs most, on the bound and in itself. */
  override inSpace(ranges: Ranges): Split | undefined {
    const { relaxation, envelopes, problem } = this.milp;
    const options = relaxation.breaches().flatMap((breach) => {
      const { node, amount, price } = breach;
      const split = !envelopes.admits(breach, relaxation.values) && this.#splitOf(node, ranges);
      const share = amount / problem.ranges.width(node) || 0;
      return split ? [{ split, effect: amount * price, share }] : [];
    });
    if (options.length === 0) return undefined;
    const effects = options.reduce((sum, { effect }) => sum + effect, 0) || 1;
    const shares = options.reduce((sum, { share }) => sum + share, 0) || 1;
    const score = ({ effect, share }: typeof options[0]): number =>
      effect / effects + 0.25 * share / shares;
    return options.reduce((a, b) => score(a) >= score(b) ? a : b).split;
  }

  /** Of the operand that has the most cells left. */
  #splitOf(term: number, ranges: Ranges): Split | undefined {
    const { relaxation: { values }, envelopes: { grid }, problem } = this.milp;
    const { graph: { nodes }, ranges: root } = problem;
    const shareLeft = (node: number): number => ranges.width(node) / root.width(node) || 0;
    for (const node of nodes[term].operands.toSorted((a, b) => shareLeft(b) - shareLeft(a))) {
      const range = ranges.at(node), value = values[node];
      const aim = value + CENTRING * (range.lower / 2 + range.upper / 2 - value);
      const at = grid.breakpointNear(node, aim, range);
      if (at !== undefined) return { node, value, below: at, above: at + +nodes[node].isWhole };
    }
    return undefined;
  }
}

/** Solutions of the problem itself are the business of the scheme, not of its MILP. */
class NoLocalSearch extends LocalSearch {
  override minimize(): undefined {}
  override restore(): undefined {}
}
