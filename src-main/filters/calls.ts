import type { RoutesOf } from "../api/feature.ts";
import type { Workspace } from "../workspace.ts";

export const FILTER_REQUESTS = {} as const;

export type FilterReplies = Record<never, never>;

export function filterRoutes(
  _workspace: Workspace,
): RoutesOf<typeof FILTER_REQUESTS, FilterReplies> {
  return {};
}
