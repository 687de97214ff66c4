// Other solutions with the objective values of an efficient one.
import { InputError } from "../../input-error.ts";
import { type Narrowing, without } from "../../methods/mixed/no-good.ts";
import type { Level } from "../../model/integer-problem.ts";
import type { Candidate } from "../../run/engine.ts";
import { valuesByIndex } from "../../run/translation.ts";
import { SAME_SOLUTION } from "../../tolerances.ts";
import type { Context } from "../context.ts";
import { efficientWithin } from "../space/efficient.ts";
import type { Space } from "../space/space.ts";

type Asked = { solution: Record<string, number>; most: number };

export async function alternatives(context: Context, { solution, most }: Asked): Promise<void> {
  const { space, toPoint, report } = context, { objectives } = space.model;
  const own = space.solutionOf(valuesByIndex(space.model)(solution));
  if (!own) throw new InputError("this option is no solution of the model as it is now");
  const limits = space.limitsAt(own), best = await efficientWithin(space, limits);
  if (objectives.some((_, k) => space.isBetter(k, best, own))) {
    throw new InputError("this option is beaten by another; check it as a plan to see which");
  }
  const point = toPoint(own), others: Candidate[] = [];
  const tell = (hasMore?: boolean): void =>
    report({
      point,
      others: others.map((other) => ({ ...toPoint(other), values: point.values })),
      hasMore,
    });
  tell();
  for (const twins of [otherChoices, otherAmounts]) {
    for await (const other of twins(space, own, limits)) {
      if ([own, ...others].some((known) => areSame(space, known, other))) continue;
      if (others.length === most) return tell(true);
      others.push(other);
      tell();
    }
  }
  // Between two sets of amounts lie endlessly many more, and other choices may have their own.
  const { integer } = space.columns;
  tell(
    others.length > 0 &&
      space.model.variables.some(({ lower, upper }, j) => !integer[j] && lower < upper)
      ? undefined
      : false,
  );
}

/** One solution for each other assignment of the integer decisions. */
async function* otherChoices(
  space: Space,
  own: Candidate,
  limits: Level[],
): AsyncIterable<Candidate> {
  const { lower, upper, integer } = space.columns, { variables } = space.model;
  const decisions = {
    lower,
    upper,
    integer: integer.map((is, j) => is && !variables[j].auxiliary),
  };
  const parts: Narrowing[] = without(decisions, {}, own.values);
  for (let part; (part = parts.shift());) {
    const found = await space.minimize(space.evenWeights, { ...part, limits });
    if (!found) continue;
    yield found;
    for (const rest of without(decisions, part, found.values)) parts.push(rest);
  }
}

/** With the same integers, the solutions at which each continuous decision is least and greatest. */
async function* otherAmounts(
  space: Space,
  own: Candidate,
  limits: Level[],
): AsyncIterable<Candidate> {
  const { lower, upper, integer } = space.columns;
  // A direction without end is followed only this far.
  const reach = 1 + own.values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  const side = (sign: number) => (bound: number, j: number): number =>
    integer[j] ? own.values[j] : Number.isFinite(bound) ? bound : own.values[j] + sign * reach;
  const bounds = { lower: lower.map(side(-1)), upper: upper.map(side(1)) };
  for (const j of lower.keys()) {
    for (const [sense, bound] of [["min", bounds.lower[j]], ["max", bounds.upper[j]]] as const) {
      if (own.values[j] === bound) continue;
      const variable = { kind: "linear", constant: 0, indices: [j], coefficients: [1] } as const;
      const found = await space.cost(variable, sense).minimize({ bounds, limits });
      if (found) yield found;
    }
  }
}

function areSame({ model, columns }: Space, a: Candidate, b: Candidate): boolean {
  const size = a.values.reduce(
    (most, x, j) => columns.integer[j] ? most : Math.max(most, Math.abs(x)),
    0,
  );
  return a.values.every((value, j) =>
    model.variables[j].auxiliary ||
    Math.abs(value - b.values[j]) <= (columns.integer[j] ? 0 : SAME_SOLUTION * size)
  );
}
