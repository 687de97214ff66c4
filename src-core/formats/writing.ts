// What the writers share: restatements that keep a model's meaning, in a form that a format holds.
import { add, decimalSum, toFraction } from "../model/fraction.ts";
import type { Constraint, LinearExpression, LinearModel } from "../model/model.ts";
import { type NameRepair, renamingNotice, repairNames } from "./names.ts";
import { namesNotice } from "./reading.ts";

export type Writing = { text: string; notices: string[] };
export type Row = Constraint<LinearExpression>;

/** Stands for "no bound" in a row, which neither format can state otherwise. */
export const NO_BOUND = "1e+30";

/** The shortest text that reads back as the same float. */
export const numberText = (value: number): string => String(value);

export const oneLine = (text: string): string => text.replace(/[\s\p{C}]+/gu, " ").trim();

/** A model on its way to a file, with what the user should know about its changes. */
export class Restatement {
  readonly notices: string[] = [];

  constructor(public model: LinearModel) {}

  moveRowConstantsToBounds(): void {
    const rounded: string[] = [];
    const constraints = this.model.constraints.map((row): Row => {
      const { name, expression: { constant } } = row;
      if (constant === 0) return row;
      const [lower, upper] = [row.lower, row.upper].map((bound) => decimalSum(bound, -constant));
      if (!isExactSum(lower, constant, row.lower) || !isExactSum(upper, constant, row.upper)) {
        rounded.push(name);
      }
      return { name, expression: { ...row.expression, constant: 0 }, lower, upper };
    });
    this.model = { ...this.model, constraints };
    this.notices.push(
      ...namesNotice("Bounds were rounded when a constant moved into them", rounded),
    );
  }

  /** Solvers disagree on the sign of an objective's constant, or refuse it; none on a fixed column. */
  moveSoleObjectiveConstantToVariable(): void {
    const { variables, objectives: [objective, second] } = this.model;
    const { constant, indices, coefficients } = objective.expression;
    if (second || constant === 0) return;
    const expression: LinearExpression = {
      kind: "linear",
      constant: 0,
      indices: [...indices, variables.length],
      coefficients: [...coefficients, constant],
    };
    this.model = {
      ...this.model,
      variables: [...variables, { name: "Constant", lower: 1, upper: 1, integer: false }],
      objectives: [{ ...objective, expression }],
    };
    this.notices.push("The objective's constant is the cost of an added variable, fixed at 1.");
  }

  /** GLPK takes the bound that stands for "none" at its word, and then finds wrong optima. */
  dropFreeRowsBesideSoleObjective(): void {
    const { constraints, objectives } = this.model;
    if (objectives.length > 1) return;
    const isFree = ({ lower, upper }: Row): boolean => lower === -Infinity && upper === Infinity;
    const names = constraints.filter(isFree).map(({ name }) => name);
    this.model = { ...this.model, constraints: constraints.filter((row) => !isFree(row)) };
    this.notices.push(...namesNotice("Rows without bounds were left out", names));
  }

  /** Makes two rows of each range that the format cannot state as one. */
  splitRanges(fitsOneRow: (row: Row) => boolean): void {
    const split: string[] = [];
    const constraints = this.model.constraints.flatMap((row): Row[] => {
      const { name, lower, upper } = row;
      if (lower === upper || lower === -Infinity || upper === Infinity || fitsOneRow(row)) {
        return [row];
      }
      split.push(name);
      return [
        { ...row, name: `${name}_lower`, upper: Infinity },
        { ...row, name: `${name}_upper`, lower: -Infinity },
      ];
    });
    this.model = { ...this.model, constraints };
    this.notices.push(...namesNotice("Ranges were written as two rows each", split));
  }

  /** Objectives and constraints share one set of names, and variables have their own. */
  rename(repair: NameRepair): void {
    const { variables, objectives, constraints } = this.model;
    const before = [variables, [...objectives, ...constraints]].map((items) =>
      items.map(({ name }) => name)
    );
    const [columns, rows] = before.map((names) => repairNames(names, repair));
    this.model = {
      ...this.model,
      variables: variables.map((variable, j) => ({ ...variable, name: columns[j] })),
      objectives: objectives.map((objective, k) => ({ ...objective, name: rows[k] })),
      constraints: constraints.map((row, i) => ({ ...row, name: rows[objectives.length + i] })),
    };
    this.notices.push(...renamingNotice(before.flat(), [...columns, ...rows]));
  }
}

/** Whether `a + b = sum` in the numbers that they stand for, and not only after rounding. */
function isExactSum(a: number, b: number, sum: number): boolean {
  if (!Number.isFinite(a + b + sum)) return a + b === sum;
  const [found, expected] = [add(toFraction(a), toFraction(b)), toFraction(sum)];
  return found.numerator === expected.numerator && found.denominator === expected.denominator;
}
