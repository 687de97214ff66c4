// What the buttons, the native menus and the keyboard have in common.
import type { MenuCommand } from "../src-main/api/views.ts";
import { applyAndSolve, cancelWork } from "./author/worksheet-actions.ts";
import { closeProject, exportAs, openChosenFile, save, saveAs } from "./files/file-actions.ts";
import { call } from "./host/client.ts";
import { host } from "./host/mirror.svelte.ts";
import { solveRequest } from "./project/solve-settings.svelte.ts";
import { messages } from "./ui/messages.svelte.ts";

const ACTIONS: Record<MenuCommand, () => Promise<void>> = {
  "open": openChosenFile,
  "save": save,
  "save-as": saveAs,
  "close": () => host.worksheet ? cancelWork() : closeProject(),
  "edit": () => call("editModel", {}),
  "export": () => exportAs("xlsx"),
  "solve": () => host.worksheet ? applyAndSolve() : call("solve", solveRequest()),
  "stop": () => call("stop", {}),
};

const SHORTCUTS = new Map<string, MenuCommand>([
  ["o", "open"],
  ["s", "save"],
  ["shift+s", "save-as"],
  ["e", "edit"],
  ["shift+e", "export"],
  ["enter", "solve"],
  [".", "stop"],
]);

export function perform(command: MenuCommand): void {
  if (applies(command) && !document.querySelector("dialog")) messages.attempt(ACTIONS[command]);
}

function applies(command: MenuCommand): boolean {
  if (command === "open") return true;
  if (host.worksheet) return !["edit", "export", "stop"].includes(command);
  return Boolean(host.project) && !(command === "solve" && host.solving);
}

/** Native menus have their own accelerators. */
export function performShortcut(event: KeyboardEvent): void {
  if (host.environment?.native || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  const command = SHORTCUTS.get(`${event.shiftKey ? "shift+" : ""}${event.key.toLowerCase()}`);
  if (!command) return;
  event.preventDefault();
  perform(command);
}
