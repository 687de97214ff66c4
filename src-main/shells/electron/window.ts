import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { app, BrowserWindow, dialog, nativeTheme, screen } from "electron";
import { BUNDLE_FOLDER } from "../../locations.ts";
import { restoreState, saveState } from "./window-state.ts";

const SMALLEST = { width: 1024, height: 700 };
/** A page that hangs must not keep its window open. */
const PATIENCE_MS = 2000;

export function createWindow(): BrowserWindow {
  const stateFile = join(app.getPath("userData"), "window.json");
  const displays = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()];
  const state = restoreState(stateFile, displays.map(({ workArea }) => workArea));
  const window = new BrowserWindow({
    ...state.bounds,
    minWidth: Math.min(SMALLEST.width, state.bounds.width),
    minHeight: Math.min(SMALLEST.height, state.bounds.height),
    // False would take away macOS's button for it.
    ...state.fullScreen && { fullscreen: true },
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
  if (state.maximized) window.maximize();
  window.on("close", (event) => {
    event.preventDefault();
    saveState(stateFile, {
      bounds: window.getNormalBounds(),
      maximized: window.isMaximized(),
      fullScreen: window.isFullScreen(),
    });
    finishSaving(window).then(() => window.isDestroyed() || window.destroy());
  });
  window.webContents.on("render-process-gone", async (_event, { reason }) => {
    if (reason === "clean-exit") return;
    await showError(window, "The window stopped working", "It will reload. Your project is kept.");
    if (!window.isDestroyed()) window.reload();
  });
  return window;
}

/** Nothing promises that a request to our scheme outlives its page, so the page is waited for. */
export async function finishSaving(window: BrowserWindow): Promise<void> {
  await Promise.race([
    window.webContents.executeJavaScript("globalThis.finishSaving?.()").catch(() => {}),
    setTimeout(PATIENCE_MS, undefined, { ref: false }),
  ]);
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}

/** Unlike Electron's error box, it lets a run go on meanwhile. */
export async function showError(
  window: BrowserWindow,
  message: string,
  detail: string,
): Promise<void> {
  await dialog.showMessageBox(window, { type: "error", message, detail });
}
