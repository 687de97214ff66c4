// The calls that filter a run by its decisions, which stay in the project.
import { z } from "zod";
import { DECISION_TESTS, MOST_DECISION_LIMITS } from "../../src-core/frontier/limits.ts";
import type { RoutesOf } from "../api/feature.ts";
import type { Decision } from "../api/views.ts";
import { decisionsOf } from "../model-view.ts";
import type { Workspace } from "../workspace.ts";
import { matchDecisions, type Matches } from "./match.ts";

const limit = z.object({
  name: z.string(),
  test: z.enum(DECISION_TESTS),
  amount: z.number().default(0),
});

export const FILTER_REQUESTS = {
  /** The decisions of a run's model, all at zero. */
  listVariables: z.object({ runId: z.int() }),
  /** With `keys`, only those pieces are examined. */
  matchDecisions: z.object({
    runId: z.int(),
    limits: z.array(limit).max(MOST_DECISION_LIMITS),
    keys: z.array(z.int()).optional(),
  }),
} as const;

export type FilterReplies = { listVariables: Decision[]; matchDecisions: Matches };

export function filterRoutes(
  workspace: Workspace,
): RoutesOf<typeof FILTER_REQUESTS, FilterReplies> {
  return {
    listVariables: ({ runId }) => decisionsOf(workspace.session.project.runs.model(runId)),
    matchDecisions: ({ runId, limits, keys }) =>
      matchDecisions(workspace.session.project.runs, runId, limits, keys),
  };
}
