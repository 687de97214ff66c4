// What an enclosure guarantees, for people to read.
import { provenBound } from "../../../src-core/frontier/headroom.ts";
import { percentAtLeast, roundedUp } from "../../../src-core/frontier/percent.ts";
import type { Enclosure, Frontier } from "../../../src-core/frontier/result.ts";
import { count } from "./terminal.ts";

export function enclosureText(frontier: Frontier, enclosure: Enclosure): string {
  return [
    ...(frontier.objectives.length === 1 ? boundLines : boxLines)(frontier, enclosure),
    `Feasibility tolerance: a solution may break a constraint by ${enclosure.tolerance.toExponential()} ` +
    "of the size of its terms.",
  ].join("\n");
}

function boundLines({ objectives: [goal], points }: Frontier, enclosure: Enclosure): string[] {
  const bound = provenBound(enclosure, goal, 0);
  return [
    `No solution has ${goal.name} ${goal.sense === "min" ? "below" : "above"} ${bound}.`,
    points.length === 0
      ? "No feasible point was found."
      : `The point listed is feasible, and within ${
        roundedUp(Math.abs(points[0].values[0] - bound))
      } of the best.`,
  ];
}

function boxLines({ points, box, status }: Frontier, enclosure: Enclosure): string[] {
  const { optimistic, pessimistic, width, share } = enclosure;
  return [
    `Every efficient point lies in a box between one of ${
      count(optimistic.length, "optimistic corner")
    } and one of ${count(pessimistic.length, "pessimistic corner")}.`,
    `Width: no box's shortest edge is longer than ${roundedUp(width)}, or, in shares of the ` +
    `objectives' ranges, than ${percentAtLeast(share)}.`,
    ...box && status !== "complete" ? ["That is the width overall, not within the box."] : [],
    points.length === 0
      ? "No feasible point was found."
      : `${count(points.length, "point")} listed: feasible, but not proven efficient.`,
  ];
}
