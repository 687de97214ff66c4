// Free MPS, since the fixed form holds neither long names nor 17 digits.
import { quote } from "../../input-error.ts";
import { decimalSum } from "../../model/fraction.ts";
import type { LinearModel, Variable } from "../../model/model.ts";
import { INFINITE } from "../reading.ts";
import { looksLikeRowsAsObjectives, PLAIN_ROWS } from "../rows-as-objectives.ts";
import { NO_BOUND, numberText, oneLine, Restatement, type Row, type Writing } from "../writing.ts";
import { rowBounds, type RowLimits } from "./row-bounds.ts";

export function writeMps(original: LinearModel): Writing {
  const restated = new Restatement(original);
  restated.moveRowConstantsToBounds();
  negateSoleMaximisation(restated);
  restated.moveSoleObjectiveConstantToVariable();
  restated.dropFreeRowsBesideSoleObjective();
  restated.splitRanges((row) => rowLimits(row) !== undefined);
  restated.rename(mpsName);
  const { model, notices } = restated;
  const { objectives } = model;
  const { sense } = objectives[0];
  const isMixed = objectives.some((objective) => objective.sense !== sense);
  if (isMixed) {
    notices.push(
      "Objectives of the opposite sense have a weight of -1, as in CPLEX and Gurobi. " +
        "Other programs may not read that.",
    );
  }
  const rows = model.constraints.map((row) => ({ name: row.name, ...rowLimits(row) }));
  const section = (header: string, lines: string[]): string[] =>
    lines.length > 0 ? [header, ...lines] : [];
  const entry = (set: string, name: string, value: number = 0): string[] =>
    value === 0 ? [] : [record(set, name, value < Infinity ? numberText(value) : NO_BOUND)];
  const lines = [
    ...looksLikeRowsAsObjectives(model) ? [`* ${PLAIN_ROWS}`] : [],
    `NAME ${oneLine(model.name)}`.trim(),
    ...sense === "max" ? ["OBJSENSE", "    MAX"] : [],
    "ROWS",
    ...objectives.map((objective, k) => {
      const attributes = ` ${objectives.length - k} ${objective.sense === sense ? 1 : -1} 0 0`;
      return ` N  ${objective.name}${isMixed ? attributes : ""}`;
    }),
    ...rows.map(({ type, name }) => ` ${type}  ${name}`),
    "COLUMNS",
    ...columnLines(model),
    "RHS",
    ...objectives.flatMap(({ name, expression }) => entry("RHS", name, -expression.constant)),
    ...rows.flatMap(({ name, rhs }) => entry("RHS", name, rhs)),
    ...section("RANGES", rows.flatMap(({ name, range }) => entry("RANGE", name, range))),
    ...section("BOUNDS", model.variables.flatMap(boundLines)),
    "ENDATA",
  ];
  return { text: `${lines.join("\n")}\n`, notices };
}

/** Plain MPS only minimises, and GLPK refuses the OBJSENSE extension. */
function negateSoleMaximisation(restated: Restatement): void {
  const [{ name, sense, expression }, second] = restated.model.objectives;
  if (second || sense === "min") return;
  const negated = {
    ...expression,
    constant: -expression.constant,
    coefficients: expression.coefficients.map((value) => -value),
  };
  restated.model = {
    ...restated.model,
    objectives: [{ name: `minus_${name}`, sense: "min", expression: negated }],
  };
  restated.notices.push(
    `Plain MPS only minimises, so the objective ${quote(name)} is negated. ` +
      "The optimal decisions are the same; an LP file keeps the sign.",
  );
}

function mpsName(name: string): string {
  const plain = name.normalize("NFC").replace(/[\s\p{C}\u2212]/gu, "_");
  return /^([*$]|['"]?MARKER['"]?$)/i.test(plain) ? `_${plain}` : plain;
}

/** Undefined for a range whose width does not lead back to its other end exactly. */
function rowLimits({ lower, upper }: Row): RowLimits | undefined {
  if (lower === upper) return { type: "E", rhs: lower };
  // An N row would be an objective, so a free row is one with no upper bound.
  if (lower === -Infinity) return { type: "L", rhs: upper };
  if (upper === Infinity) return { type: "G", rhs: lower };
  const range = decimalSum(upper, -lower);
  if (range <= 0 || range >= INFINITE.row) return undefined;
  return [{ type: "G", rhs: lower, range }, { type: "L", rhs: upper, range }].find((limits) => {
    const bounds = rowBounds(limits);
    return bounds.lower === lower && bounds.upper === upper;
  });
}

function columnLines({ variables, objectives, constraints }: LinearModel): string[] {
  const columns = variables.map((): string[] => []);
  for (const { name, expression: { indices, coefficients } } of [...objectives, ...constraints]) {
    for (const [i, j] of indices.entries()) {
      columns[j].push(record(variables[j].name, name, numberText(coefficients[i])));
    }
  }
  return variables.flatMap(({ name, integer }, j) => {
    const marker = (kind: string, neighbour?: Variable): string[] =>
      integer && !neighbour?.integer ? [record("MARKER", "'MARKER'", kind)] : [];
    const entries = columns[j].length > 0 ? columns[j] : [record(name, objectives[0].name, "0")];
    return marker("'INTORG'", variables[j - 1]).concat(
      entries,
      marker("'INTEND'", variables[j + 1]),
    );
  });
}

/** Where solvers' defaults differ (integers, a negative upper bound), both bounds are stated. */
function boundLines({ name, lower, upper, integer }: Variable): string[] {
  const bound = (type: string, value?: number): string =>
    ` ${type} BOUND  ${name}${value === undefined ? "" : `  ${numberText(value)}`}`;
  if (lower === upper) return [bound("FX", lower)];
  if (lower === -Infinity && upper === Infinity) return [bound("FR")];
  const lines = [];
  if (lower === -Infinity) lines.push(bound("MI"));
  else if (lower !== 0 || upper < 0) lines.push(bound("LO", lower));
  if (upper < Infinity) lines.push(bound("UP", upper));
  else if (integer) lines.push(bound("PL"));
  return lines;
}

function record(first: string, second: string, third: string): string {
  return `    ${first.padEnd(8)}  ${second.padEnd(8)}  ${third}`;
}
