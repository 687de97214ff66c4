// The linear relaxation of a quadratic problem over a box. Each square has a column, which cuts hold
// up. They are true everywhere, so they serve every node and subproblem. Its bounds allow for rounding.
import { type Domain, isFiniteLevel, type Level } from "../../model/integer-problem.ts";
import { down, productUp, up } from "../../model/nonlinear/interval.ts";
import { sumError } from "../../model/nonlinear/ranges.ts";
import type { Box } from "../exact/propagation.ts";
import { LinearProgram } from "../nonlinear/linear/program.ts";
import type { Terms } from "../nonlinear/linear/system.ts";
import type { Form, QuadraticProblem } from "./problem.ts";
import { type Squares, squaresOf } from "./squares.ts";

/** `column` stands for the square of `base`, which is a variable or a row with these terms. */
type Square = { readonly column: number; readonly base: number; readonly terms: Terms };

/** A form's row, whose value is within `error` of its level in the present box. */
type Stand = {
  readonly row: number;
  readonly linear: Terms;
  readonly squares: Squares;
  limit: number;
  error: number;
};

/** A cut must raise its square by this share of it. */
const LEAST_DEPTH = 1e-10;
/** Slack cuts are dropped once there are more than so many for each square. */
const CUTS_PER_SQUARE = 3;
/** Covers the rounding of a sum of positive floats. */
const GENEROUS = 1 + 1e-9;

export class QuadraticRelaxation {
  readonly #program: LinearProgram;
  readonly #squares: Square[] = [];
  /** The objectives, then the curved constraints. */
  readonly #stands: Stand[];
  #cuts: { readonly row: number; lastUsed: number }[] = [];
  #cost: Terms = { indices: [], values: [] };
  #solves = 0;

  constructor(private readonly problem: QuadraticProblem) {
    const { lower, upper, constraints, objectives, curvedConstraints } = problem;
    const forms = [...objectives, ...curvedConstraints], parts = forms.map(squaresOf);
    // A binary is its own square.
    const squared = new Set(
      parts.flatMap(({ variables, diagonal }) =>
        variables.filter((j, i) => diagonal[i] > 0 && (lower[j] < 0 || upper[j] > 1))
      ),
    );
    const rootCount = parts.reduce((count, { roots }) => count + roots.length, 0);
    const program = this.#program = new LinearProgram(lower.length + squared.size + rootCount);
    const addSquare = (base: number, terms: Terms): number => {
      const column = lower.length + this.#squares.length;
      this.#squares.push({ column, base, terms });
      return column;
    };
    const own = new Map([...squared].map((j) => [j, addSquare(j, { indices: [j], values: [1] })]));
    const addRow = (terms: Terms, from: number = -Infinity, to: number = Infinity): number =>
      program.addRow({ ...terms, constant: 0 }, from, to);

    for (const row of constraints) {
      const terms = inFloats(row), isExact = terms.values.every(Number.isSafeInteger);
      const slack = isExact ? 0 : sumError(0) * reachOf(terms, problem);
      addRow(terms, -atLeast(-row.lower, slack), atLeast(row.upper, slack));
    }
    this.#stands = forms.map((form, f): Stand => {
      const linear = inFloats(form), squares = parts[f], { variables, diagonal, roots } = squares;
      const columns = roots.map((root) => addSquare(addRow(root), root));
      const row = addRow({
        indices: [...linear.indices, ...variables.map((j) => own.get(j) ?? j), ...columns],
        values: [...linear.values, ...diagonal, ...columns.map(() => 1)],
      });
      const limit = atLeast(curvedConstraints[f - objectives.length]?.upper ?? Infinity);
      return { row, linear, squares, limit, error: 0 };
    });
  }

  /** After `solve`, its first entries are the variables. They only guide the search. */
  get values(): readonly number[] {
    return this.#program.values;
  }

  /** No weight may be negative. */
  aimAt(weights: readonly bigint[]): void {
    const indices = weights.map((_, k) => this.#stands[k].row);
    this.#program.setCost(this.#cost = { indices, values: weights.map(Number) });
  }

  confine(box: Domain, limits: readonly Level[]): void {
    const program = this.#program, { lower, upper } = box;
    lower.forEach((bound, j) => program.setBounds(j, bound, upper[j]));
    for (const { column, terms } of this.#squares) {
      program.setBounds(column, 0, GENEROUS * reachOf(terms, box) ** 2);
    }
    limits.forEach((limit, k) => this.#stands[k].limit = atLeast(limit));
    for (const stand of this.#stands) {
      const { variables, errors } = stand.squares;
      stand.error = GENEROUS * variables.reduce(
        (error, j, i) => error + errors[i] * Math.max(-lower[j], upper[j]) ** 2,
        sumError(0) * reachOf(stand.linear, box),
      );
      program.setBounds(stand.row, -Infinity, atLeast(stand.limit, stand.error));
    }
  }

  /** A proven bound on the cost in the box. Infinity if it holds no solution. */
  solve(): number {
    const program = this.#program;
    if (this.#cuts.length > CUTS_PER_SQUARE * this.#squares.length + 10) this.#dropIdle();
    const bound = program.solve();
    this.#solves++;
    for (const cut of this.#cuts) if (!program.isSlack(cut.row)) cut.lastUsed = this.#solves;
    return bound === Infinity ? bound : this.#lessErrors(bound);
  }

  /** Adds cuts that the optimum breaks. Returns whether there were any. */
  separate(): boolean {
    const program = this.#program, { values } = program, count = this.#cuts.length;
    for (const { column, base } of this.#squares) {
      // (z − a)(z − b) ≥ 0: a tangent, or for a whole z the chord between two neighbours.
      const z = values[base], isWhole = base < this.problem.lower.length;
      const a = isWhole ? Math.floor(z) : z, b = isWhole ? a + 1 : z;
      const height = (a + b) * z - a * b;
      if (!(height - values[column] > LEAST_DEPTH * (1 + height))) continue;
      if (isWhole && !Number.isSafeInteger(a + b)) continue;
      const terms = { indices: [column, base], values: [1, -(a + b)], constant: 0 };
      const row = program.addRow(terms, -productUp(a, b), Infinity);
      this.#cuts.push({ row, lastUsed: this.#solves + 1 });
    }
    return this.#cuts.length > count;
  }

  /** Straight after `solve` gave `bound`: drops the values at which the cost is proven above `most`. */
  narrowByPrices({ lower, upper }: Box, bound: number, most: bigint): void {
    const program = this.#program, room = Number(most) - bound;
    const prices = lower.map((_, j) => program.price(j));
    prices.forEach((price, j) => {
      const steps = Math.floor(room / Math.abs(price));
      if (!(steps >= 0 && steps < upper[j] - lower[j])) return;
      // A price is itself rounded, so the part that would be dropped gets a proof of its own.
      if (price > 0) program.setBounds(j, lower[j] + steps + 1, upper[j]);
      else program.setBounds(j, lower[j], upper[j] - steps - 1);
      if (this.#lessErrors(program.boundOn(this.#cost)) > most) {
        if (price > 0) upper[j] = lower[j] + steps;
        else lower[j] = upper[j] - steps;
      }
      program.setBounds(j, lower[j], upper[j]);
    });
  }

  #lessErrors(bound: number): number {
    return this.#cost.values.reduce(
      (rest, weight, k) => down(rest - GENEROUS * weight * this.#stands[k].error),
      bound,
    );
  }

  #dropIdle(): void {
    const uses = this.#cuts.map(({ lastUsed }) => lastUsed).sort((a, b) => b - a);
    const oldest = Math.min(this.#solves - 1, uses[Math.floor(0.6 * uses.length)]);
    this.#cuts = this.#cuts.filter(({ row, lastUsed }) => {
      if (lastUsed <= oldest) this.#program.removeRow(row);
      return lastUsed > oldest;
    });
  }
}

function inFloats({ indices, coefficients }: Pick<Form, "indices" | "coefficients">): Terms {
  return { indices, values: coefficients.map(Number) };
}

/** A float that is no less than `level + slack`. */
function atLeast(level: Level, slack: number = 0): number {
  const value = Number(level);
  if (!Number.isFinite(value)) return isFiniteLevel(level) ? Infinity : value;
  const above = value >= level ? value : up(value);
  return slack === 0 ? above : up(above + slack);
}

/** The largest sum of the terms' sizes within a box. */
function reachOf({ indices, values }: Terms, { lower, upper }: Domain): number {
  let reach = 0;
  for (let i = 0; i < indices.length; i++) {
    reach += Math.abs(values[i]) * Math.max(-lower[indices[i]], upper[indices[i]]);
  }
  return reach;
}
