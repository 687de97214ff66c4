// HiGHS's tolerances are absolute, and it drops small coefficients. So it sees each program in units
// in which coefficients and typical values are near 1. Factors are powers of two, which lose no digit.
import type { FloatRow } from "../highs-runtime.ts";
import type { FloatProgram } from "./program.ts";

export type Scaled = {
  readonly program: FloatProgram;
  /** What one scaled unit of each variable, and of the cost, is worth. */
  readonly units: readonly number[];
  readonly costUnit: number;
};

export type ScalingRequest = {
  /** Leaves the variables that must be whole in their own units. */
  readonly keepIntegers: boolean;
  /** The scaled size of a typical value, and of a typical cost. */
  readonly valueSize: number;
  readonly costSize: number;
};

const BALANCING_PASSES = 8;

const logSize = (value: number): number => Math.log2(Math.abs(value));
const powerOfTwo = (exponent: number): number => 2 ** Math.round(exponent);

export function unscaled(program: FloatProgram): Scaled {
  return { program, units: program.lower.map(() => 1), costUnit: 1 };
}

export function scale(program: FloatProgram, request: ScalingRequest): Scaled {
  const isScalable = (j: number): boolean => !(request.keepIntegers && program.integer[j]);
  const exponents = balance(program, isScalable);
  centreValues(program, isScalable, exponents, logSize(request.valueSize));
  const units = Array.from(exponents.columns, powerOfTwo);
  const restate = ({ indices, values }: FloatRow, unit: number): FloatRow => ({
    indices,
    values: values.map((value, i) => value * units[indices[i]] / unit),
  });
  const [least, most] = magnitudeRange(restate(program.cost, 1));
  const costUnit = most > 0
    ? powerOfTwo(logSize(least) / 2 + logSize(most) / 2) / request.costSize
    : 1;
  const rows = program.rows.map((row, r) => {
    const unit = powerOfTwo(exponents.rows[r]);
    return { ...restate(row, unit), lower: row.lower / unit, upper: row.upper / unit };
  });
  return {
    program: {
      lower: program.lower.map((bound, j) => bound / units[j]),
      upper: program.upper.map((bound, j) => bound / units[j]),
      integer: program.integer,
      cost: restate(program.cost, costUnit),
      rows,
    },
    units,
    costUnit,
  };
}

/** The smallest and the largest magnitude of a row's coefficients. */
export function magnitudeRange({ values }: FloatRow): [number, number] {
  let [least, most] = [Infinity, 0];
  for (const value of values) {
    least = Math.min(least, Math.abs(value));
    most = Math.max(most, Math.abs(value));
  }
  return [least, most];
}

/** The logarithms of the rows' and the variables' units. */
type Exponents = { readonly rows: Float64Array; readonly columns: Float64Array };

/** Brings the geometric mean of the scalable coefficients in each row and column to 1. */
function balance({ rows, lower }: FloatProgram, isScalable: (j: number) => boolean): Exponents {
  const exponents = {
    rows: new Float64Array(rows.length),
    columns: new Float64Array(lower.length),
  };
  const logs = rows.map(({ values }) => values.map(logSize));
  for (let pass = 0; pass < BALANCING_PASSES; pass++) {
    const [excess, counts] = [new Float64Array(lower.length), new Float64Array(lower.length)];
    rows.forEach((row, r) => {
      let [total, count] = [0, 0];
      row.indices.forEach((j, i) => {
        if (!isScalable(j)) return;
        total += logs[r][i] + exponents.columns[j];
        count++;
      });
      if (count > 0) exponents.rows[r] = total / count;
      else if (row.indices.length > 0) exponents.rows[r] = logSize(magnitudeRange(row)[0]);
      row.indices.forEach((j, i) => {
        excess[j] += logs[r][i] - exponents.rows[r];
        counts[j]++;
      });
    });
    counts.forEach((count, j) => {
      if (count > 0 && isScalable(j)) exponents.columns[j] = -excess[j] / count;
    });
  }
  return exponents;
}

/**
 * Balancing leaves one factor open for each group of linked variables. Sides, bounds and integer
 * terms tell how large its values are; the lower ones count, as a huge one mostly means "no limit".
 */
function centreValues(
  { rows, lower, upper }: FloatProgram,
  isScalable: (j: number) => boolean,
  exponents: Exponents,
  target: number,
): void {
  const parents = lower.map((_, j) => j);
  const groupOf = (j: number): number => {
    while (parents[j] !== j) j = parents[j] = parents[parents[j]];
    return j;
  };
  const members = rows.map(({ indices }) => indices.find(isScalable));
  members.forEach((member, r) => {
    if (member === undefined) return;
    for (const j of rows[r].indices) if (isScalable(j)) parents[groupOf(j)] = groupOf(member);
  });

  const [limits, switches] = [new Map<number, number[]>(), new Map<number, number[]>()];
  const note = (sizes: typeof limits, j: number, values: number[], exponent: number): void => {
    for (const value of values) {
      if (value === 0 || !Number.isFinite(value)) continue;
      if (!sizes.has(groupOf(j))) sizes.set(groupOf(j), []);
      sizes.get(groupOf(j))?.push(logSize(value) - exponent);
    }
  };
  members.forEach((member, r) => {
    if (member === undefined) return;
    const [row, exponent] = [rows[r], exponents.rows[r]];
    note(limits, member, [row.lower, row.upper], exponent);
    note(switches, member, row.values.filter((_, i) => !isScalable(row.indices[i])), exponent);
  });
  exponents.columns.forEach((exponent, j) => {
    if (isScalable(j)) note(limits, j, [lower[j], upper[j]], exponent);
  });

  const shifts = lower.map((_, group) => {
    const typical = Math.min(lowerQuartile(limits.get(group)), lowerQuartile(switches.get(group)));
    return Number.isFinite(typical) ? typical - target : 0;
  });
  lower.forEach((_, j) => exponents.columns[j] += shifts[groupOf(j)]);
  members.forEach((member, r) => {
    if (member !== undefined) exponents.rows[r] += shifts[groupOf(member)];
  });
}

function lowerQuartile(values: number[] | undefined): number {
  return values?.sort((a, b) => a - b)[Math.floor((values.length - 1) / 4)] ?? Infinity;
}
