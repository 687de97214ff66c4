import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { solveRequest } from "../project/solve-settings.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import { Work } from "./work.svelte.ts";

/** Makes the worksheet a project, or the next version of its project. */
export async function applyWork(): Promise<boolean> {
  const work = Work.current;
  if (!work || work.incomplete || !await mayStopSearch()) return false;
  await call("applyWorksheet", work.edits);
  return true;
}

export async function applyAndSolve(): Promise<void> {
  if (await applyWork()) await call("solve", solveRequest());
}

export async function cancelWork(): Promise<void> {
  if (await mayDiscardWork()) await call("discardWorksheet", {});
}

export async function mayDiscardWork(): Promise<boolean> {
  return !Work.current?.changed || await messages.confirm({
    title: "Discard your changes?",
    text: `What you changed in ${Work.current.sheet.fileName} is not part of a project yet.`,
    action: "Discard",
  });
}

export async function mayStopSearch(): Promise<boolean> {
  return !host.solving || await messages.confirm({
    title: "Stop the search?",
    text: "Going on stops the search that is under way. The options found so far are kept.",
    action: "Stop and go on",
  });
}

export async function showAsText(work: Work): Promise<void> {
  const agreed = await messages.confirm({
    title: "Open the model as text?",
    text: "You can read and change everything there. If you then apply the text, the model no " +
      "longer follows this screen or a newer table.",
    action: "Open as text",
  });
  if (agreed) await call("showAsText", work.edits);
}
