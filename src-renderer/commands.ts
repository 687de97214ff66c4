// What the buttons, the native menus and the keyboard have in common.
import type { MenuCommand } from "../src-main/api/views.ts";
import { applyAndSolve, cancelWork } from "./author/worksheet-actions.ts";
import { desk } from "./desk/desk.svelte.ts";
import { type Page, page, PAGES } from "./desk/page.ts";
import { closeProject, exportAs, openChosenFile, save, saveAs } from "./files/file-actions.ts";
import { call } from "./host/client.ts";
import { host } from "./host/mirror.svelte.ts";
import { solveRequest } from "./project/solve-settings.svelte.ts";
import { messages } from "./ui/messages.svelte.ts";

const ACTIONS: Record<MenuCommand, () => Promise<void>> = {
  "open": openChosenFile,
  "save": save,
  "save-as": saveAs,
  "close": () => host.worksheet ? cancelWork() : desk.saved().then(closeProject),
  "edit": () => call("editModel", {}),
  "export": () => exportAs("xlsx"),
  "report": () => Promise.resolve(page.set("report")),
  "undo": () => desk.move("undo"),
  "redo": () => desk.move("redo"),
  "solve": () => host.worksheet ? applyAndSolve() : call("solve", solveRequest()),
  "stop": () => call("stop", {}),
};

const SHORTCUTS = new Map<string, MenuCommand>([
  ["o", "open"],
  ["s", "save"],
  ["shift+s", "save-as"],
  ["e", "edit"],
  ["shift+e", "export"],
  ["p", "report"],
  ["z", "undo"],
  ["shift+z", "redo"],
  ["y", "redo"],
  ["enter", "solve"],
  [".", "stop"],
]);

export function perform(command: MenuCommand): void {
  if (applies(command) && !document.querySelector("dialog")) messages.attempt(ACTIONS[command]);
}

const isTyping = (): boolean =>
  document.activeElement?.matches(
    "textarea, [contenteditable=true], input:not([type=range], [type=checkbox], [type=radio])",
  ) ?? false;

function applies(command: MenuCommand): boolean {
  if (command === "open") return true;
  if (host.worksheet) return ["save", "save-as", "close", "solve"].includes(command);
  return Boolean(host.project) && !(command === "solve" && host.solving);
}

/** Native menus have their own accelerators, but their Undo is a text field's: elsewhere it is ours. */
export function performShortcut(event: KeyboardEvent): void {
  const turnTo = event.altKey && !event.ctrlKey &&
    Object.keys(PAGES).find((_, i) => event.code === `Digit${i + 1}`);
  // On some keyboards Alt and a digit type a character.
  if (turnTo && !isTyping() && applies("report") && !document.querySelector("dialog")) {
    event.preventDefault();
    page.set(turnTo as Page);
  }
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const command = SHORTCUTS.get(`${event.shiftKey ? "shift+" : ""}${event.key.toLowerCase()}`);
  const isMove = command === "undo" || command === "redo";
  if (!command || (isMove ? isTyping() : host.environment?.native)) return;
  event.preventDefault();
  perform(command);
}
