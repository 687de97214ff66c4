// Electron's entry: mounts the host at app://frontier/ and shows it in one locked-down window.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { app, dialog, Menu } from "electron";
import { messageOf } from "../../../src-core/input-error.ts";
import type { HostEvent } from "../../api/views.ts";
import { Host } from "../../host.ts";
import { dataFolder } from "../../locations.ts";
import { dialogs } from "./dialogs.ts";
import { APP_ID } from "./identity.ts";
import { HOME, lockDown, mount } from "./lock-down.ts";
import { createMenu } from "./menu.ts";
import { Summons } from "./summons.ts";
import { bringForward, createWindow, finishSaving, showError } from "./window.ts";

const summons = new Summons();

// Not awaited: Electron is ready only once its entry module has finished loading.
start().catch((error) => {
  dialog.showErrorBox("Frontier Studio could not start", messageOf(error));
  app.exit(1);
});

async function start(): Promise<void> {
  // The single instance goes by this folder, so there is one for each list of projects.
  const userData = join(dataFolder(), "electron");
  mkdirSync(userData, { recursive: true });
  app.setPath("userData", userData);
  if (!summons.claim()) return app.quit();
  if (process.platform === "win32") app.setAppUserModelId(APP_ID);
  lockDown();
  app.on("window-all-closed", () => app.quit());
  await app.whenReady();

  const host = createHost();
  mount((request) => host.handle(request));
  showMenu(host);
  // By now the window has closed, and has sent all it had.
  app.once("will-quit", (event) => {
    event.preventDefault();
    host.close().catch(console.error).then(() => app.exit(0));
  });

  const window = createWindow();
  // Closing the window while it loads is no failure.
  await window.loadURL(HOME).catch((error) => window.isDestroyed() || Promise.reject(error));
  summons.answerWith(async (file) => {
    if (window.isDestroyed()) return;
    bringForward(window);
    if (!file) return;
    await finishSaving(window);
    await host.workspace.openPath(file).catch((error) => {
      if (!window.isDestroyed()) {
        showError(window, "The file could not be opened", messageOf(error));
      }
    });
  });
}

/** A host that keeps the system's recent documents, and our menu of them, up to date. */
function createHost(): Host {
  let shown: string | null | undefined;
  return new class extends Host {
    override send(event: HostEvent): void {
      super.send(event);
      if (event.type !== "project" || event.project?.path === shown) return;
      shown = event.project?.path;
      // Linux has no such list.
      if (shown) app.addRecentDocument?.(shown);
      // The host's own list changes just after the event.
      setTimeout(() => showMenu(this));
    }
  }(dataFolder(), { dialogs });
}

function showMenu(host: Host): void {
  Menu.setApplicationMenu(createMenu(
    (command) => host.send({ type: "menu", command }),
    host.workspace.recent.list().filter(({ draft }) => !draft).map(({ path }) => path),
    (path) => summons.add(path),
  ));
}
