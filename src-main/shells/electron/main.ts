// Electron's entry: mounts the host at app://frontier/ and shows it in one locked-down window.
import { join } from "node:path";
import process from "node:process";
import { app, BrowserWindow, dialog, Menu, nativeTheme, protocol, session } from "electron";
import { messageOf } from "../../../src-core/input-error.ts";
import { Host } from "../../host.ts";
import { BUNDLE_FOLDER, dataFolder } from "../../locations.ts";
import { dialogs } from "./dialogs.ts";
import { createMenu } from "./menu.ts";

const HOME = "app://frontier/";

protocol.registerSchemesAsPrivileged([
  {
    scheme: "app",
    privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true },
  },
]);
app.enableSandbox();
app.on("window-all-closed", () => app.quit());
// Not awaited: Electron is ready only once its entry module has finished loading.
app.whenReady().then(start).catch((error) => {
  dialog.showErrorBox("Frontier Studio could not start", messageOf(error));
  app.exit(1);
});

async function start(): Promise<void> {
  const host = new Host(dataFolder(), { dialogs });
  protocol.handle(
    "app",
    (request) =>
      request.url.startsWith(HOME) ? host.handle(request) : new Response(null, { status: 404 }),
  );
  session.defaultSession.setPermissionRequestHandler((_contents, permission, grant) =>
    grant(permission === "clipboard-sanitized-write")
  );
  Menu.setApplicationMenu(createMenu((command) => host.send({ type: "menu", command })));
  app.once("before-quit", (event) => {
    event.preventDefault();
    host.close().finally(() => app.quit());
  });

  const file = process.argv.slice(app.isPackaged ? 1 : 2).find((word) => !word.startsWith("-"));
  if (file) {
    await host.workspace.openPath(file)
      .catch((error) => dialog.showErrorBox("The file could not be opened", messageOf(error)));
  }
  await createWindow().loadURL(HOME);
}

function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 700,
    backgroundColor: nativeTheme.shouldUseDarkColors ? "#0f141b" : "#f4f5f7",
    webPreferences: {
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      // The spell checker would download dictionaries.
      spellcheck: false,
      preload: join(BUNDLE_FOLDER, "preload.cjs"),
    },
  });
  window.webContents.setWindowOpenHandler(() => ({ action: "deny" }));
  window.webContents.on("will-navigate", (event) => event.preventDefault());
  return window;
}
