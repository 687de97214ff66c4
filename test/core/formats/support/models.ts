// Seeded random linear models with every kind of bound, and their canonical form.

const NUMBERS = [1, -1, 2, 0.1, -2.5, 1 / 3, 0.1 + 0.2, 1e-7, -123456.789, 2 ** 53, Math.PI, 1e19];

/** With `short`, every number fits a field of fixed MPS. */
export function randomModel(random, { short = false, name = (prefix, i) => prefix + i } = {}) {
  const number = () =>
    short || random.next() < 0.5 ? (random.integer(-80, 80) || 1) / 4 : random.pick(NUMBERS);
  const several = (least, most, make) =>
    Array.from({ length: random.integer(least, most) }, (_, i) => make(i));
  const bounds = () => {
    const [a, b] = [number(), number()].sort((x, y) => x - y);
    const [lower, upper] = random.pick([
      [-Infinity, Infinity],
      [-Infinity, b],
      [a, Infinity],
      [0, Infinity],
      [0, Math.abs(b)],
      [0, 1],
      [a, a],
      [a, b],
    ]);
    return { lower, upper };
  };
  const variables = several(1, 12, (j) => ({
    name: name("x", j + 1),
    ...bounds(),
    integer: random.next() < 0.5,
  }));
  const expression = (constant) => {
    const share = random.pick([0, 0.3, 0.6, 1]);
    const indices = [...variables.keys()].filter(() => random.next() < share);
    return { kind: "linear", constant, indices, coefficients: indices.map(number) };
  };
  return {
    name: "random",
    variables,
    objectives: several(2, 4, (k) => ({
      name: name("obj", k + 1),
      sense: random.pick(["min", "max"]),
      expression: expression(random.pick([0, number()])),
    })),
    constraints: several(0, 5, (i) => ({
      name: name("R", i + 1),
      expression: expression(0),
      ...bounds(),
    })),
  };
}

/** A model's numbers without its names. A range is two limits, however it was stated. */
export function numbersOf({ variables, objectives, constraints }) {
  const dense = ({ constant, indices, coefficients }) => [
    ...variables.map((_, j) => coefficients[indices.indexOf(j)] ?? 0),
    constant,
  ];
  return {
    variables: variables.map(({ lower, upper, integer }) => [lower, upper, integer]),
    objectives: objectives.map(({ sense, expression }) => [sense, dense(expression)]),
    limits: constraints.flatMap(({ expression, lower, upper }) =>
      [[">=", lower], ["<=", upper]]
        .filter(([, bound]) => Number.isFinite(bound))
        .map((limit) => [dense(expression), ...limit])
    ),
  };
}
