import type { LinearExpression, LinearModel, Variable } from "../../model/model.ts";
import { looksLikeRowsAsObjectives, PLAIN_ROWS } from "../rows-as-objectives.ts";
import { NO_BOUND, numberText, oneLine, Restatement, type Row, type Writing } from "../writing.ts";
import { isKeyword } from "./keywords.ts";

const LINE_WIDTH = 80;

export function writeLp(original: LinearModel): Writing {
  const restated = new Restatement(original);
  restated.moveRowConstantsToBounds();
  restated.moveSoleObjectiveConstantToVariable();
  restated.dropFreeRowsBesideSoleObjective();
  restated.splitRanges(() => false);
  restated.rename(original.objectives.length === 1 ? strictName : indexedName);
  const { model, notices } = restated;
  const { variables } = model;
  const isZeroOne = ({ integer, lower, upper }: Variable): boolean =>
    integer && lower === 0 && upper === 1;
  const names = (chosen: Variable[]): string[] => wrap(chosen.map(({ name }) => name));
  const section = (header: string, lines: string[]): string[] =>
    lines.length > 0 ? [header, ...lines] : [];
  const rows = model.constraints.flatMap((row) =>
    wrap([`${row.name}:`, ...terms(row.expression, variables), relation(row)])
  );
  const lines = [
    `\\ Model ${oneLine(model.name)}`.trim(),
    ...looksLikeRowsAsObjectives(model) ? [`\\ ${PLAIN_ROWS}`] : [],
    ...objectiveLines(model),
    "Subject To",
    // GLPK wants a row.
    ...rows.length > 0 || model.objectives.length > 1 ? rows : [` 0 ${variables[0].name} >= 0`],
    ...section("Bounds", variables.filter((x) => !isZeroOne(x)).flatMap(boundLines)),
    ...section("Generals", names(variables.filter((x) => x.integer && !isZeroOne(x)))),
    ...section("Binaries", names(variables.filter(isZeroOne))),
    "End",
  ];
  return { text: `${lines.join("\n")}\n`, notices };
}

/** The names of the original format, which is all that GLPK reads. */
function strictName(name: string): string {
  const plain = name.normalize("NFD").replace(/\p{M}/gu, "");
  return withSafeStart(roundBrackets(plain).replace(/[^\w!"#$%&(),./;?@`'{}|~]/g, "_"));
}

/** The solvers that read several objectives also take any letter, and an index in brackets. */
function indexedName(name: string): string {
  const plain = name.normalize("NFC").replace(/[^\p{L}\p{N}_!"#$%&(),./;?@`'{}|~[\]]/gu, "_");
  return withSafeStart(
    /^[^[\]]+(\[[^[\]]*\][^[\]]*){0,9}$/.test(plain) ? plain : roundBrackets(plain),
  );
}

const roundBrackets = (name: string): string => name.replaceAll("[", "(").replaceAll("]", ")");

function withSafeStart(name: string): string {
  return /^[\d.,;/]/.test(name) || isKeyword(name) ? `_${name}` : name;
}

function objectiveLines(model: LinearModel): string[] {
  const { objectives, variables } = model;
  const header = objectives[0].sense === "max" ? "Maximize" : "Minimize";
  const sums = objectives.map(({ expression }, k) =>
    terms(k === 0 ? withEveryVariableInOrder(model) : expression, variables)
  );
  if (objectives.length === 1) return [header, ...wrap([`${objectives[0].name}:`, ...sums[0]])];
  return [
    `${header} multi-objectives`,
    ...objectives.flatMap(({ name, sense }, k) => [
      ` ${name}: Priority=${objectives.length - k} ` +
      `Weight=${sense === objectives[0].sense ? 1 : -1} AbsTol=0 RelTol=0`,
      ...wrap(sums[k], "   "),
    ]),
  ];
}

/** Readers number variables by first mention. Zero terms in the first objective set that right. */
function withEveryVariableInOrder(model: LinearModel): LinearExpression {
  const { expression } = model.objectives[0];
  const mentioned = new Set(
    [...model.objectives, ...model.constraints].flatMap(({ expression: { indices } }) =>
      indices.length > 0 ? indices : [0]
    ),
  );
  const isInOrder = [...mentioned].every((index, position) => index === position);
  if (isInOrder && mentioned.size === model.variables.length) return expression;
  const coefficients = model.variables.map(() => 0);
  for (const [i, j] of expression.indices.entries()) coefficients[j] = expression.coefficients[i];
  return { ...expression, indices: [...coefficients.keys()], coefficients };
}

function terms(expression: LinearExpression, variables: readonly Variable[]): string[] {
  const { constant, indices, coefficients } = expression;
  const sign = (value: number): string => value < 0 ? "-" : "+";
  const words = indices.map((j, i) => {
    const size = Math.abs(coefficients[i]);
    return `${sign(coefficients[i])} ${size === 1 ? "" : `${numberText(size)} `}${
      variables[j].name
    }`;
  });
  words[0] = words[0]?.replace(/^\+ /, "") ?? `0 ${variables[0].name}`;
  if (constant !== 0) words.push(`${sign(constant)} ${numberText(Math.abs(constant))}`);
  return words;
}

function relation({ lower, upper }: Row): string {
  if (lower === upper) return `= ${numberText(lower)}`;
  if (upper < Infinity) return `<= ${numberText(upper)}`;
  return `>= ${lower > -Infinity ? numberText(lower) : `-${NO_BOUND}`}`;
}

function boundLines({ name, lower, upper }: Variable): string[] {
  if (lower === upper) return [` ${name} = ${numberText(lower)}`];
  const from = lower > -Infinity ? numberText(lower) : "-inf";
  if (upper < Infinity) return [` ${from} <= ${name} <= ${numberText(upper)}`];
  return lower === 0 ? [] : [lower === -Infinity ? ` ${name} free` : ` ${name} >= ${from}`];
}

function wrap(words: readonly string[], indent: string = " "): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last && last.length + word.length < LINE_WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(`${last ? "   " : indent}${word}`);
  }
  return lines;
}
