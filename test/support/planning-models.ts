// Seeded, made-up plans that mix yes/no choices with quantities, each with two minimised objectives.
import { seededRandom } from "./random-models.ts";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Each adds variables with their two costs, and rows as lists of [variable, coefficient]. */
export const PLANS = {
  /** `size` sites serve three times as many customers. */
  sites({ integer }, size, { choice, amount, row }) {
    const demands = times(3 * size, () => integer(5, 35));
    const shares = times(size, () => {
      const open = choice(integer(300, 900), integer(200, 800));
      const served = demands.map((demand) =>
        amount(demand * integer(1, 20), demand * integer(1, 20))
      );
      const capacity = Math.round(sum(demands) * integer(20, 45) / 10 / size);
      row([...served.map((share, c) => [share, demands[c]]), [open, -capacity]], -Infinity, 0);
      for (const share of served) row([[share, 1], [open, -1]], -Infinity, 0);
      return served;
    });
    demands.forEach((_, c) => row(shares.map((served) => [served[c], 1]), 1, 1));
  },
  /** Three products share a machine over `size` weeks. Set-ups have the usual large switch. */
  lots({ integer }, size, { choice, amount, row }) {
    const products = times(3, () => {
      let before = [];
      return times(size, () => {
        const made = amount(integer(2, 8), integer(2, 8)), demand = integer(20, 100);
        const stock = amount(integer(1, 3), integer(0, 2));
        row([[made, 1], [choice(integer(100, 400), integer(50, 400)), -1e5]], -Infinity, 0);
        row([...before, [made, 1], [stock, -1]], demand, demand);
        before = [[stock, 1]];
        return made;
      });
    });
    times(size, (week) => row(products.map((made) => [made[week], 1]), -Infinity, 400));
  },
  /** Shipping between `size` plants and as many markets, with a charge for each route used. */
  routes({ integer }, size, { choice, amount, row }) {
    const demands = times(size, () => integer(10, 50));
    const flows = times(size, () =>
      demands.map((demand) => {
        const flow = amount(integer(1, 12), integer(1, 12));
        row([[flow, 1], [choice(integer(20, 100), integer(20, 100)), -demand]], -Infinity, 0);
        return flow;
      }));
    const supply = Math.ceil(1.3 * sum(demands) / size);
    for (const out of flows) row(out.map((flow) => [flow, 1]), -Infinity, supply);
    demands.forEach((demand, m) => row(flows.map((out) => [out[m], 1]), demand, demand));
  },
  /** `size` projects within two budgets. One in ten can be funded in part, for a lower return. */
  projects({ integer }, size, { choice, amount, row }) {
    const funded = times(
      size,
      (j) =>
        j % 10
          ? choice(-integer(1, 300), -integer(1, 300))
          : amount(-integer(1, 150), -integer(1, 150), 1),
    );
    times(2, () => {
      const costs = funded.map((j) => [j, integer(1, 300)]);
      row(costs, -Infinity, Math.floor(sum(costs.map(([, cost]) => cost)) / 2));
    });
  },
};

export function planningModel(family, seed, size) {
  const [variables, costs, constraints] = [[], [], []];
  const linear = (terms) => {
    const kept = terms.filter(([, value]) => value !== 0);
    return {
      kind: "linear",
      constant: 0,
      indices: kept.map(([j]) => j),
      coefficients: kept.map(([, value]) => value),
    };
  };
  const add = (integer, upper, pair) => {
    costs.push(pair);
    return variables.push({ name: `x${variables.length}`, lower: 0, upper, integer }) - 1;
  };
  PLANS[family](seededRandom(seed), size, {
    choice: (first, second) => add(true, 1, [first, second]),
    amount: (first, second, upper = Infinity) => add(false, upper, [first, second]),
    row: (terms, lower, upper) =>
      constraints.push({ name: `c${constraints.length}`, expression: linear(terms), lower, upper }),
  });
  const objectives = times(2, (k) => (
    { name: `z${k}`, sense: "min", expression: linear(costs.map((pair, j) => [j, pair[k]])) }
  ));
  return { name: family, variables, constraints, objectives };
}
