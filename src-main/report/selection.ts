// The options that the window has selected, with their decisions.
import { z } from "zod";
import type { SelectedOption, Selection } from "../../src-core/export/selection.ts";
import { styledGoal } from "../../src-core/frontier/goal-style.ts";
import type { Point, Segment } from "../../src-core/frontier/result.ts";
import { pointAt } from "../../src-core/frontier/segments.ts";
import { InputError } from "../../src-core/input-error.ts";
import { claimOf } from "../../src-core/report/claim.ts";
import { standingOf } from "../../src-core/report/standing.ts";
import type { Project } from "../project/project.ts";
import { findingsOf, shortlistOf } from "./facts.ts";

const id = z.int().nonnegative(), share = z.number().min(0).max(1);

/** Pieces of a run, each with its number in the window, and then picks. */
export const SELECTION = z.object({
  runId: id,
  /** Of a segment, the `span` between two shares of the way along it; by default all. */
  pieces: z.array(z.object({ key: id, number: id, span: z.tuple([share, share]).optional() })),
  pickIds: z.array(id),
});
export type SelectionRequest = z.infer<typeof SELECTION>;

/** Beyond this many pieces, reading the whole run is quicker than asking for each. */
const FEW_PIECES = 2000;

export function selectionOf(project: Project, request: SelectionRequest): Selection {
  const { runs, picks, settings } = project, { runId, pieces, pickIds } = request;
  if (pieces.length + pickIds.length === 0) throw new InputError("no option is selected");
  const styles = settings.goalStyles(), choice = settings.choice();
  const findings = findingsOf(project, runId), model = runs.model(runId);
  const goals = findings.goals.map((goal) => styledGoal(goal, styles));
  const read = pieceReader(project, runId, pieces.length);
  const listed = pieces.flatMap(({ key, number, span }) =>
    placesOn(read(key), number, span).map(({ name, point, isOpen }): SelectedOption => ({
      ...point,
      name,
      goals,
      variables: model.variables,
      standing: isOpen ? "Itself beaten" : point.proven ? "Proven unbeaten" : "Not proven unbeaten",
    }))
  );
  const picked = shortlistOf(project, runs.get(runId).revisionId)
    .filter(({ id }) => pickIds.includes(id)).map((pick): SelectedOption => {
      const { solution, runId } = picks.get(pick.id);
      return {
        name: pick.name,
        goals: pick.goals.map((goal) => styledGoal(goal, styles)),
        values: pick.values,
        variables: runs.model(runId).variables,
        solution,
        standing: standingOf(pick, model, findings).label,
        note: pick.note,
        reason: pick.id === choice?.pickId ? choice.reason.trim() || "Chosen" : undefined,
      };
    });
  return { options: [...listed, ...picked], claim: claimOf(findings) };
}

function pieceReader(
  { runs }: Project,
  runId: number,
  count: number,
): (key: number) => Point | Segment {
  if (count <= FEW_PIECES) return (key) => runs.piece(runId, key);
  const byValues = new Map(runs.points(runId).map((point) => [point.values.join(), point]));
  const byKey = new Map(
    runs.pointViews(runId).map(({ key, values }) => [key, byValues.get(values.join())]),
  );
  return (key) => byKey.get(key) ?? runs.piece(runId, key);
}

function placesOn(
  piece: Point | Segment,
  number: number,
  [from, to]: [number, number] = [0, 1],
): { name: string; point: Point; isOpen?: boolean }[] {
  if (!("from" in piece)) return [{ name: `Option ${number}`, point: piece }];
  const shares = from === to ? [from] : [from, to];
  return shares.map((share, side) => ({
    name: from === to ? `On stretch ${number}` : `Stretch ${number}, ${["from", "to"][side]}`,
    point: pointAt(piece, share),
    isOpen: (share === 0 && piece.from.open) || (share === 1 && piece.to.open),
  }));
}
