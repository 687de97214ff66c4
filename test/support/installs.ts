// Installs the package as a user would: away from the checkout, with no Python and no compiler.
import assert from "node:assert/strict";
import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { APP_FOLDER } from "../../src-main/locations.ts";
import { scratch } from "./processes.ts";
import { SITES, SITES_FRONTIER } from "./sample-models.ts";

const TOOLS = ["node", "npm", "git", "sh", "env", "chmod", "basename", "sed", "uname"];
const NOBODY = 65534;

export function userMachine() {
  const place = scratch();
  // An npm script has the checkout's tools on its path, and its settings in the environment.
  const folders = process.env.PATH.split(delimiter).filter((path) => !/node_modules/.test(path));
  mkdirSync(place.path("tools"));
  for (const name of TOOLS) {
    const path = folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
    symlinkSync(path, place.path(`tools/${name}`));
  }
  const inherited = Object.entries(process.env)
    .filter(([name]) => !/^(npm_(?!config_(registry|cache)$)|INIT_CWD|NODE$)/.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    PATH: place.path("tools"),
    FRONTIER_HOME: place.path("work/home"),
    XDG_CACHE_HOME: place.path("work/cache"),
    DENO_DIR: place.path("work/deno"),
    npm_config_prefer_offline: "true",
  };
  for (const folder of ["app", "work"]) mkdirSync(place.path(folder));
  place.write("app/package.json", '{ "type": "module" }');
  execFileSync("chmod", ["a+rx", place.folder]);
  execFileSync("chmod", ["a+rwx", place.path("work")]);
  const options = { cwd: place.path("app"), env, maxBuffer: 1e8 };
  const run = async (program, args, more = {}) =>
    (await promisify(execFile)(program, args, { ...options, ...more })).stdout;
  return { ...place, env, run };
}

export async function pack(machine, checkout = APP_FOLDER) {
  const args = ["pack", "--pack-destination", machine.folder];
  return machine.path((await machine.run("npm", args, { cwd: checkout })).trim());
}

/** A repository of the checkout as it stands, committed or not. */
export async function repository(machine) {
  const cwd = machine.path("repository");
  const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const file of (await machine.run("git", list, { cwd: APP_FOLDER })).split("\0")) {
    if (file && existsSync(join(APP_FOLDER, file))) cpSync(join(APP_FOLDER, file), join(cwd, file));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "All"]]) {
    await machine.run("git", args, { cwd });
  }
  return { folder: cwd, url: `git+${pathToFileURL(cwd)}` };
}

/** Returns the `frontier` command. */
export async function install(machine, source, { global = false, scripts = true } = {}) {
  const where = global ? ["--global", "--prefix", machine.path("app")] : [];
  // As the manual says to.
  if (global && !scripts && source.startsWith("git+")) where.push("--install-links");
  await machine.run("npm", ["install", ...where, `--ignore-scripts=${!scripts}`, source]);
  return machine.path(global ? "app/bin/frontier" : "app/node_modules/.bin/frontier");
}

/** Root may write anywhere, so the command then runs as another user, if that one can reach Node. */
export async function whileReadOnly(machine, action) {
  const other = { uid: NOBODY, gid: NOBODY };
  const canSwitch = process.getuid() === 0 &&
    await machine.run("node", ["--version"], other).then(() => true, () => false);
  await machine.run("chmod", ["-R", "a+rX,a-w", machine.path("app")]);
  try {
    await action(canSwitch ? other : {});
  } finally {
    await machine.run("chmod", ["-R", "u+w", machine.path("app")]);
  }
}

export async function solvesAndOpens(machine, frontier, user = {}) {
  const options = { cwd: machine.path("work"), env: machine.env, ...user };
  machine.write("work/sites.lp", SITES);
  const args = ["solve", "sites.lp", "--save", "sites.frontier", "--json"];
  const { status, points } = JSON.parse(await machine.run(frontier, args, options));
  assert.deepEqual([status, points.map(({ values }) => values)], ["complete", SITES_FRONTIER]);

  const child = spawn(frontier, ["open", "sites.frontier", "--no-window"], options);
  let errors = "";
  child.stderr.on("data", (text) => errors += text);
  const ended = once(child, "close");
  try {
    const [url] = await Promise.race([once(createInterface(child.stdout), "line"), ended]);
    assert.match(String(url), /^http:/, errors);
    const [, script] = (await (await fetch(url)).text()).match(/<script[^>]* src="(.*?)"/);
    assert.match(await (await fetch(new URL(script, url))).text(), /Frontier Studio/);
    const opened = await fetch(`${url}api/openExample`, {
      method: "POST",
      headers: { origin: new URL(url).origin },
      body: JSON.stringify({ id: "feed-blend.mod" }),
    });
    assert.equal(opened.status, 200, await opened.text());
  } finally {
    child.kill();
    await ended;
  }
}

/** Writes the manual's example into the user's folder, as it stands and as JavaScript. */
export async function documentedExample(machine) {
  const manual = readFileSync(join(APP_FOLDER, "docs", "library.md"), "utf8");
  const [code, output] = [...manual.matchAll(/```\w+\n(.*?)```/gs)].map((match) => match[1]);
  const { default: ts } = await import("typescript");
  machine.write("app/example.ts", code);
  machine.write("app/example.js", ts.transpile(code, { module: "esnext", target: "es2022" }));
  return output;
}
