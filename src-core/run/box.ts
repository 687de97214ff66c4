// "Look closer here": a run within a box of objective values. The box's worse sides become constraints,
// since whatever beats a solution within them is within them too. Its better sides cannot: they would
// make beaten solutions look efficient. So they only spare work, and cut what is shown.
import type { Point, Region, Segment } from "../frontier/result.ts";
import { pointAt } from "../frontier/segments.ts";
import type { Model } from "../model/model.ts";

/** A value that lies this near a side, as a share of its size, is inside. */
const ON_SIDE = 1e-12;

export function withWorseSides(model: Model, { lower, upper }: Region): Model {
  const sides = model.objectives.map(({ name, sense, expression }, k) => ({
    name: `${name} in the box`,
    expression,
    lower: sense === "max" ? lower[k] ?? -Infinity : -Infinity,
    upper: sense === "min" ? upper[k] ?? Infinity : Infinity,
  })).filter(({ lower, upper }) => Number.isFinite(lower) || Number.isFinite(upper));
  return { ...model, constraints: [...model.constraints, ...sides] };
}

export function betterSides({ objectives }: Model, { lower, upper }: Region): (number | null)[] {
  return objectives.map(({ sense }, k) => sense === "min" ? lower[k] : upper[k]);
}

/** Closed regions that hold everything outside the box. */
export function outsideOf({ lower, upper }: Region): Region[] {
  const free: (number | null)[] = lower.map(() => null);
  return lower.flatMap((_, k) => [
    ...lower[k] === null ? [] : [{ lower: free, upper: free.with(k, lower[k]) }],
    ...upper[k] === null ? [] : [{ lower: free.with(k, upper[k]), upper: free }],
  ]);
}

function isInside({ lower, upper }: Region, values: readonly number[]): boolean {
  return values.every((value, k) => {
    const slack = ON_SIDE * Math.abs(value);
    return value + slack >= (lower[k] ?? -Infinity) && value - slack <= (upper[k] ?? Infinity);
  });
}

/** What lies in the box of a point or a segment. */
export function clipped(box: Region, shape: Point | Segment): Point | Segment | undefined {
  if (!("from" in shape)) return isInside(box, shape.values) ? shape : undefined;
  const { from, to } = shape;
  if (isInside(box, from.values) && isInside(box, to.values)) return shape;
  let [first, last] = [0, 1];
  from.values.forEach((start, k) => {
    const shares = [box.lower[k] ?? -Infinity, box.upper[k] ?? Infinity]
      .map((side) => (side - start) / (to.values[k] - start));
    [first, last] = [Math.max(first, Math.min(...shares)), Math.min(last, Math.max(...shares))];
  });
  // An end that rounding alone puts beyond a side is not cut off, since that would close an open one.
  if (isInside(box, from.values)) [first, last] = [0, Math.max(0, last)];
  if (isInside(box, to.values)) [first, last] = [Math.min(1, first), 1];
  const endAt = (share: number): Segment["from"] =>
    share === 0 ? from : share === 1 ? to : { ...pointAt(shape, share), open: false };
  if (!(first <= last)) return undefined;
  const part = { from: endAt(first), to: endAt(last) }, { open, ...point } = part.from;
  if (!isInside({ lower: point.values, upper: point.values }, part.to.values)) return part;
  return open || part.to.open ? undefined : point;
}
