import type { RoutesOf } from "../api/feature.ts";
import type { Workspace } from "../workspace.ts";

export const SCENARIO_REQUESTS = {} as const;

export type ScenarioReplies = Record<never, never>;

export function scenarioRoutes(
  _workspace: Workspace,
): RoutesOf<typeof SCENARIO_REQUESTS, ScenarioReplies> {
  return {};
}
