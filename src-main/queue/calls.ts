import { InputError } from "../../src-core/input-error.ts";
import type { RunRequest } from "../runs/run-request.ts";
import type { Session } from "../session.ts";
import type { Workspace } from "../workspace.ts";
import { checkQueueFor } from "./run-queue.ts";

/** Starts a run at once or, if it is to use a queue, once that has answered. */
export async function onceQueueAnswers(
  workspace: Workspace,
  request: RunRequest,
  start: (session: Session) => void,
): Promise<void> {
  const { session } = workspace;
  if (request.queue) await checkQueueFor(session.project.revisions.latest().model, request);
  if (workspace.session !== session) throw new InputError("the project was closed");
  start(session);
}
