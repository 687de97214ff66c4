// Stands in for the `electron` module, and records what the entry does with it.
import { EventEmitter } from "node:events";
import { existsSync } from "node:fs";
import process from "node:process";

/** How the system behaves: `isPackaged`, `isSecond`, and a file that macOS opens `beforeReady`. */
const given = JSON.parse(process.env.ELECTRON_DOUBLE ?? "{}");

export const seen = { schemes: [], windows: [], answers: {}, recent: [], errors: [] };
export const loaded = Promise.withResolvers();
export const exited = Promise.withResolvers();

let ready = false;
function requireReady(expected, call) {
  if (ready !== expected) {
    throw new Error(`${call} must come ${expected ? "after" : "before"} ready`);
  }
}

/** Returns whether a listener prevented it. */
export function emit(emitter, name, details = {}, ...args) {
  let prevented = false;
  emitter.emit(name, { ...details, preventDefault: () => prevented = true }, ...args);
  return prevented;
}

export const app = Object.assign(new EventEmitter(), {
  isPackaged: given.isPackaged ?? false,
  commandLine: { hasSwitch: (name) => process.argv.includes(`--${name}`) },
  enableSandbox() {
    requireReady(false, "enableSandbox");
    seen.sandboxed = true;
  },
  setPath(name, path) {
    if (seen.passedOn) throw new Error("setPath must come before the lock");
    if (!existsSync(path)) throw new Error(`${path} does not exist`);
    seen[name] = path;
  },
  getPath: (name) => seen[name],
  setAppUserModelId() {},
  requestSingleInstanceLock: (data) => (seen.passedOn = data, !given.isSecond),
  addRecentDocument: (path) => seen.recent.push(path),
  whenReady: () =>
    new Promise((resolve) =>
      setTimeout(() => {
        if (given.beforeReady) emit(app, "open-file", {}, given.beforeReady);
        resolve(ready = true);
      })
    ),
  exit: (status) => exited.resolve(status),
  quit() {
    if (emit(app, "before-quit") || seen.windows.some((window) => !window.close())) return;
    if (!emit(app, "will-quit")) exited.resolve(0);
  },
});

export const protocol = {
  registerSchemesAsPrivileged(schemes) {
    requireReady(false, "registerSchemesAsPrivileged");
    seen.schemes = schemes;
  },
  handle(_scheme, handler) {
    requireReady(true, "handle");
    seen.handler = handler;
  },
};

export class BrowserWindow extends EventEmitter {
  static getAllWindows = () => seen.windows;
  webContents = Object.assign(new EventEmitter(), {
    setWindowOpenHandler: (handler) => seen.onWindowOpen = handler,
    executeJavaScript: (code) => Promise.resolve(seen.onScript?.(code)),
  });
  maximized = false;
  minimized = false;
  destroyed = false;

  constructor(options) {
    requireReady(true, "BrowserWindow");
    super();
    const { x, y, width, height } = this.options = options;
    this.bounds = { x, y, width, height };
    seen.windows.push(this);
    emit(app, "web-contents-created", {}, this.webContents);
  }

  loadURL = (url) => Promise.resolve(loaded.resolve(url));
  getNormalBounds = () => this.bounds;
  maximize = () => this.maximized = true;
  restore = () => this.minimized = false;
  focus = () => this.focused = true;
  isMaximized = () => this.maximized;
  isMinimized = () => this.minimized;
  isFullScreen = () => false;
  isDestroyed = () => this.destroyed;
  close = () => this.destroyed || (!emit(this, "close") && this.destroy());

  destroy() {
    this.destroyed = true;
    setTimeout(() => app.emit("window-all-closed"));
    return true;
  }
}

export const dialog = {
  showOpenDialog: () => Promise.resolve({ canceled: true, filePaths: [] }),
  showSaveDialog: () => Promise.resolve({ canceled: false, filePath: seen.answers.save }),
  showMessageBox: (_window, { detail }) => Promise.resolve(seen.errors.push(detail)),
  showErrorBox: (_title, text) => loaded.reject(new Error(text)),
};

const display = () => {
  requireReady(true, "screen");
  return { workArea: { x: 0, y: 0, width: 1920, height: 1040 } };
};
export const screen = { getPrimaryDisplay: display, getAllDisplays: () => [display()] };

export const Menu = {
  buildFromTemplate: (template) => template,
  setApplicationMenu: (menu) => seen.menu = menu,
};
export const nativeTheme = { shouldUseDarkColors: false };
export const session = {
  defaultSession: {
    setPermissionRequestHandler: (handler) => seen.onPermission = handler,
    setPermissionCheckHandler: (handler) => seen.onPermissionCheck = handler,
  },
};
