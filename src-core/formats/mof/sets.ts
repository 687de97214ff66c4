import { quote } from "../../input-error.ts";
import { toBound } from "../reading.ts";
import type { JsonPlace } from "./json-place.ts";

export type Interval = { lower: number; upper: number; integer?: boolean };

const CONES = new Map<string, Interval>([
  ["Zeros", { lower: 0, upper: 0 }],
  ["Nonnegatives", { lower: 0, upper: Infinity }],
  ["Nonpositives", { lower: -Infinity, upper: 0 }],
  ["Reals", { lower: -Infinity, upper: Infinity }],
]);

/** What a set asks of each of the `size` components of its function. */
export function readSet(set: JsonPlace, size: number, of: "variable" | "row"): Interval[] {
  const type = set.field("type").text();
  const checkSize = (dimension: number): void => {
    if (dimension === size) return;
    set.fail(`the set has dimension ${dimension}, but its function has ${size}`);
  };
  const interval = (lower?: JsonPlace, upper?: JsonPlace): Interval => {
    const bounds = {
      lower: toBound(lower?.number() ?? -Infinity, of),
      upper: toBound(upper?.number() ?? Infinity, of),
    };
    const isPossible = bounds.lower < Infinity && bounds.upper > -Infinity;
    return isPossible ? bounds : set.fail("the set requires an infinite value");
  };
  const scalar = (): Interval => {
    switch (type) {
      case "LessThan":
        return interval(undefined, set.field("upper"));
      case "GreaterThan":
        return interval(set.field("lower"));
      case "Interval":
        return interval(set.field("lower"), set.field("upper"));
      case "EqualTo":
      case "Parameter":
        return interval(set.field("value"), set.field("value"));
      case "ZeroOne":
        return { lower: 0, upper: 1, integer: true };
      case "Integer":
        return { ...interval(), integer: true };
      default:
        return set.fail(`the set ${quote(type)} is not supported`);
    }
  };

  const cone = CONES.get(type);
  if (cone) {
    checkSize(set.field("dimension").number());
    return Array(size).fill(cone);
  }
  if (type === "HyperRectangle") {
    const [lower, upper] = [set.field("lower").items(), set.field("upper").items()];
    for (const { length } of [lower, upper]) checkSize(length);
    return lower.map((bound, i) => interval(bound, upper[i]));
  }
  const only = scalar();
  checkSize(1);
  if (only.integer && of === "row") set.fail(`the set ${quote(type)} is for a variable only`);
  return [only];
}
