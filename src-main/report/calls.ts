// The calls that save the report, and export or copy a selection of options.
import { existsSync } from "node:fs";
import { z } from "zod";
import type { RoutesOf } from "../api/feature.ts";
import { withExtension } from "../files/input.ts";
import { checkWritable, writeWhole } from "../files/output.ts";
import type { Workspace } from "../workspace.ts";
import { openReport } from "./preview.ts";
import { SELECTION, selectionOf } from "./selection.ts";

const file = { path: z.string().min(1).max(4096).regex(/^[^\0]*$/), replace: z.boolean() };

export const REPORT_REQUESTS = {
  saveReport: z.object({
    ...file,
    runId: z.int().positive().optional(),
    title: z.string().max(200).optional(),
    isUnderWay: z.boolean().optional(),
  }),
  exportSelection: z.object({ ...file, format: z.enum(["xlsx", "csv"]), selection: SELECTION }),
  /** As tab-separated text, with the decimal mark that the user's spreadsheet expects. */
  copySelection: z.object({ selection: SELECTION, decimal: z.enum([".", ","]).default(".") }),
} as const;

/** If another file is in the way, nothing is saved until the call is repeated with `replace`. */
export type ReportReplies = {
  saveReport: { saved: boolean };
  exportSelection: { saved: boolean; notices: string[] };
  copySelection: { text: string; notices: string[] };
};

export function reportRoutes(
  workspace: Workspace,
): RoutesOf<typeof REPORT_REQUESTS, ReportReplies> {
  const targetOf = (path: string, extension: string, replace: boolean): string | undefined => {
    const target = withExtension(path, extension);
    if (existsSync(target) && !replace) return undefined;
    checkWritable(target, [workspace.session.project.path]);
    return target;
  };
  const exporters = () => import("../../src-core/export/selection.ts");
  return {
    async saveReport({ path, replace, ...request }) {
      const target = targetOf(path, "html", replace);
      if (target) writeWhole(target, await openReport(workspace, request));
      return { saved: target !== undefined };
    },
    async exportSelection({ path, replace, format, selection }) {
      const target = targetOf(path, format, replace);
      if (!target) return { saved: false, notices: [] };
      const selected = selectionOf(workspace.session.project, selection);
      const { content, notices } = await (await exporters()).selectionFile(selected, format);
      writeWhole(target, content);
      return { saved: true, notices };
    },
    async copySelection({ selection, decimal }) {
      const selected = selectionOf(workspace.session.project, selection);
      return (await exporters()).selectionText(selected, decimal);
    },
  };
}
