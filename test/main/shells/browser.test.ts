import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import process from "node:process";
import { eventually, launch, scratch, startHost } from "../../support/processes.ts";

function statusOf(url, headers = {}) {
  return new Promise((resolve, reject) =>
    request(url, { method: "POST", headers, agent: false }, (response) => {
      response.resume().on("end", () => resolve(response.statusCode));
    }).on("error", reject).end("{}")
  );
}

Deno.test("the host answers only with this launch's token, its own Host and its own Origin", async () => {
  using place = scratch();
  await using host = await startHost(place);
  await using other = await startHost(place);
  const { origin, hostname, port } = new URL(host.url);
  const call = `${host.url}api/listStart`;
  assert.equal(hostname, "127.0.0.1");
  assert.equal(await statusOf(call, { origin }), 200);
  assert.equal(await statusOf(`${origin}/api/listStart`), 403);
  assert.equal(await statusOf(`${origin}${new URL(other.url).pathname}api/listStart`), 403);
  assert.equal(await statusOf(call, { origin: new URL(other.url).origin }), 403);
  assert.equal(await statusOf(call, { origin: "null" }), 403);
  assert.equal(await statusOf(call, { host: `rebound.example:${port}` }), 403);

  const page = await fetch(host.url);
  assert.match(await page.text(), /<title>Frontier Studio/);
  assert.match(
    page.headers.get("content-security-policy"),
    /^default-src 'none'; script-src 'self';/,
  );
  assert.doesNotMatch(page.headers.get("content-security-policy"), /unsafe/);
});

Deno.test("a body past the limit is refused, whether it is declared or only keeps coming", async () => {
  using place = scratch();
  await using host = await startHost(place);
  const call = `${host.url}api/listStart`, chunk = new Uint8Array(2 ** 20).fill(32);
  const answerTo = (headers, send) =>
    new Promise((resolve, reject) => {
      const sending = request(call, { method: "POST", headers, agent: false }, (response) => {
        resolve(response.statusCode);
        sending.destroy();
      });
      send(sending.on("error", reject));
    });
  assert.equal(await answerTo({ "content-length": 2 ** 30 }, (sending) => sending.write("{")), 413);
  const flood = (sending) => {
    for (let megabytes = 0; megabytes < 96; megabytes++) sending.write(chunk);
    sending.write("{");
  };
  assert.equal(await answerTo({}, flood), 413);
  assert.equal(await statusOf(call), 200);
  for (const path of ["/", "/api/events", "/api/report"]) {
    const response = await fetch(new URL(path, host.url));
    await response.body.cancel();
    assert.equal(response.status, 403);
  }
});

Deno.test("open starts Electron where it is, and the browser where it cannot run", {
  ignore: process.platform !== "linux",
}, async () => {
  using place = scratch();
  mkdirSync(place.path("tools"));
  const script = (name, status) =>
    writeFileSync(
      place.path(`tools/${name}`),
      `#!/bin/sh\necho "$@" > "$0.args"\nexit ${status}\n`,
      { mode: 0o755 },
    );
  const env = {
    DISPLAY: ":none",
    ELECTRON_OVERRIDE_DIST_PATH: place.path("tools"),
    BROWSER: place.path("tools/browser"),
    XDG_CURRENT_DESKTOP: "X-Generic",
    XDG_CONFIG_HOME: place.folder,
    XDG_CONFIG_DIRS: place.folder,
    XDG_DATA_HOME: place.folder,
    XDG_DATA_DIRS: place.folder,
  };
  script("browser", 0);
  script("electron", 0);
  assert.equal((await launch(place, ["open", "a.lp"], env).ended).status, 0);
  assert.ok(
    readFileSync(place.path("tools/electron.args"), "utf8").endsWith(` ${place.path("a.lp")}\n`),
  );

  script("electron", 1);
  const { child, ended } = launch(place, ["open"], env);
  const record = place.path("tools/browser.args");
  const url = await eventually(() => existsSync(record) && readFileSync(record, "utf8")).finally(
    () => child.kill(),
  );
  assert.equal((await ended).stdout, url);
});
