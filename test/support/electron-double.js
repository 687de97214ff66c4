// Stands in for the `electron` module, and records what the entry does with it.
import { EventEmitter } from "node:events";

export const seen = { schemes: [], windows: [], answers: {} };
export const loaded = Promise.withResolvers();
export const exited = Promise.withResolvers();

let ready = false;
function requireReady(expected, call) {
  if (ready !== expected) {
    throw new Error(`${call} must come ${expected ? "after" : "before"} ready`);
  }
}

export const app = Object.assign(new EventEmitter(), {
  isPackaged: false,
  enableSandbox() {
    requireReady(false, "enableSandbox");
    seen.sandboxed = true;
  },
  whenReady: () => new Promise((resolve) => setTimeout(() => resolve(ready = true))),
  exit: (status) => exited.resolve(status),
  quit() {
    let prevented = false;
    app.emit("before-quit", { preventDefault: () => prevented = true });
    if (!prevented) exited.resolve(0);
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

export class BrowserWindow {
  static getAllWindows = () => seen.windows;
  webContents = Object.assign(new EventEmitter(), {
    setWindowOpenHandler: (handler) => seen.onWindowOpen = handler,
  });

  constructor(options) {
    requireReady(true, "BrowserWindow");
    this.options = options;
    seen.windows.push(this);
  }

  loadURL = (url) => Promise.resolve(loaded.resolve(url));
}

export const dialog = {
  showOpenDialog: () => Promise.resolve({ canceled: true, filePaths: [] }),
  showSaveDialog: () => Promise.resolve({ canceled: false, filePath: seen.answers.save }),
  showErrorBox: (_title, text) => loaded.reject(new Error(text)),
};

export const Menu = {
  buildFromTemplate: (template) => template,
  setApplicationMenu: (menu) => seen.menu = menu,
};
export const nativeTheme = { shouldUseDarkColors: false };
export const session = {
  defaultSession: { setPermissionRequestHandler: (handler) => seen.onPermission = handler },
};
