// The report as a page, for the window to show in a frame.
import { InputError, messageOf } from "../../src-core/input-error.ts";
import type { Workspace } from "../workspace.ts";
import type { ReportRequest } from "./facts.ts";

/** The window may print the frame, but nothing in it can run or load. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'; " +
  "sandbox allow-same-origin allow-modals";

export async function openReport(
  workspace: Workspace,
  request: Omit<ReportRequest, "name">,
): Promise<string> {
  const [{ reportHtml }, { factsOf }] = await Promise.all([
    import("../../src-core/report/mod.ts"),
    import("./facts.ts"),
  ]);
  const { project, name } = workspace.session;
  return reportHtml(factsOf(project, { ...request, name }));
}

export async function servePreview(
  workspace: Workspace,
  query: URLSearchParams,
): Promise<Response> {
  try {
    const html = await openReport(workspace, {
      runId: query.has("run") ? Number(query.get("run")) : undefined,
      title: query.get("title") ?? undefined,
      isUnderWay: query.has("underWay"),
    });
    return new Response(html, { headers: headersFor("text/html") });
  } catch (error) {
    if (!(error instanceof InputError)) console.error(error);
    return new Response(`The report could not be made: ${messageOf(error)}`, {
      status: error instanceof InputError ? 400 : 500,
      headers: headersFor("text/plain"),
    });
  }
}

function headersFor(type: string): HeadersInit {
  return { "content-type": `${type}; charset=utf-8`, "content-security-policy": POLICY };
}
