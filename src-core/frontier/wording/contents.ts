import { count } from "./words.ts";

/** "7 options", or for a frontier with segments "12 stretches and 1 single option". */
export function contents(points: number, segments: number): string {
  if (segments === 0) return count(points, "option");
  const stretches = count(segments, "stretch", "stretches");
  return points > 0
    ? `${stretches} and ${count(points, "single option")}`
    : `${stretches} of options`;
}
