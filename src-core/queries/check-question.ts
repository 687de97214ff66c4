// Refuses a question that does not fit its model, before any work is done.
import type { Question, Wish } from "../frontier/answer.ts";
import { InputError, quote } from "../input-error.ts";
import type { Model } from "../model/model.ts";

export const MOST_ALTERNATIVES = 100;
/** Beyond this, floats no longer hold whole numbers. */
const LARGEST_VALUE = 1e15;

/** @throws {InputError} */
export function checkQuestion(model: Model, question: Question<unknown>): void {
  const { objectives } = model;
  const expectEach = (items: readonly unknown[], what: string): void => {
    if (items.length === objectives.length) return;
    throw new InputError(`expected ${objectives.length} ${what}, found ${items.length}`);
  };
  switch (question.kind) {
    case "prefer":
      expectEach(question.targets, "targets");
      if (question.targets.every((target) => target === null)) {
        throw new InputError("set a target for at least one goal");
      }
      return question.targets.forEach((target, k) => checkFinite(objectives[k].name, target ?? 0));
    case "classify":
      expectEach(question.from, "values");
      expectEach(question.wishes, "wishes");
      return checkWishes(model, question.from, question.wishes);
    case "plan":
      return checkNames(model, question.plan);
    case "alternatives":
      if (!(question.most >= 1 && question.most <= MOST_ALTERNATIVES)) {
        throw new InputError(
          `expected 1 to ${MOST_ALTERNATIVES} solutions, found ${question.most}`,
        );
      }
      return checkNames(model, question.solution);
  }
}

function checkWishes(
  { objectives }: Model,
  from: readonly number[],
  wishes: readonly Wish[],
): void {
  if (!wishes.some(({ kind }) => kind === "improve")) {
    throw new InputError("choose at least one goal to improve");
  }
  wishes.forEach((wish, k) => {
    const { name, label = name, sense } = objectives[k];
    checkFinite(label, from[k]);
    if (wish.kind === "keep" || wish.to === undefined) return;
    checkFinite(label, wish.to);
    const gain = (sense === "min" ? 1 : -1) * (from[k] - wish.to);
    if (wish.kind === "improve" ? gain >= 0 : gain <= 0) return;
    const expected = wish.kind === "improve" ? "better" : "worse";
    throw new InputError(
      `${quote(label)}: expected a value ${expected} than ${from[k]}, found ${wish.to}`,
    );
  });
}

function checkNames({ variables }: Model, values: Record<string, number>): void {
  const names = new Set(variables.map(({ name }) => name));
  for (const [name, value] of Object.entries(values)) {
    if (!names.has(name)) throw new InputError(`the model has no decision ${quote(name)}`);
    if (Math.abs(value) <= LARGEST_VALUE) continue;
    throw new InputError(`${quote(name)}: expected a number of up to 1e15, found ${value}`);
  }
}

function checkFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) {
    throw new InputError(`${quote(name)}: expected a number, found ${value}`);
  }
}
