// Writers for the formats that the product only reads.

const entriesOf = (rows) =>
  rows.flatMap(({ expression: { indices, coefficients } }, i) =>
    indices.map((j, t) => [i, j, coefficients[t]])
  );

/** For continuous models with one sense and no constants. */
export function toVlp({ variables, constraints, objectives }) {
  const type = ({ lower, upper }) => {
    if (lower === upper) return `s ${lower}`;
    if (lower === -Infinity) return upper === Infinity ? "f" : `u ${upper}`;
    return upper === Infinity ? `l ${lower}` : `d ${lower} ${upper}`;
  };
  const [a, o] = [entriesOf(constraints), entriesOf(objectives)];
  const sizes = [constraints, variables, a, objectives, o].map(({ length }) => length);
  return [
    "c made up",
    `p vlp ${objectives[0].sense} ${sizes.join(" ")}`,
    ...a.map(([i, j, value]) => `a ${i + 1} ${j + 1} ${value}`),
    ...o.map(([k, j, value]) => `o ${k + 1} ${j + 1} ${value}`),
    ...constraints.map((row, i) => `i ${i + 1} ${type(row)}`),
    ...variables.map((column, j) => `j ${j + 1} ${type(column)}`),
    "e",
  ].join("\n");
}

/** For models with one sense. */
export function toMof({ name, variables, constraints, objectives }) {
  const term = (j, coefficient) => ({ coefficient, variable: variables[j].name });
  const set = ({ lower, upper }) => {
    if (lower === upper) return { type: "EqualTo", value: lower };
    if (lower > -Infinity && upper < Infinity) return { type: "Interval", lower, upper };
    if (lower > -Infinity) return { type: "GreaterThan", lower };
    return upper < Infinity ? { type: "LessThan", upper } : { type: "Reals", dimension: 1 };
  };
  const objective = {
    type: "VectorAffineFunction",
    constants: objectives.map(({ expression }) => expression.constant),
    terms: entriesOf(objectives).map(([k, j, value]) => ({
      output_index: k + 1,
      scalar_term: term(j, value),
    })),
  };
  const rows = constraints.map((row) => ({
    name: row.name,
    function: {
      type: "ScalarAffineFunction",
      constant: row.expression.constant,
      terms: entriesOf([row]).map(([, j, value]) => term(j, value)),
    },
    set: set(row),
  }));
  const domains = variables.flatMap((variable) =>
    [set(variable), ...variable.integer ? [{ type: "Integer" }] : []].map((set) => ({
      function: { type: "Variable", name: variable.name },
      set,
    }))
  );
  const file = {
    name,
    version: { major: 1, minor: 7 },
    variables: variables.map(({ name }) => ({ name })),
    objective: { sense: objectives[0].sense, function: objective },
    constraints: [...rows, ...domains],
  };
  return JSON.stringify(file, null, 1);
}

/** For minimised models with short names and numbers. Set names are left blank. */
export function toFixedMps({ name, variables, constraints, objectives }) {
  const card = (type, first, second = "", value = "") =>
    ` ${type.padEnd(3)}${first.padEnd(10)}${second.padEnd(10)}${String(value).padStart(12)}`;
  const rows = [...objectives, ...constraints];
  const finite = (value) => Math.max(-1e30, Math.min(1e30, value));
  const isBelow = ({ lower }) => lower === -Infinity;
  return [
    `NAME          ${name}`,
    "ROWS",
    ...objectives.map(({ name }) => card("N", name)),
    ...constraints.map((row) => card(isBelow(row) ? "L" : "G", row.name)),
    "COLUMNS",
    ...variables.flatMap(({ name }, j) =>
      rows.map(({ name: row, expression: { indices, coefficients } }) =>
        card("", name, row, coefficients[indices.indexOf(j)] ?? 0)
      )
    ),
    "RHS",
    ...objectives.map(({ name, expression }) => card("", "", name, -expression.constant)),
    ...constraints.map((row) =>
      card("", "", row.name, finite(isBelow(row) ? row.upper : row.lower))
    ),
    "RANGES",
    ...constraints.filter(({ lower, upper }) => Number.isFinite(upper - lower))
      .map(({ name, lower, upper }) => card("", "", name, upper - lower)),
    "BOUNDS",
    ...variables.flatMap(({ name, lower, upper, integer }) => [
      card(integer ? "LI" : "LO", "", name, finite(lower)),
      card(integer ? "UI" : "UP", "", name, finite(upper)),
    ]),
    "ENDATA",
  ].join("\n");
}
