// A stored frontier's solutions, checked again before anything rests on them.
import type { Point } from "../../frontier/result.ts";
import type { Candidate } from "../../run/engine.ts";
import { valuesByIndex } from "../../run/translation.ts";
import type { Space } from "../space/space.ts";
import type { Stored } from "./optimiser.ts";

/** A point's two ends are the same. */
export type Recalled = {
  readonly from: Candidate;
  readonly to: Candidate;
  readonly proven: boolean;
};

export function recall(space: Space, stored?: Stored): { pieces: Recalled[]; isWhole: boolean } {
  if (!stored) return { pieces: [], isWhole: false };
  const read = valuesByIndex(space.model), checked = new Map<object, Candidate | undefined>();
  const check = ({ solution }: Point): Candidate | undefined => {
    if (!checked.has(solution)) checked.set(solution, space.solutionOf(read(solution)));
    return checked.get(solution);
  };
  const shapes = [
    ...stored.points.map((point) => ({ from: point, to: point })),
    ...stored.segments,
  ];
  const pieces = shapes.flatMap((shape) => {
    const [from, to] = [check(shape.from), check(shape.to)];
    return from && to ? [{ from, to, proven: shape.from.proven }] : [];
  });
  const isWhole = stored.status === "complete" && pieces.length === shapes.length;
  return { pieces, isWhole: isWhole && pieces.length > 0 };
}

/** Per objective, the best of these solutions. On a whole frontier, closed ends win any tie. */
export function extremesOf(solutions: readonly Candidate[]): Candidate[] {
  return solutions[0].point.map((_, k) =>
    solutions.reduce((best, next) => next.point[k] < best.point[k] ? next : best)
  );
}
