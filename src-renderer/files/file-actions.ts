import type { ExportFormat, Incoming } from "../../src-main/api/contract.ts";
import { Work } from "../author/work.svelte.ts";
import { applyWork, mayDiscardWork, mayStopSearch } from "../author/worksheet-actions.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import { chooser } from "./chooser.svelte.ts";
import { toIncoming } from "./uploads.ts";

export async function openChosenFile(): Promise<void> {
  const path = await chooser.choose("open");
  if (path && await mayLeave()) await call("openPath", { path });
}

export async function attachChosenFile(): Promise<void> {
  const path = await chooser.choose("data");
  if (path) await attach([{ path }]);
}

export async function openDroppedFiles(dropped: readonly File[]): Promise<void> {
  const use = await useOf(dropped);
  if (!use || (use === "open" && !await mayLeave())) return;
  const files = await toIncoming(dropped);
  await (use === "attach" ? attach(files) : call("openFiles", { files }));
}

export async function closeProject(): Promise<void> {
  if (await mayLeave()) await call("close", {});
}

export async function save(): Promise<void> {
  if (Work.current && !await applyWork()) return;
  if (host.project?.path && !host.project.readOnly) {
    messages.say("Saved. Every change is saved as you make it.", "good");
  } else await saveAs();
}

export async function saveAs(): Promise<void> {
  if (Work.current && !await applyWork()) return;
  const saved = await writeChosen(
    "save",
    "Its results and shortlist will be lost.",
    (path, replace) => call("saveAs", { path, replace }),
  );
  if (saved) messages.say("Saved. From now on every change is saved as you make it.", "good");
}

export async function exportAs(format: ExportFormat): Promise<void> {
  const reply = await writeChosen(
    format,
    "What it holds will be lost.",
    (path, replace) => call("exportFile", { path, format, replace }),
  );
  if (reply) messages.say(["Exported.", ...reply.notices].join("\n"), "good");
}

async function attach(files: Incoming[]): Promise<void> {
  await Work.current?.flush();
  await call("attachFiles", { files });
}

/** Data that is dropped on a model may be meant for it, or be the start of something new. */
async function useOf(files: readonly File[]): Promise<"open" | "attach" | undefined> {
  const isData = ({ name }: File): boolean =>
    host.environment?.dataExtensions.some((ending) => name.toLowerCase().endsWith(`.${ending}`)) ??
      false;
  if (!files.every(isData)) return "open";
  if (host.worksheet) return host.worksheet.setup || host.worksheet.isMathProg ? "attach" : "open";
  const origin = host.project?.model.origin ?? "file";
  if (origin === "file") return "open";
  const answer = await messages.ask({
    title: `What is ${files[0].name} for?`,
    text: origin === "table"
      ? "It can replace this project's table. Your goals, limits, rules and earlier results are kept."
      : "It can supply this model's data. Your earlier results are kept.",
    action: origin === "table" ? "Replace the table" : "Use as data",
    alternative: "Start a new project",
  });
  return answer && (answer === "action" ? "attach" : "open");
}

/** Asks where to write, and again before replacing a file. Undefined if the user declines. */
export async function writeChosen<Reply extends { saved: boolean }>(
  purpose: "save" | "html" | "png" | ExportFormat,
  loss: string,
  write: (path: string, replace: boolean) => Promise<Reply>,
): Promise<Reply | undefined> {
  const path = await chooser.choose(purpose);
  if (!path) return undefined;
  // A native dialog has asked about replacing, but only under the name as it was typed.
  const asked = host.environment?.native === true && path.endsWith(chooser.endingFor(purpose));
  const reply = await write(path, asked);
  if (reply.saved) return reply;
  const text = `A file named ${path.split(/[\\/]/).at(-1)} is already there. ${loss}`;
  const agreed = await messages.confirm({ title: "Replace the file?", text, action: "Replace" });
  return agreed ? await write(path, true) : undefined;
}

async function mayLeave(): Promise<boolean> {
  return await mayDiscardWork() && await mayStopSearch();
}
