import { chooseMethod } from "../../../src-core/methods/registry.ts";
import type { Model } from "../../../src-core/model/model.ts";
import { checkQueueFor, whyNotQueued } from "../../queue/run-queue.ts";
import type { RunRequest } from "../../runs/run-request.ts";
import { noteQueue } from "./terminal.ts";

/** A script may start its workers and its run together. */
const WAIT_FOR_WORKERS_MS = 3000;

/** @throws {InputError} if the run is to use a queue that could get it nowhere. */
export async function prepareQueue(model: Model, request: RunRequest): Promise<void> {
  if (!request.queue) return;
  const refusal = whyNotQueued(model, chooseMethod(model, request).method);
  if (refusal) noteQueue({ text: refusal, isWarning: true });
  await checkQueueFor(model, request, WAIT_FOR_WORKERS_MS);
}
