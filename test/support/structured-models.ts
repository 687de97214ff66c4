// Seeded, made-up models of the kinds that trouble a simplex, in whole numbers, with their frontiers
// by enumeration. `size` is roughly the number of yes/no choices.
import { seededRandom } from "./random-models.ts";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const sum = (values) => values.reduce((a, b) => a + b, 0);
const dot = (row, x) => sum(row.map((value, j) => value * x[j]));
const binaries = (count) => times(count, () => [0, 1]);
const atMost = (row, upper) => ({ row, lower: -Infinity, upper });
const atLeast = (row, lower) => ({ row, lower, upper: Infinity });
const exactly = (row, level) => ({ row, lower: level, upper: level });

/** Each gives the variables' domains, the rows, and a way to draw one minimised objective. */
export const FAMILIES = {
  knapsack({ integer }, size, rowCount = 1) {
    const rows = times(rowCount, () => times(size, () => integer(1, 300)));
    return {
      domains: binaries(size),
      rows: rows.map((row) => atMost(row, Math.floor(sum(row) / 2))),
      goal: () => times(size, () => -integer(1, 300)),
    };
  },
  multipleKnapsack: (random, size) => FAMILIES.knapsack(random, size, random.integer(2, 5)),
  assignment({ integer }, size, largestCost = 20) {
    const side = Math.round(Math.sqrt(2 * size));
    const line = (holds) => exactly(times(side * side, (j) => +holds(j)), 1);
    return {
      domains: binaries(side * side),
      rows: times(
        side,
        (i) => [line((j) => j % side === i), line((j) => Math.floor(j / side) === i)],
      ).flat(),
      goal: () => times(side * side, () => integer(1, largestCost)),
    };
  },
  degenerate: (random, size) => FAMILIES.assignment(random, size, 3),
  covering({ integer, next }, size) {
    const density = Math.min(0.3, 10 / size);
    const covers = () => times(size, () => +(next() < density)).with(integer(0, size - 1), 1);
    return {
      domains: binaries(size),
      rows: times(Math.ceil(Math.min(size / 2, 40)), () => atLeast(covers(), 1)),
      goal: () => times(size, () => integer(1, 100)),
    };
  },
  equalities({ integer }, size) {
    const planted = times(size, () => integer(0, 1));
    const rows = times(integer(1, 3), () => times(size, () => integer(-4, 6)));
    return {
      domains: binaries(size),
      // One in ten is off its planted solution, and so may have none.
      rows: rows.map((row) => exactly(row, dot(row, planted) + +(integer(0, 9) === 0))),
      goal: () => times(size, () => integer(-30, 30)),
    };
  },
  generalIntegers({ integer }, size) {
    const domains = times(Math.ceil(size / 2.5), () => integer(-6, 3)).map((
      from,
    ) => [from, from + integer(1, 8)]);
    const planted = domains.map(([from, to]) => integer(from, to));
    const ranged = (row) => ({
      row,
      lower: integer(0, 1) ? -Infinity : dot(row, planted) - integer(0, 200),
      upper: dot(row, planted) + integer(0, 200),
    });
    const draw = () => domains.map(() => integer(-60, 60));
    return { domains, rows: times(integer(1, 5), () => ranged(draw())), goal: draw };
  },
  bigM({ integer, pick }, size) {
    const sites = Math.ceil(size / 3), large = pick([50, 1e4, 1e7, 1e10]);
    const switched = (i) => times(2 * sites, (j) => j === i ? -large : +(j === sites + i));
    return {
      domains: [...binaries(sites), ...times(sites, () => [0, integer(1, 4)])],
      rows: [
        ...times(sites, (i) => atMost(switched(i), 0)),
        atLeast(times(2 * sites, (j) => j < sites ? 0 : integer(1, 9)), 3 * sites),
      ],
      goal: () => times(2 * sites, (j) => integer(0, j < sites ? 200 : 40)),
    };
  },
  badlyScaled({ integer }, size) {
    const draw = () => times(size, () => integer(-99, 99) * 10 ** integer(0, 8) + integer(-1, 1));
    const planted = times(size, () => integer(0, 1));
    const rows = times(integer(1, 3), draw).map((row) =>
      atMost(row, dot(row, planted) - integer(0, 1))
    );
    return { domains: binaries(size), rows, goal: draw };
  },
};

export function structuredModel(family, seed, size, objectives) {
  const { domains, rows, goal } = FAMILIES[family](seededRandom(seed), size);
  const expression = (row) => {
    const indices = [...row.keys()].filter((j) => row[j] !== 0);
    return { kind: "linear", constant: 0, indices, coefficients: indices.map((j) => row[j]) };
  };
  return {
    name: family,
    variables: domains.map(([lower, upper], j) => ({ name: `x${j}`, lower, upper, integer: true })),
    constraints: rows.map(({ row, lower, upper }, i) => ({
      name: `c${i}`,
      expression: expression(row),
      lower,
      upper,
    })),
    objectives: times(
      objectives,
      (k) => ({ name: `z${k}`, sense: "min", expression: expression(goal()) }),
    ),
  };
}

/** Tries every value of every variable, leaving a branch only once a row is out of reach. */
export function enumerateFrontier({ variables, constraints, objectives }) {
  const dense = ({ expression: { indices, coefficients } }) =>
    variables.map((_, j) => coefficients[indices.indexOf(j)] ?? 0);
  const rows = [...constraints, ...objectives].map(dense);
  const reach = (pick) =>
    rows.map((row) =>
      times(
        variables.length + 1,
        (from) =>
          sum(
            variables.slice(from).map(({ lower, upper }, j) =>
              pick(row[from + j] * lower, row[from + j] * upper)
            ),
          ),
      )
    );
  const [least, most] = [reach(Math.min), reach(Math.max)];
  const covers = (a, b) => a.every((value, k) => value <= b[k]);
  let front = [];
  const visit = (j, levels) => {
    const isLost = ({ lower, upper }, i) =>
      levels[i] + least[i][j] > upper || levels[i] + most[i][j] < lower;
    if (constraints.some(isLost)) return;
    if (j < variables.length) {
      for (let value = variables[j].lower; value <= variables[j].upper; value++) {
        visit(j + 1, levels.map((level, i) => level + value * rows[i][j]));
      }
      return;
    }
    const point = levels.slice(constraints.length);
    if (!front.some((other) => covers(other, point))) {
      front = [...front.filter((other) => !covers(point, other)), point];
    }
  };
  visit(0, rows.map(() => 0));
  return front;
}
