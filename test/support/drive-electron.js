// Runs a built Electron entry under Node as `node drive-electron.js ENTRY SCENE [ARGUMENT...]`, plays
// one of the scenes below against it, closes its window, and prints what it saw.
import { readFileSync, realpathSync } from "node:fs";
import { registerHooks } from "node:module";
import { resolve } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { app, emit, exited, loaded, seen } from "./electron-double.js";
import { connect } from "./host-client.ts";
import { eventually } from "./processes.ts";

const [entry, scene, ...args] = process.argv.slice(2);
const menuItem = (label) =>
  seen.menu.flatMap((menu) => menu.submenu ?? []).find((item) => item.label === label);

const SCENES = {
  async work({ call, solve, state }) {
    await eventually(() => state.project);
    const outcome = await solve();
    await call("addPick", { runId: 1, key: 0, note: "from Electron" });
    const question = { kind: "optimize", sense: "max", expression: "north + east + west" };
    const { answer } = await call("getAnswer", await call("ask", { question }));
    menuItem("Save As…").click();
    seen.answers.save = "saved.frontier";
    await call("saveAs", { ...await call("chooseFile", { purpose: "save" }), replace: true });
    return {
      commands: state.events.filter(({ type }) => type === "menu").map(({ command }) => command),
      status: outcome.status,
      answer: [answer.status, answer.value],
      cancelled: await call("chooseFile", { purpose: "open" }),
    };
  },

  /** The same, and then an example that only HiGHS solves, and its report. */
  async everything(client) {
    const work = await SCENES.work(client);
    await client.call("openExample", { id: "feed-blend.mod" });
    const { status } = await client.solve();
    const report = await seen.handler(new Request("app://frontier/api/report?run=1"));
    const sqlite = process.report.getReport().sharedObjects.filter((path) => /\.node$/.test(path));
    return {
      ...work,
      example: status,
      report: report.status,
      sqlite: sqlite.map((path) => realpathSync(path)),
    };
  },

  async guards(_client, window) {
    const { webContents } = window, home = "app://frontier/";
    const page = await seen.handler(new Request(home));
    const statusOf = async (url, initiatorOrigin) =>
      (await seen.handler(Object.assign(new Request(url), { initiatorOrigin }))).status;
    const mayGo = (url, isMainFrame) =>
      !emit(webContents, "will-frame-navigate", { url, isMainFrame });
    const may = (permission, requestingUrl) => {
      let granted;
      seen.onPermission(webContents, permission, (answer) => granted = answer, { requestingUrl });
      return [granted, seen.onPermissionCheck(webContents, permission, requestingUrl)];
    };
    const exposed = [], contextBridge = { exposeInMainWorld: (name) => exposed.push(name) };
    const { preload, ...webPreferences } = window.options.webPreferences;
    runInNewContext(readFileSync(preload, "utf8"), {
      require: (name) => name === "electron" && { contextBridge },
    });
    return {
      sandboxed: seen.sandboxed,
      privileges: seen.schemes[0].privileges,
      policy: page.headers.get("content-security-policy"),
      html: await page.text(),
      webPreferences,
      exposed,
      newWindow: seen.onWindowOpen().action,
      refusesWebview: emit(webContents, "will-attach-webview"),
      refusesNavigation: emit(webContents, "will-navigate"),
      frames: {
        preview: mayGo(`${home}api/report?run=1`, false),
        previewOnTop: mayGo(`${home}api/report?run=1`, true),
        other: mayGo("app://elsewhere/api/report", false),
      },
      requests: {
        own: await statusOf(home, "app://frontier"),
        opaque: await statusOf(home, "null"),
        foreign: await statusOf(home, "app://frontier.elsewhere"),
        otherHost: await statusOf("app://elsewhere/"),
      },
      permissions: {
        copy: may("clipboard-sanitized-write", home),
        foreignCopy: may("clipboard-sanitized-write", "app://frontier.elsewhere/"),
        paste: may("clipboard-read", home),
        camera: may("media", home),
      },
    };
  },

  /** Expects to start with a.frontier, beside b.frontier. */
  async files({ state }, window) {
    const shows = (name) => eventually(() => state.project?.name === name);
    await shows("a");
    window.minimized = true;
    emit(app, "second-instance", {}, [], "", { file: resolve("b.frontier") });
    await shows("b");
    const handled = emit(app, "open-file", {}, resolve("a.frontier"));
    await shows("a");
    emit(app, "open-file", {}, resolve("missing.frontier"));
    await eventually(() => seen.errors.length);
    const kept = state.project.name;
    await eventually(() => menuItem("Open Recent").submenu[0].label.endsWith("a.frontier"));
    const { submenu } = menuItem("Open Recent");
    submenu[1].click();
    await shows("b");
    const { minimized, focused } = window, { errors, recent } = seen;
    return {
      handled,
      kept,
      minimized,
      focused,
      errors,
      recent,
      menu: submenu.map(({ label }) => label),
    };
  },

  /** Moves the window, and has a setting still to send when it is closed. */
  async leave({ call, state }, window) {
    const found = { ...window.bounds, maximized: window.maximized };
    const { session } = await eventually(() => state.project);
    const { settings } = await eventually(() => state.desk);
    Object.assign(window, { bounds: { x: 30, y: 40, width: 1100, height: 800 }, maximized: true });
    const finishSaving = async () => {
      await new Promise((resolve) => setTimeout(resolve, 20));
      if (!window.destroyed) await call("remember", { session, settings: { last: "word" } });
    };
    seen.onScript = (code) => runInNewContext(code, { finishSaving });
    return { found, settings };
  },
};

const double = import.meta.resolve("./electron-double.js");
registerHooks({
  resolve: (name, context, next) => next(name === "electron" ? double : name, context),
});
process.argv = [process.execPath, ...app.isPackaged ? [] : ["."], ...args];
await import(pathToFileURL(entry).href);

let result = {};
if (scene === "second") {
  await exited.promise;
  result = { passedOn: seen.passedOn, windows: seen.windows.length };
} else {
  const url = await loaded.promise;
  result = await SCENES[scene](await connect(seen.handler, url), seen.windows[0]);
  app.quit();
}
console.log(JSON.stringify({ ...result, exitStatus: await exited.promise }));
