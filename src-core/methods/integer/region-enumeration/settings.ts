// The weights and step sizes, from the options as typed to whole steps.
import { abs, ceilDivide, fraction, gcd, larger, toFraction } from "../../../model/fraction.ts";
import type { IntegerObjective } from "../../../model/integer-problem.ts";
import type { Model } from "../../../model/model.ts";
import type { Epsilon } from "../../method.ts";
import { type OptionSpecs, readNumber } from "../../options.ts";
import { inSteps, marginOf } from "../amounts.ts";

export const OPTIONS: OptionSpecs = {
  step: {
    help: "each point beats each earlier one by this much in some objective; 0 finds them all",
    default: "0",
    expects: "an amount or a percentage, or one per objective with commas between",
    accepts: (text) => readSizes(text).every(({ amount }) => amount >= 0),
    refusal: (text, model) => text.includes(",") ? refuseUnlessOneEach(text, model) : undefined,
  },
  weights: {
    help: "the weights of the sum, per unit of each objective; equal gives each of its steps 1",
    default: "equal",
    expects: "equal | a positive number per objective, with commas between",
    accepts: (text) => text === "equal" || text.split(",").every((item) => readNumber(item) > 0),
    refusal: (text, model) => text === "equal" ? undefined : refuseUnlessOneEach(text, model),
  },
};

function refuseUnlessOneEach(list: string, { objectives }: Model): string | undefined {
  const count = list.split(",").length;
  if (count === objectives.length) return undefined;
  return `expected one value for each of the ${objectives.length} objectives, found ${count}`;
}

export function readSizes(text: string): Epsilon[] {
  return text.split(",").map((item) => {
    const relative = item.trim().endsWith("%");
    const amount = readNumber(relative ? item.trim().slice(0, -1) : item);
    return { amount: relative ? amount / 100 : amount, relative };
  });
}

/** The paper's f. An epsilon sets it where no size is given, and caps it where one is. */
export function stepSizes(
  objectives: readonly IntegerObjective[],
  ranges: readonly bigint[],
  sizes: readonly Epsilon[],
  epsilon?: Epsilon,
): bigint[] {
  return objectives.map((objective, k) => {
    const size = sizes[k] ?? sizes[0];
    const { numerator, denominator } = inSteps(size, objective, ranges[k]);
    const asked = larger(1n, ceilDivide(numerator, denominator));
    if (!epsilon) return asked;
    const most = marginOf(epsilon, objective, ranges[k]) + 1n;
    return size.amount > 0 && asked < most ? asked : most;
  });
}

/** The paper's λ, as the smallest whole weights on steps. */
export function wholeWeights(objectives: readonly IntegerObjective[], text: string): bigint[] {
  if (text === "equal") return objectives.map(() => 1n);
  const perStep = text.split(",").map((item, k) => {
    const weight = toFraction(readNumber(item)), { step } = objectives[k];
    return fraction(weight.numerator * abs(step.numerator), weight.denominator * step.denominator);
  });
  const common = perStep.reduce((product, { denominator }) => product * denominator, 1n);
  const whole = perStep.map(({ numerator, denominator }) => numerator * (common / denominator));
  const divisor = whole.reduce(gcd);
  return whole.map((weight) => weight / divisor);
}
