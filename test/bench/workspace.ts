// The window in Chromium with 100,000 options and five goals: opening, brushing, and a streaming run.
import { loadavg } from "node:os";
import process from "node:process";
import { Host } from "../../src-main/host.ts";
import { serveOnLoopback } from "../../src-main/shells/browser/server.ts";
import { openBrowser } from "../support/browser.ts";
import { writeLargeProject } from "../support/large-project.ts";
import { scratch, startHost } from "../support/processes.ts";
import { answerTimes, ask, longestTask, openingTime, sweep } from "./window-timing.ts";

const OPENINGS = 5, MOVES = 100, SEARCH_SECONDS = 8;
const REPLAY = { batch: 800, everyMs: 80 };
const TARGET_MS = { opening: 2000, brushing: 50 };

/** Made-up data. The cost is the sum of the benefits, so every plan is efficient and easily found. */
const PROLIFIC = `
  param gain{j in 1..24, k in 1..4} := 1 + (37 * j * j + 101 * j * k * k + 7 * k) mod 997;
  var build{1..24} binary;
  minimize cost: sum{j in 1..24, k in 1..4} gain[j,k] * build[j];
  maximize benefit{k in 1..4}: sum{j in 1..24} gain[j,k] * build[j];
`;

using place = scratch();
const path = place.path("large.frontier"), points = await writeLargeProject(path);
await using browser = await openBrowser();
const { page, button } = browser;
const tally = page.getByRole("status", { name: "Options that pass" });
const rows = [];

const devTools = await page.context().newCDPSession(page);
await devTools.send("Performance.enable", { timeDomain: "threadTicks" });

/** The processor time of the window's main thread so far, which other programs hardly affect. */
async function busyMs() {
  const { metrics } = await devTools.send("Performance.getMetrics");
  return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
}

function report(measure, times, target, busy) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => Math.round(sorted[Math.ceil(share * sorted.length) - 1]);
  const verdict = target ? `${at(0.95) <= target ? "meets" : "MISSES"} ${target}` : "";
  rows.push({
    measure,
    samples: times.length,
    median: at(0.5),
    p95: at(0.95),
    most: at(1),
    ...busy && { "mean CPU": Math.round(busy / times.length) },
    verdict,
  });
}

/** Fails if the drag filters nothing, so that a drag beside its mark cannot pass for a fast one. */
async function brush(measure, from, to) {
  const text = await tally.elementHandle();
  const tallies = new Set(), before = await busyMs();
  const times = await answerTimes(
    page,
    () => sweep(page, from, to, MOVES, async () => tallies.add(await text.textContent())),
  );
  if (tallies.size < MOVES / 4) throw new Error(`${measure} hardly changed the filter`);
  report(measure, times, TARGET_MS.brushing, await busyMs() - before);
  await button("Clear the filters").click();
}

async function dragSlider(measure) {
  const { x, y, width, height } = await page.getByRole("slider", { name: "Lowest Jobs" })
    .boundingBox();
  const from = [x + width / 2, y + height / 2];
  await brush(measure, from, [from[0] + 150, from[1]]);
}

/** Presses a key ten times a second until `work` is done. */
async function whileStreaming(measure, work) {
  let isDone = false, times;
  await page.getByRole("heading", { name: "Goals" }).click();
  const longest = await longestTask(page, async () => {
    times = await answerTimes(page, async () => {
      const done = work().finally(() => isDone = true), presses = [];
      while (!isDone) {
        presses.push(page.keyboard.press("Shift"));
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
      await Promise.all([done, ...presses]);
    });
  });
  report(`${measure}: a key`, times);
  report(`${measure}: the longest task`, [longest]);
}

{
  await using host = await startHost(place);
  await page.goto(host.url);
  const openings = [], before = await busyMs();
  for (let i = 0; i < OPENINGS; i++) {
    await ask(page, "close");
    await page.getByRole("grid").waitFor({ state: "detached" });
    openings.push(await openingTime(page, path, points.length));
  }
  report("opening the project", openings, TARGET_MS.opening, await busyMs() - before);
  await dragSlider("a slider, beside the plot");
  await button("Pairs").click();
  await dragSlider("a slider, beside the pairs");
  await button("Lines").click();
  await dragSlider("a slider, beside the lines");
  const axis = await page.getByRole("group", { name: "Axis of Jobs" }).boundingBox();
  const along = (share) => [axis.x + axis.width / 2, axis.y + share * axis.height];
  await brush("a brush on the lines", along(0.15), along(0.9));

  const started = performance.now();
  await ask(page, "matchDecisions", { runId: 1, limits: [{ name: "open[north]", test: "in" }] });
  report("checking a decision", [performance.now() - started]);

  await ask(page, "openPath", { path: place.write("prolific.mod", PROLIFIC) });
  await button("Solve").waitFor();
  await whileStreaming("a search", async () => {
    await ask(page, "solve", { timeLimit: SEARCH_SECONDS, workers: 1 });
    await browser.badge("Not complete");
  });
  const found = await page.getByRole("grid").getAttribute("aria-rowcount") - 1;
  console.log(`The search found ${found} options in ${SEARCH_SECONDS} s.`);
}

// A search takes long to reach 100,000 options, so the stored ones are also replayed as its events.
{
  const host = new Host(place.path("replay")), server = serveOnLoopback(host);
  await page.goto(server.url);
  await ask(page, "openPath", { path });
  await ask(page, "showRun", { runId: 1 });
  const whole = page.locator(`[aria-rowcount="${points.length + 1}"]`);
  await whole.waitFor();
  const views = points.map(({ values, proven }, i) => ({ key: i + 1, values, proven }));
  const send = (changed, replace) =>
    host.send({ type: "points", replace, changed, segments: [], removed: [] });
  send([], true);
  await whole.waitFor({ state: "detached" });
  await whileStreaming("10,000 options a second", async () => {
    for (let i = 0; i < views.length; i += REPLAY.batch) {
      send(views.slice(i, i + REPLAY.batch), false);
      await new Promise((resolve) => setTimeout(resolve, REPLAY.everyMs));
    }
    await whole.waitFor();
  });
  await page.goto("about:blank");
  await server.close();
}

console.log(`Milliseconds, at a load of ${loadavg()[0].toFixed(1)}:`);
console.table(rows);
if (rows.some(({ verdict }) => verdict.startsWith("MISSES"))) process.exitCode = 1;
