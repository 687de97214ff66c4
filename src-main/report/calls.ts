import type { RoutesOf } from "../api/feature.ts";
import type { Workspace } from "../workspace.ts";

export const REPORT_REQUESTS = {} as const;

export type ReportReplies = Record<never, never>;

export function reportRoutes(
  _workspace: Workspace,
): RoutesOf<typeof REPORT_REQUESTS, ReportReplies> {
  return {};
}
