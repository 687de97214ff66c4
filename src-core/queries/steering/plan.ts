// "Is my plan efficient?": the limits that it breaks, or an efficient plan that beats it.
import type { Breach } from "../../frontier/answer.ts";
import { variablesOf } from "../../model/expression.ts";
import type { Expression } from "../../model/model.ts";
import type { Candidate } from "../../run/engine.ts";
import { valuesByIndex } from "../../run/translation.ts";
import type { Context } from "../context.ts";
import { efficientWithin } from "../space/efficient.ts";
import type { Part, Space } from "../space/space.ts";
import { rowBreaches, valueOf, variableBreaches } from "./breaches.ts";
import { closestEfficient } from "./prefer.ts";
import { compared, rangesOf } from "./scale.ts";

type Asked = { plan: Record<string, number>; rest: "zero" | "best" };

export async function judgePlan(context: Context, { plan, rest }: Asked): Promise<void> {
  const { space, report } = context, { variables, constraints, objectives } = space.model;
  const values = valuesByIndex(space.model)(plan);
  const isOpen = variables.map(({ name, auxiliary }) =>
    !Object.hasOwn(plan, name) && (rest === "best" || auxiliary === true)
  );
  const isGiven = (expression: Expression): boolean =>
    !variablesOf(expression).some((j) => isOpen[j]);
  const breaches = [
    ...variables.flatMap((variable, j) => isOpen[j] ? [] : variableBreaches(variable, values[j])),
    ...constraints.filter(({ expression }) => isGiven(expression))
      .flatMap((constraint) => rowBreaches(constraint, variables, values)),
  ];
  const broken = (): void => report({ plan: { verdict: "broken", breaches } });
  // It stands even if the model turns out to have no solution at all.
  if (breaches.length > 0) broken();
  const extent = await context.extent(), ranges = rangesOf(extent);

  const fixed = (bounds: readonly number[]): number[] =>
    bounds.map((bound, j) => isOpen[j] ? bound : values[j]);
  const part = { bounds: { lower: fixed(space.columns.lower), upper: fixed(space.columns.upper) } };
  const complete = async (): Promise<Candidate | undefined> =>
    isOpen.includes(true)
      ? await space.minimize(space.evenWeights, part)
      : space.solutionOf(values);
  const own = breaches.length > 0 ? undefined : await complete();
  if (own) {
    const best = await efficientWithin(
      space,
      space.limitsAt(own),
      ranges.map((range) => 1 / range),
    );
    const isBeaten = objectives.some((_, k) => space.isBetter(k, best, own));
    return report({
      ...compared(context, context.toPoint(own).values, isBeaten ? best : own),
      plan: { verdict: isBeaten ? "beaten" : "efficient", breaches },
      extent,
    });
  }

  if (breaches.every(({ kind }) => kind === "constraint")) {
    const suspects = [...constraints.keys()]
      .filter((i) => breaches.length === 0 || !isGiven(constraints[i].expression));
    breaches.push(...await unkeepable(space, part, suspects));
  }
  broken();
  if (!objectives.every(({ expression }) => isGiven(expression))) return;
  const start = objectives.map(({ expression }) => valueOf(expression, variables, values));
  if (!start.every(Number.isFinite)) return;
  const aims = start.map((target, k) => ({ objective: k, target, range: ranges[k] }));
  report({ ...compared(context, start, await closestEfficient(space, aims, [], ranges)), extent });
}

/** The constraints that cannot be kept along with those before them. */
async function unkeepable(
  space: Space,
  part: Part,
  suspects: readonly number[],
): Promise<Breach[]> {
  const kept: number[] = [], breaches: Breach[] = [], weights = space.model.objectives.map(() => 0);
  async function add(rows: readonly number[]): Promise<void> {
    if (rows.length === 0) return;
    if (await space.minimize(weights, { ...part, constraints: [...kept, ...rows] })) {
      for (const row of rows) kept.push(row);
    } else if (rows.length === 1) {
      breaches.push({ kind: "constraint", name: space.model.constraints[rows[0]].name });
    } else {
      await add(rows.slice(0, rows.length >> 1));
      await add(rows.slice(rows.length >> 1));
    }
  }
  await add(suspects);
  return breaches;
}
