// The tools for narrowing down in Chromium, with 100,000 options: from a click or a key to its painted frame.
import { loadavg } from "node:os";
import { openBrowser } from "../support/browser.ts";
import { writeLargeProject } from "../support/large-project.ts";
import { scratch, startHost } from "../support/processes.ts";
import { answerTimes, longestTask } from "./window-timing.ts";

const QUESTIONS = 6, MOVES = 20;
const rows = [];

for (const goals of [3, 5]) {
  using place = scratch();
  await writeLargeProject(place.path("large.frontier"), { goals });
  await using host = await startHost(place, place.path("large.frontier"));
  await using browser = await openBrowser();
  const { page, button, badge } = browser;
  const shown = (name) => page.getByRole("table", { name }).waitFor();

  const measure = async (step, act) => {
    let times;
    const task = await longestTask(page, async () => times = await answerTimes(page, act));
    times = times.map(Math.round).sort((a, b) => a - b);
    rows.push({ goals, step, median: times[times.length >> 1], most: times.at(-1), task });
  };
  const open = (name, table) =>
    measure(name, () => button(name).press("Enter").then(() => shown(table)));

  await page.goto(host.url);
  await badge("Proven complete");
  await open("Narrow down", "Really different options");
  await measure("twelve options", () => page.getByLabel("Number of options").press("End"));
  await open("Best balance", "Balanced and best options");
  await open("This or that?", "Which do you prefer?");
  await measure("an answer", async () => {
    for (let i = 0; i < QUESTIONS; i++) {
      await button(`I prefer ${i % 2 ? "this" : "that"}`).press("Enter");
    }
    await shown("Suggestion");
  });
  await open("Priorities", "Ranking");
  await measure("a priority", async () => {
    for (let i = 0; i < MOVES; i++) await page.getByLabel("Priority of Cost").press("ArrowRight");
  });
}

console.table(rows);
console.log(`Times in ms; "task" is the longest. Load average: ${loadavg()[0].toFixed(1)}`);
