// How a goal is named and its numbers are written, in the window and in reports alike.
import type { Goal } from "../model/classify.ts";
import type { GoalScale } from "./goal-scale.ts";

/** The user's wishes for the goal of this name. What is left out follows the model and the values. */
export type GoalStyle = {
  goal: string;
  label?: string;
  unit?: string;
  decimals?: number;
  /** `compact` writes 1.2M, and `percent` writes 0.12 as 12%. */
  notation?: "compact" | "percent";
};

/** A name from a model as a heading: "net_value" is "Net value", but "z1" stays as it is. */
export function goalLabel({ name, label }: Pick<Goal, "name" | "label">): string {
  return label ?? name.replace(/(?<=[^_])_(?=[^_])/g, " ").replace(
    /^\p{Ll}(?=\p{Ll}{2})/u,
    (first) => first.toUpperCase(),
  );
}

/** The unit is what stands in brackets at the end of the label, unless that is a bare number. */
export function nameAndUnit(goal: Pick<Goal, "name" | "label">): { name: string; unit: string } {
  const [, name = "", unit = ""] = /^(.+?)(?: \((?!\d+\))([^()]+)\))?$/s.exec(goalLabel(goal)) ??
    [];
  return { name, unit };
}

export function styledGoal(goal: Goal, styles: readonly GoalStyle[]): Goal {
  const style = styles.find((style) => style.goal === goal.name), own = nameAndUnit(goal);
  if (!style) return goal;
  const [name, unit] = [style.label || own.name, style.unit ?? own.unit];
  return { ...goal, label: unit ? `${name} (${unit})` : name };
}

export function styledScale(scale: GoalScale, goal: Goal, styles: readonly GoalStyle[]): GoalScale {
  const { decimals, notation } = styles.find((style) => style.goal === goal.name) ?? {};
  if (decimals === undefined && notation === undefined) return scale;
  const { format } = new Intl.NumberFormat(undefined, {
    style: notation === "percent" ? "percent" : "decimal",
    notation: notation === "compact" ? "compact" : "standard",
    minimumFractionDigits: decimals ?? 0,
    maximumFractionDigits: decimals ?? 2,
    signDisplay: "negative",
  });
  return { ...scale, format };
}
