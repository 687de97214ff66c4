import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import { chooser } from "./chooser.svelte.ts";

/** Electron's preload script adds this; a browser does not tell where a file is. */
const { pathOfFile } = globalThis as { pathOfFile?: (file: File) => string };

export async function openChosenFile(): Promise<void> {
  const path = await chooser.choose("open");
  if (path && await mayLeave()) await call("openPath", { path });
}

export async function openDroppedFile(file: File): Promise<void> {
  if (!await mayLeave()) return;
  const path = pathOfFile?.(file);
  if (path) return call("openPath", { path });
  await call("openUpload", { name: file.name, base64: await toBase64(file) });
}

export async function closeProject(): Promise<void> {
  if (await mayLeave()) await call("close", {});
}

export async function save(): Promise<void> {
  if (host.project?.path) messages.say("Saved. Every change is saved as you make it.", "good");
  else await saveAs();
}

export async function saveAs(): Promise<void> {
  const path = host.project && await chooser.choose("save");
  if (!path) return;
  // A native dialog has asked about replacing, but only under the name as it was typed.
  const replace = host.environment?.native === true && path.endsWith(".frontier");
  if (!(await call("saveAs", { path, replace })).saved) {
    const text = `A project named ${
      path.split(/[\\/]/).at(-1)
    } is already there. Its results and picks will be lost.`;
    if (!await messages.confirm({ title: "Replace the project?", text, action: "Replace" })) return;
    await call("saveAs", { path, replace: true });
  }
  messages.say("Saved. From now on every change is saved as you make it.", "good");
}

async function mayLeave(): Promise<boolean> {
  return !host.solving || await messages.confirm({
    title: "Stop the search?",
    text: "Leaving this project stops its search. The options found so far are kept.",
    action: "Stop and leave",
  });
}

function toBase64(file: File): Promise<string> {
  const limit = host.environment?.largestUpload ?? Infinity;
  if (file.size > limit) {
    throw new Error(
      `${file.name}: a dropped file may be up to ${
        limit / 2 ** 20
      } MB. Open a larger project with Open.`,
    );
  }
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(`${file.name}: it could not be read as a file`));
    reader.readAsDataURL(file);
  });
}
