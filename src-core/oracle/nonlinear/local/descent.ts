// Sequential quadratic programming after Han and Powell: a line search on the cost plus a penalty
// for each broken row, with a second-order correction so that curved rows do not block full steps.
import { Curvature } from "./curvature.ts";
import { Iterate } from "./iterate.ts";
import { largestOf, type Linearization } from "./linearization.ts";
import { Restoration } from "./restoration.ts";

export type LocalSettings = {
  mostIterations?: number;
  /** Of the cost, absolute: stop once a step promises less. */
  gap?: number;
  isOver?: () => boolean;
};

/** The share of the promised gain that a step must deliver. */
const SUFFICIENT_GAIN = 1e-4;
/** Gains below this share of the terms involved are rounding. */
const COST_NOISE = 1e-14;
/** The least curvature, as a share of the slope: with less, the quadratic solver loses digits. */
const LEAST_CURVATURE = 1e-9;
/** Over this many units, the slope that is left at the end gains less than the gap. */
const LEVEL_REACH = 0.003;
const MOST = { trials: 25, setbacks: 4, idleSteps: 4 } as const;

export class Descent {
  readonly #tangents: Linearization;
  readonly #gap: number;
  readonly #isOver?: () => boolean;
  readonly #point: Iterate;
  readonly #trial: Iterate;
  readonly #curvature: Curvature;
  readonly #gradient: Float64Array;
  readonly #step: Float64Array;
  readonly #change: Float64Array;
  /** Both per unit of the program's own rows. */
  readonly #multipliers: Float64Array;
  readonly #penalties: Float64Array;
  #restoration: Restoration | undefined;
  #iterationsLeft: number;
  #best: Float64Array | undefined;
  #bestCost = Infinity;

  constructor(tangents: Linearization, start: Float64Array, settings: LocalSettings) {
    const { program, free: { length: size } } = tangents;
    this.#tangents = tangents;
    this.#gap = settings.gap ?? 0;
    this.#isOver = settings.isOver;
    this.#iterationsLeft = settings.mostIterations ?? 150 + 3 * size;
    this.#point = new Iterate(program);
    this.#trial = new Iterate(program);
    this.#curvature = new Curvature(size);
    this.#gradient = new Float64Array(size);
    this.#step = new Float64Array(size);
    this.#change = new Float64Array(size);
    this.#multipliers = new Float64Array(program.rows.length);
    this.#penalties = new Float64Array(program.rows.length);
    this.#point.moveTo(start);
    this.#remember(this.#point);
  }

  /** The best feasible point met, else the last point. */
  get result(): Float64Array {
    return this.#best ?? this.#point.x;
  }

  /** Descends from the result so far, in the tangents' present units. */
  run(): void {
    if (this.#best) this.#point.moveTo(this.#best);
    else this.#point.evaluate();
    if (!this.#point.enterDomain(true)) {
      this.#restore();
      return;
    }
    this.#remember(this.#point);
    for (let setbacks = 0; setbacks < MOST.setbacks; setbacks++) {
      const end = this.#iterate();
      const wasFeasible = this.#point.worst === 0;
      const reached = this.#merit(this.#point), slack = this.#gap + 1e-9 * this.#termSize();
      if (!this.#restore() || this.#point.cost === Infinity) return;
      if (end === "done" && this.#point.cost <= reached + slack) return;
      if (wasFeasible && this.#curvature.isFresh) return;
      if (this.#iterationsLeft <= 0 || this.#isOver?.()) return;
      this.#point.evaluate();
    }
  }

  /** Starts with a new estimate of the curvature, at the point last evaluated. */
  #iterate(): "done" | "stuck" {
    const tangents = this.#tangents, point = this.#point;
    tangents.differentiate(point);
    const firstSlope = tangents.lengths[0];
    this.#curvature.reset(firstSlope);
    this.#penalties.fill(0);
    for (let idleSteps = 0; idleSteps < MOST.idleSteps;) {
      if (this.#iterationsLeft-- <= 0 || this.#isOver?.()) break;
      if (!this.#solveStep()) return "stuck";
      const noise = COST_NOISE * (this.#termSize() + 1e-8 * firstSlope);
      const penalty = this.#penalty(point), slope = tangents.solver.activity(0);
      const promise = penalty - slope * tangents.lengths[0];
      const stake = penalty + Math.abs(slope) * tangents.lengths[0];
      if (stake <= noise || stake <= this.#gap && this.#isLevel()) break;
      const before = point.cost + penalty;
      if (!this.#search(before, promise, noise)) {
        return stake <= Math.max(this.#gap, 1e4 * noise) ? "done" : "stuck";
      }
      idleSteps = before - this.#merit(this.#trial) <= 10 * noise ? idleSteps + 1 : 0;
      this.#accept();
    }
    return "done";
  }

  /** A step also promises little where the curvature is overrated, so the slope must agree. */
  #isLevel(): boolean {
    const { solver: { multipliers } } = this.#tangents, slopes = this.#change;
    slopes.set(this.#gradient);
    multipliers.forEach((multiplier, row) => this.#tangents.addRow(row, -multiplier, slopes));
    return LEVEL_REACH * largestOf(slopes) <= this.#gap;
  }

  #solveStep(): boolean {
    const tangents = this.#tangents, { solver, lengths } = tangents;
    const multipliers = this.#multipliers, penalties = this.#penalties;
    tangents.addRow(0, lengths[0], this.#gradient.fill(0));
    tangents.aimFrom(this.#point);
    const shift = LEAST_CURVATURE * largestOf(this.#gradient);
    if (!solver.useHessian(this.#curvature.matrix, shift)) return false;
    if (!solver.solve(this.#gradient)) return false;
    this.#step.set(solver.solution);
    for (let row = 1; row < lengths.length; row++) {
      multipliers[row] = solver.multipliers[row] / lengths[row];
      const needed = 1.5 * Math.abs(multipliers[row]);
      penalties[row] = Math.max(needed, (penalties[row] + needed) / 2);
    }
    return true;
  }

  /** Leaves an acceptable point in the trial point, evaluated last. */
  #search(before: number, promise: number, noise: number): boolean {
    const tangents = this.#tangents, point = this.#point, trial = this.#trial;
    if (!(promise > 0)) return false;
    for (let trials = 0, share = 1; trials < MOST.trials; trials++) {
      if (!tangents.advance(point, this.#step, share, trial)) return false;
      this.#remember(trial);
      const merit = this.#merit(trial), wanted = before - SUFFICIENT_GAIN * share * promise;
      if (merit <= wanted) return true;
      const isBlockedByRows = trials === 0 && trial.cost <= wanted && merit < Infinity;
      if (isBlockedByRows && this.#correct() && this.#merit(trial) <= wanted) return true;
      if (share * promise <= noise) return false;
      const parabola = share * promise / (2 * (merit - before + share * promise));
      share *= merit < Infinity ? Math.min(0.5, Math.max(0.1, parabola)) : 0.3;
    }
    return false;
  }

  #correct(): boolean {
    const tangents = this.#tangents, { solver } = tangents;
    tangents.correctFor(this.#point, this.#trial);
    return solver.solve(this.#gradient) &&
      tangents.advance(this.#point, solver.solution, 1, this.#trial);
  }

  #accept(): void {
    const { free, units } = this.#tangents, point = this.#point, trial = this.#trial;
    for (let column = 0; column < free.length; column++) {
      this.#step[column] = (trial.x[free[column]] - point.x[free[column]]) / units[column];
    }
    this.#change.fill(0);
    this.#addLagrangianGradient(-1);
    point.copy(trial);
    this.#remember(point);
    this.#tangents.differentiate(point);
    this.#addLagrangianGradient(1);
    this.#curvature.update(this.#step, this.#change);
  }

  #addLagrangianGradient(sign: number): void {
    const tangents = this.#tangents, { lengths } = tangents;
    tangents.addRow(0, sign * lengths[0], this.#change);
    for (let row = 1; row < lengths.length; row++) {
      tangents.addRow(row, -sign * this.#multipliers[row] * lengths[row], this.#change);
    }
  }

  #termSize(): number {
    const { sizes } = this.#point;
    let sum = sizes[0];
    for (let row = 1; row < sizes.length; row++) {
      sum += Math.abs(this.#multipliers[row]) * sizes[row];
    }
    return Number.isFinite(sum) ? sum : Math.abs(this.#point.cost);
  }

  #penalty({ excesses }: Iterate): number {
    let sum = 0;
    for (let row = 1; row < excesses.length; row++) sum += this.#penalties[row] * excesses[row];
    return sum;
  }

  #merit(point: Iterate): number {
    return point.worst < Infinity ? point.cost + this.#penalty(point) : Infinity;
  }

  #restore(): boolean {
    if (this.#point.worst === 0) return true;
    this.#restoration ??= new Restoration(this.#tangents);
    const isFeasible = this.#restoration.restore(this.#point, this.#isOver);
    this.#remember(this.#point);
    return isFeasible;
  }

  #remember({ x, cost, worst }: Iterate): void {
    if (worst > 0 || this.#best && cost >= this.#bestCost) return;
    (this.#best ??= new Float64Array(x.length)).set(x);
    this.#bestCost = cost;
  }
}
