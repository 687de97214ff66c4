// The convex problem over a box with its integers relaxed, solved by cutting planes. Unlike the oracle's
// search it never narrows the objectives, so its multipliers prove a half-space for the whole box.
import { type Box, Ranges } from "../../../model/nonlinear/ranges.ts";
import { tighten } from "../../../model/nonlinear/tightening.ts";
import type { NonlinearOracle } from "../../../oracle/nonlinear/oracle.ts";
import type { HalfSpace } from "../../../oracle/nonlinear/relaxation.ts";
import { type Aim, type Solution, valueOf } from "../../../oracle/nonlinear/task.ts";

export type Relaxed = {
  /** Proven, however the solve ended. Infinity if the box holds no solution. */
  readonly bound: number;
  /** The best verified solution that rounding the integers has given. */
  readonly best?: Solution;
  /** Only for a ray. */
  readonly halfSpace?: HalfSpace;
};

const MOST_ROUNDS = 60;
/** A solve ends after so many rounds in a row that each gain less than this share of its gap. */
const STALL = { rounds: 2, gain: 0.1 };
const TIGHTENING_ROUNDS = 5;

export class RelaxedBox {
  readonly hasFreeIntegers: boolean;

  private constructor(private readonly oracle: NonlinearOracle, readonly ranges: Ranges) {
    this.hasFreeIntegers = oracle.branching.integers.some((j) => ranges.width(j) > 0);
  }

  /** Undefined if intervals show that the box holds no solution. */
  static over(oracle: NonlinearOracle, box?: Box): RelaxedBox | undefined {
    const { graph, ranges: root, linkedTape } = oracle.problem, ranges = new Ranges(graph, root);
    for (let j = 0; box && j < graph.variableCount; j++) {
      if (!ranges.narrow(j, box.lower[j], box.upper[j])) return undefined;
    }
    const isOpen = tighten(ranges, linkedTape, TIGHTENING_ROUNDS);
    return isOpen ? new RelaxedBox(oracle, ranges) : undefined;
  }

  /** `known` is a solution in the box that is about optimal, which spares the local solver. */
  async minimize(aim: Aim, gap: number, known?: Solution): Promise<Relaxed> {
    const { relaxation, verifier, local, pacer } = this.oracle;
    let [bound, best, isSolvedLocally] = [-Infinity, known, known !== undefined];
    const offer = (found: Solution | undefined): void => {
      if (found && !(best && valueOf(aim, best.point) <= valueOf(aim, found.point))) best = found;
    };
    pacer.solves++;
    relaxation.aimAt(aim);
    relaxation.confine(this.ranges);
    for (let round = 0, idleRounds = 0; round < MOST_ROUNDS; round++) {
      if (pacer.isDue) await pacer.pause();
      const previous = bound;
      bound = Math.max(bound, relaxation.solve());
      if (bound === Infinity) return { bound };
      offer(verifier.solutionAt(relaxation.values));
      if (best && valueOf(aim, best.point) - bound <= gap) break;
      idleRounds = bound - previous < STALL.gain * gap ? idleRounds + 1 : 0;
      const hasCuts = idleRounds < STALL.rounds && relaxation.separate();
      // The optimum of an outer approximation is seldom feasible, so a local solve moves it inside.
      if (!isSolvedLocally && (!hasCuts || (round > 0 && !this.hasFreeIntegers))) {
        isSolvedLocally = true;
        offer(local.minimize(aim, relaxation.values, { box: this.ranges, gap }));
        if (best && valueOf(aim, best.point) - bound <= gap) break;
        if (best && !this.hasFreeIntegers) {
          relaxation.addTangents(best.values);
          continue;
        }
      }
      if (!hasCuts) break;
    }
    return { bound, best, halfSpace: "weights" in aim ? undefined : relaxation.halfSpace() };
  }
}
