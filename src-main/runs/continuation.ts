// Going on from a stored enclosure.
import { InputError } from "../../src-core/input-error.ts";
import type { AnyMethod } from "../../src-core/methods/method.ts";
import type { RunSettings } from "../../src-core/run/run.ts";
import type { Project } from "../project/project.ts";

export function givesEnclosure({ numbers }: AnyMethod): boolean {
  return numbers === "intervals";
}

/** The last run that left an enclosure of the model as it is now. */
export function latestEnclosureRun({ runs, revisions }: Project): number | undefined {
  const latest = revisions.latestId();
  return runs.list().findLast(({ revisionId, outcome }) =>
    revisionId === latest && outcome.enclosure
  )?.id;
}

/** @throws {InputError} if that run has nothing to go on from, or `method` could not. */
export function startingPoint(
  { runs, revisions }: Project,
  runId: number,
  method: AnyMethod,
): NonNullable<RunSettings["from"]> {
  const enclosure = runs.enclosure(runId);
  if (!enclosure) throw new InputError(`search ${runId} has no enclosure to refine`);
  if (runs.get(runId).revisionId !== revisions.latestId()) {
    throw new InputError(`search ${runId} is for an earlier version of the model: solve again`);
  }
  if (!givesEnclosure(method)) throw new InputError(`${method.name} cannot refine an enclosure`);
  return { enclosure, points: runs.points(runId) };
}
