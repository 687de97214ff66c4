// The frontier of a slice by the parametric simplex. A basis stays optimal while the relaxation's aim
// moves along the diagonal, until some variable meets a bound; that is a vertex, and a pivot leads on.
import { ROW_TOLERANCE } from "../../../tolerances.ts";
import type { Domain } from "../domain.ts";
import { type DualSimplex, OPTIMAL } from "../dual-simplex.ts";
import type { Tableau } from "../tableau.ts";
import type { Found } from "../vertex.ts";

/** A smaller rate of change is taken for rounding. */
const LEAST_RATE = 1e-9;
/** The aim moves at least this far past a vertex, and until the simplex sees the bound broken. */
const OVERSHOOT = { place: 1e-7, bound: 3e-8 };
/** Scaled values this near a bound, or zero, are tried there, in this order, until the rows hold. */
const DUST = [1e-10, 1e-13, 1e-7];

/** Has the relaxation minimise the height at a place. */
export function aim({ upper, matrix }: Domain, place: number): void {
  const first = matrix.variableCount + matrix.constraintCount;
  upper[first] = place / 2;
  upper[first + 1] = -place / 2;
}

/** Where a basis ends: how far the aim can move, and the row that then meets `bound`, if any. */
type End = { readonly distance: number; readonly row: number; readonly bound: number };

export class SliceWalk {
  /** Per row of the tableau: its change as the aim moves one unit east. */
  readonly #rates: Float64Array;
  readonly #activities: Float64Array;
  readonly #sizes: Float64Array;

  constructor(private readonly domain: Domain, private readonly simplex: DualSimplex) {
    const perRow = (): Float64Array => new Float64Array(domain.matrix.rowCount);
    [this.#rates, this.#activities, this.#sizes] = [perRow(), perRow(), perRow()];
  }

  /**
   * With every integer fixed, hands over the edge at a place and those on either side of it, as long as
   * `take` wants more in that direction. An edge that is passed over costs time, never a proof.
   * With a `stride`, it hands over chords of about that many places instead of the edges on either side.
   */
  follow(
    tableau: Tableau,
    place: number,
    stride: number,
    take: (from: Found, to: Found) => boolean,
  ): void {
    for (const heading of [-1, 1]) {
      let last: Found | undefined, moved = Infinity;
      for (let at = place, turns = 0; turns < 1000 + 10 * tableau.columnCount; turns++) {
        aim(this.domain, at);
        const mostPivots = 100 + 5 * tableau.rowCount;
        if (this.simplex.solve(tableau, Infinity, mostPivots) !== OPTIMAL) break;
        this.#readRates(tableau);
        const behind = this.#end(tableau, -heading), ahead = this.#end(tableau, heading);
        if (!last || (stride === 0 && moved - behind.distance > OVERSHOOT.place)) {
          last = this.#vertex(tableau, -heading, behind) ?? last;
        }
        const vertex = this.#vertex(tableau, heading, ahead) ?? last;
        if (vertex && !take(last ?? vertex, vertex)) break;
        if (ahead.row < 0) break;
        last = vertex;
        moved = Math.max(OVERSHOOT.place, OVERSHOOT.bound / Math.abs(this.#rates[ahead.row]));
        at += heading * (Math.max(0, ahead.distance) + moved + stride);
      }
    }
  }

  #readRates({ entries, stride, basic, nonbasic, rowCount, columnCount }: Tableau): void {
    const { variableCount, constraintCount } = this.domain.matrix;
    const first = variableCount + constraintCount, rates = this.#rates.fill(0);
    const boundRate = (goalRow: number): number => goalRow === first ? 0.5 : -0.5;
    for (let c = 0; c < columnCount; c++) {
      if (nonbasic[c] < first) continue;
      const rate = boundRate(nonbasic[c]);
      for (let r = 1; r < rowCount; r++) rates[r] += rate * entries[r * stride + c];
    }
    // A goal's bound moves too, so its rate is taken against that.
    for (let r = 1; r < rowCount; r++) if (basic[r] >= first) rates[r] -= boundRate(basic[r]);
  }

  #end({ basic, basicValue, rowCount }: Tableau, heading: number): End {
    const { lower, upper } = this.domain;
    let distance = Infinity, row = -1, bound = 0;
    for (let r = 1; r < rowCount; r++) {
      const rate = heading * this.#rates[r];
      if (Math.abs(rate) < LEAST_RATE) continue;
      const ahead = rate > 0 ? upper[basic[r]] : lower[basic[r]];
      if (!((ahead - basicValue[r]) / rate < distance)) continue;
      distance = (ahead - basicValue[r]) / rate;
      row = r;
      bound = ahead;
    }
    return { distance, row, bound };
  }

  /** The solution at a basis's end, refined once against the original rows. Undefined if it breaks one. */
  #vertex(tableau: Tableau, heading: number, { distance, row, bound }: End): Found | undefined {
    const { basic, basicValue, rowCount, nonbasic, nonbasicValue, columnCount } = tableau;
    const { lower, matrix } = this.domain, rates = this.#rates;
    const { variableCount: n, constraintCount, scale } = matrix;
    // Beyond the slice's last vertex, only the aim moves.
    const moves = row > 0 && basic[row] < n + constraintCount,
      step = moves ? heading * distance : 0;
    const values = lower.slice(0, n);
    for (let c = 0; c < columnCount; c++) {
      if (nonbasic[c] < n) values[nonbasic[c]] = nonbasicValue[c];
    }
    for (let r = 1; r < rowCount; r++) {
      if (basic[r] < n) values[basic[r]] = basicValue[r] + step * rates[r];
    }

    const activities = this.#measure(values);
    const scaled = (v: number): number => v < n ? values[v] : scale[v - n] * activities[v - n];
    let excess = moves ? scaled(basic[row]) - bound : 0;
    for (let c = 0; c < columnCount; c++) {
      if (nonbasic[c] < n || nonbasic[c] >= n + constraintCount) continue;
      const error = nonbasicValue[c] - scaled(nonbasic[c]);
      if (moves) excess += error * tableau.entries[row * tableau.stride + c];
      for (let r = 1; r < rowCount; r++) {
        if (basic[r] < n) values[basic[r]] += error * tableau.entries[r * tableau.stride + c];
      }
    }
    for (let r = 1; moves && r < rowCount; r++) {
      if (basic[r] < n) values[basic[r]] -= excess * rates[r] / rates[row];
    }
    return this.#cleaned(values);
  }

  #cleaned(raw: Float64Array): Found | undefined {
    const { lower, upper, matrix } = this.domain, values = raw.slice();
    for (const dust of DUST) {
      for (let j = 0; j < raw.length; j++) {
        const value = raw[j] < lower[j] + dust
          ? lower[j]
          : raw[j] > upper[j] - dust
          ? upper[j]
          : raw[j];
        values[j] = Math.abs(value) < dust && lower[j] < 0 && upper[j] > 0 ? 0 : value;
      }
      if (this.#holds(values)) {
        return { values, point: this.#activities.slice(matrix.constraintCount) };
      }
    }
  }

  /** Somewhat stricter than the check that a solution must pass later (float/checks.ts). */
  #holds(values: Float64Array): boolean {
    const { constraintCount, rowLower, rowUpper, magnitude } = this.domain.matrix;
    const activities = this.#measure(values), sizes = this.#sizes;
    for (let i = 0; i < constraintCount; i++) {
      const allowed = ROW_TOLERANCE / 2 * sizes[i] + Number.EPSILON * magnitude[i];
      if (!(Math.max(rowLower[i] - activities[i], activities[i] - rowUpper[i]) <= allowed)) {
        return false;
      }
    }
    return true;
  }

  /** The rows' activities, and the sizes of their continuous terms. */
  #measure(values: Float64Array): Float64Array {
    const { variableCount, columnStart, columnRow, columnValue, isInteger } = this.domain.matrix;
    const activities = this.#activities.fill(0), sizes = this.#sizes.fill(0);
    for (let j = 0; j < variableCount; j++) {
      const value = values[j], counts = 1 - isInteger[j];
      if (value === 0) continue;
      for (let e = columnStart[j], end = columnStart[j + 1]; e < end; e++) {
        const term = columnValue[e] * value;
        activities[columnRow[e]] += term;
        sizes[columnRow[e]] += counts * Math.abs(term);
      }
    }
    return activities;
  }
}
