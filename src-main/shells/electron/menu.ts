import process from "node:process";
import { Menu, type MenuItemConstructorOptions } from "electron";
import type { MenuCommand } from "../../api/views.ts";

/** The items only name a command; the window carries it out, as it does for its own buttons. */
export function createMenu(
  send: (command: MenuCommand) => void,
  recent: readonly string[],
  open: (path: string) => void,
): Menu {
  const item = (
    label: string,
    accelerator: string,
    command: MenuCommand,
  ): MenuItemConstructorOptions => (
    { label, accelerator, click: () => send(command) }
  );
  const isMac = process.platform === "darwin";
  return Menu.buildFromTemplate([
    ...isMac ? [{ role: "appMenu" } as const] : [],
    {
      label: "&File",
      submenu: [
        item("Open…", "CmdOrCtrl+O", "open"),
        {
          label: "Open Recent",
          enabled: recent.length > 0,
          // A single ampersand would mark the next letter as a key.
          submenu: recent.map((path) => ({
            label: path.replaceAll("&", "&&"),
            click: () => open(path),
          })),
        },
        item("Save", "CmdOrCtrl+S", "save"),
        item("Save As…", "CmdOrCtrl+Shift+S", "save-as"),
        item("Export to a Workbook…", "CmdOrCtrl+Shift+E", "export"),
        item("Report", "CmdOrCtrl+P", "report"),
        { type: "separator" },
        item("Edit Model", "CmdOrCtrl+E", "edit"),
        item("Close Project", "CmdOrCtrl+W", "close"),
        ...isMac ? [] : [{ role: "quit" } as const],
      ],
    },
    { role: "editMenu" },
    {
      label: "&Search",
      submenu: [item("Solve", "CmdOrCtrl+Enter", "solve"), item("Stop", "CmdOrCtrl+.", "stop")],
    },
    {
      label: "&View",
      submenu: [
        { role: "resetZoom" },
        { role: "zoomIn" },
        { role: "zoomOut" },
        { type: "separator" },
        { role: "togglefullscreen" },
      ],
    },
    ...isMac ? [{ role: "windowMenu" } as const] : [],
  ]);
}
