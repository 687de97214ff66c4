// The local solver for smooth programs. It proves nothing: its callers verify the points. Each is
// exactly within the bounds, and keeps the rows to 1e-11 of their terms if that could be managed.
import { Descent, type LocalSettings } from "./descent.ts";
import { Iterate } from "./iterate.ts";
import { Linearization } from "./linearization.ts";
import { Restoration } from "./restoration.ts";
import type { SmoothProgram } from "./smooth-program.ts";

export type { LocalSettings } from "./descent.ts";
export type { SmoothProgram, SmoothRow } from "./smooth-program.ts";

/** The best feasible point met on the way to a local minimum; without one, the last point. */
export function minimizeLocally(
  program: SmoothProgram,
  start: Float64Array,
  settings: LocalSettings = {},
): Float64Array {
  const tangents = new Linearization(program);
  const descent = new Descent(tangents, start, settings);
  descent.run();
  if (tangents.shrinkLooseUnits(descent.result)) descent.run();
  return descent.result;
}

/** A feasible point near `start`, whatever its cost; failing that, where the search for one ended. */
export function restoreFeasibility(program: SmoothProgram, start: Float64Array): Float64Array {
  const point = new Iterate(program);
  point.moveTo(start);
  if (point.worst === 0) return point.x;
  const tangents = new Linearization(program);
  const restoration = new Restoration(tangents);
  if (!restoration.restore(point) && tangents.shrinkLooseUnits(point.x)) restoration.restore(point);
  return point.x;
}
