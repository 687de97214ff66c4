import { InputError } from "../../src-core/input-error.ts";
import type { RunRequest } from "../runs/run-request.ts";
import type { Session } from "../session.ts";
import type { Workspace } from "../workspace.ts";
import { checkQueueFor } from "./run-queue.ts";

/** Starts a run at once or, if it is to use a queue, once that has answered. */
export async function onceQueueAnswers(
  workspace: Workspace,
  request: RunRequest & { resumeRunId?: number },
  start: (session: Session) => void,
): Promise<void> {
  const { session } = workspace;
  const { queue, resumeRunId } = request, { runs, revisions } = session.project;
  if (!queue) return start(session);
  await (resumeRunId === undefined
    ? checkQueueFor(revisions.latest().model, request)
    : checkQueueFor(runs.model(resumeRunId), { queue, method: runs.get(resumeRunId).method }));
  if (workspace.session !== session) throw new InputError("the project was closed");
  start(session);
}
