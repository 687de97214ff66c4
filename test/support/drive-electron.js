// Runs the built Electron entry under Node as `node drive-electron.js MODEL`, through a solve, a
// pick and a save, and prints what it saw.
import { readFileSync } from "node:fs";
import { registerHooks } from "node:module";
import process from "node:process";
import { runInNewContext } from "node:vm";
import { app, exited, loaded, seen } from "./electron-double.js";
import { connect } from "./host-client.ts";

const double = import.meta.resolve("./electron-double.js");
registerHooks({
  resolve: (name, context, next) => next(name === "electron" ? double : name, context),
});
await import("../../dist/electron.js");

const url = await loaded.promise;
const [window] = seen.windows;
const page = await seen.handler(new Request(url));
const { call, solve, state } = await connect(seen.handler, url);
const outcome = await solve();
await call("addPick", { runId: 1, key: 0, note: "from Electron" });
const question = { kind: "optimize", sense: "max", expression: "north + east + west" };
const { answer } = await call("getAnswer", await call("ask", { question }));
seen.menu.flatMap((menu) => menu.submenu ?? []).find((item) => item.label === "Save As…").click();
seen.answers.save = "saved.frontier";
await call("saveAs", { ...await call("chooseFile", { purpose: "save" }), replace: true });

const refused = { window: seen.onWindowOpen().action === "deny" };
window.webContents.emit("will-navigate", { preventDefault: () => refused.navigation = true });
seen.onPermission(window.webContents, "media", (granted) => refused.permission = !granted);
refused.otherHost = (await seen.handler(new Request("app://elsewhere/"))).status === 404;

const exposed = [];
const contextBridge = { exposeInMainWorld: (name) => exposed.push(name) };
const { preload, ...webPreferences } = window.options.webPreferences;
runInNewContext(readFileSync(preload, "utf8"), {
  require: (name) => name === "electron" && { contextBridge },
});

const cancelled = await call("chooseFile", { purpose: "open" });
app.emit("window-all-closed");
console.log(JSON.stringify({
  node: process.versions.node,
  exitStatus: await exited.promise,
  sandboxed: seen.sandboxed,
  scheme: seen.schemes[0],
  policy: page.headers.get("content-security-policy"),
  html: await page.text(),
  commands: state.events.filter(({ type }) => type === "menu").map(({ command }) => command),
  status: outcome.status,
  answer: [answer.status, answer.value],
  webPreferences,
  refused,
  exposed,
  cancelled,
}));
