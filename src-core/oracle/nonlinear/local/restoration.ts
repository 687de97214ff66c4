// Finds a feasible point near a given one, by Newton steps of least norm. Where the tangents
// contradict each other, the broken rows become elastic: a damped least-squares step mends them.
import { Iterate, withinBounds } from "./iterate.ts";
import type { Linearization } from "./linearization.ts";

const MOST_STEPS = 60;
/** A step that leaves this share of the squared excesses is slow, and a few end the search. */
const SLOW = { share: 0.97, mostSteps: 3 } as const;
/** How many units from a bound or zero a value is tried there, when nothing else helps. */
const DUST = 1e-9;
/** The share of the box by which a stuck point is moved, as it may sit on a saddle or a crest. */
const JOLT = 0.02;

export class Restoration {
  readonly #tangents: Linearization;
  readonly #trial: Iterate;
  readonly #other: Iterate;
  readonly #gradient: Float64Array;
  #hessian: Float64Array | undefined;

  constructor(tangents: Linearization) {
    this.#tangents = tangents;
    this.#trial = new Iterate(tangents.program);
    this.#other = new Iterate(tangents.program);
    this.#gradient = new Float64Array(tangents.free.length);
  }

  /** Moves `point`, and says whether it has become feasible. */
  restore(point: Iterate, isOver?: () => boolean): boolean {
    if (point.worst === 0) return true;
    if (!point.enterDomain(false)) return false;
    if (this.#descend(point, isOver) || this.#sweepDust(point)) return true;
    if (isOver?.()) return false;
    const jolted = new Iterate(this.#tangents.program);
    jolted.scatter(point.x, JOLT, 0);
    if (jolted.worst === Infinity) return false;
    if (!this.#descend(jolted, isOver) && !this.#sweepDust(jolted)) return false;
    point.copy(jolted);
    return true;
  }

  #descend(point: Iterate, isOver?: () => boolean): boolean {
    const tangents = this.#tangents;
    for (let steps = 0, slowSteps = 0; steps < MOST_STEPS && point.worst > 0; steps++) {
      // The first steps are always taken: they rescue the work of a search that was cut short.
      if (steps >= 3 && isOver?.()) break;
      point.evaluate();
      tangents.differentiate(point);
      const before = this.#squaredExcess(point);
      const isMoved = this.#solveNewton(point) && this.#search(point, before, 5) ||
        this.#solveElastic(point, before) && this.#search(point, before, 20);
      if (!isMoved) break;
      point.copy(this.#trial);
      const isSlow = this.#squaredExcess(point) > SLOW.share * before;
      if (isSlow && ++slowSteps >= SLOW.mostSteps) break;
    }
    return point.worst === 0;
  }

  #solveNewton(point: Iterate): boolean {
    const { solver } = this.#tangents;
    this.#tangents.aimFrom(point);
    solver.useIdentity();
    return solver.solve(this.#gradient.fill(0));
  }

  #solveElastic(point: Iterate, squaredExcess: number): boolean {
    const { solver, rows: { starts, columns, entries } } = this.#tangents;
    const gradient = this.#gradient.fill(0), n = gradient.length;
    const hessian = (this.#hessian ??= new Float64Array(n * n)).fill(0);
    for (let row = 1; row < point.excesses.length; row++) {
      if (point.excesses[row] === 0) continue;
      const wanted = solver.lower[row] > 0 ? solver.lower[row] : solver.upper[row];
      this.#tangents.addRow(row, -wanted, gradient);
      for (let a = starts[row]; a < starts[row + 1]; a++) {
        for (let b = starts[row]; b < starts[row + 1]; b++) {
          hessian[columns[a] * n + columns[b]] += entries[a] * entries[b];
        }
      }
      solver.lower[row] = -Infinity;
      solver.upper[row] = Infinity;
    }
    const damping = 1e-10 + 0.01 * Math.min(1, Math.sqrt(squaredExcess));
    return solver.useHessian(hessian, damping) && solver.solve(gradient);
  }

  /** Leaves in the trial point a share of the solver's step that lessens the excesses. */
  #search(point: Iterate, before: number, mostTrials: number): boolean {
    const tangents = this.#tangents, step = tangents.solver.solution, trial = this.#trial;
    for (let trials = 0, share = 1; trials < mostTrials; trials++, share *= 0.3) {
      if (!tangents.advance(point, step, share, trial)) return false;
      const after = this.#squaredExcess(trial);
      if (!(after < (1 - 1e-4 * share) * before)) continue;
      // At a double root, as where two rows touch, Newton's step goes only half of the way.
      const mayBeHalfway = share === 1 && after > 0.03 * before && after < 0.1 * before;
      if (mayBeHalfway && tangents.advance(point, step, 2, this.#other)) {
        if (this.#squaredExcess(this.#other) < 0.01 * after) trial.copy(this.#other);
      }
      return true;
    }
    return false;
  }

  #squaredExcess({ excesses }: Iterate): number {
    const { lengths } = this.#tangents;
    let sum = 0;
    for (let row = 1; row < lengths.length; row++) sum += (excesses[row] / lengths[row]) ** 2;
    return sum;
  }

  /** A row whose terms all vanish holds only once they are exactly zero. */
  #sweepDust(point: Iterate): boolean {
    const { free, units, program: { lower, upper } } = this.#tangents, trial = this.#trial;
    trial.x.set(point.x);
    free.forEach((j, column) => {
      trial.x[j] = withinBounds(point.x[j], lower[j], upper[j], DUST * units[column]);
    });
    trial.evaluate();
    if (trial.worst === 0) point.copy(trial);
    return trial.worst === 0;
  }
}
