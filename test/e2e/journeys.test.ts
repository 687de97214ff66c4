// From the start screen to a saved report, as a new user would go. Axe sees every screen on the way.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { APP_FOLDER } from "../../src-main/locations.ts";
import { openBrowser } from "../support/browser.ts";
import { eventually, frontierJson, scratch, startHost } from "../support/processes.ts";
import { FORMULA, HEBREW, MARKUP, textOf } from "../support/reports.ts";

const turnTo = ({ page }, name) =>
  page.getByRole("navigation", { name: "Steps" }).getByRole("button", { name }).click();

async function choose(browser, name, reason) {
  const { page, button, accessible } = browser;
  await turnTo(browser, "Compare");
  await page.getByRole("region", { name: "In words" }).waitFor();
  await button(`Choose ${name}`).click();
  await page.getByLabel("Reason for the choice").fill(reason);
  await accessible();
}

async function saveAs({ page }, path) {
  await page.getByLabel("File name").fill(path);
  await page.keyboard.press("Enter");
  await eventually(() => existsSync(path));
}

/** The text of the report that the window saves. */
async function report(browser, place) {
  const { page, button, accessible } = browser;
  await turnTo(browser, "Report");
  await page.locator("iframe[aria-busy=false]").waitFor();
  await accessible();
  await button("Save the report").click();
  await page.getByRole("dialog").waitFor();
  await accessible();
  await saveAs(browser, place.path("board.html"));
  return textOf(readFileSync(place.path("board.html"), "utf8"));
}

function holds(text, ...parts) {
  for (const part of parts) assert.ok(text.includes(part), `"${part}" is not in: ${text}`);
}

Deno.test("a spreadsheet of projects becomes a portfolio with a report", async () => {
  using place = scratch();
  await using host = await startHost(place);
  await using browser = await openBrowser();
  const { page, button, badge, accessible } = browser;
  await page.goto(host.url);
  await page.getByText("Project portfolio").waitFor();
  await accessible();

  const table = join(APP_FOLDER, "examples", "project-portfolio.csv");
  await browser.drop("projects.csv", readFileSync(table));
  await button("Maximise Value (k€)").click();
  await button("Maximise CO2 saved (t)").click();
  await button("Add a limit").click();
  await page.getByLabel("Amount").fill("3600");
  await page.getByText("Ready: 24 candidates, 2 goals, 1 rule.").waitFor();
  await accessible();
  await button("Solve").click();
  await badge("Proven complete");
  await accessible();

  await turnTo(browser, "Narrow down");
  await page.getByLabel("Number of options").selectOption("3");
  await button("Shortlist all").click();
  await button("All are shortlisted").waitFor();
  await accessible();

  await turnTo(browser, "Compare");
  for (const [plan, name] of [["A", MARKUP], ["B", HEBREW], ["C", FORMULA]]) {
    await page.getByLabel(`Name of Plan ${plan}`).fill(name);
    await page.keyboard.press("Tab");
    await button(`Choose ${name}`).waitFor();
  }
  await choose(browser, HEBREW, "Most of both, within the budget.");
  assert.equal(await page.locator("main img").count(), 0);
  await button("History").click();
  await accessible();
  await page.keyboard.press("Escape");

  const text = await report(browser, place);
  await button("Save").click();
  await saveAs(browser, place.path("portfolio.frontier"));
  const { points, picks } = await frontierJson(place, "show", "portfolio.frontier");
  holds(
    text,
    MARKUP,
    HEBREW,
    FORMULA,
    "Most of both, within the budget.",
    "Proven complete",
    `${points.length} options`,
    ...picks.flatMap(({ values }) => values.map((value) => value.toLocaleString("en-GB"))),
  );
});

Deno.test("a place on a stretch becomes a heat plan, tried against a scenario, with a report", async () => {
  using place = scratch();
  await using host = await startHost(place);
  await using browser = await openBrowser({
    colorScheme: "dark",
    viewport: { width: 1024, height: 700 },
  });
  const { page, button, badge, accessible } = browser;
  await page.goto(host.url);
  await page.getByText("Factory heat").waitFor();
  await accessible();
  await page.getByText("Factory heat").click();
  await badge("Not solved yet");
  await accessible();
  for (const name of ["Compare", "What if", "Report", "Explore"]) {
    await turnTo(browser, name);
    await page.locator(`[aria-current=page][aria-label="${name}"]`).waitFor();
    await accessible();
  }
  await button("Edit the model").click();
  await page.locator(".cm-content").waitFor();
  await accessible();
  await button("Solve").click();
  await badge("Proven complete");

  await page.getByRole("row").nth(1).click();
  await button("Add to shortlist").click();
  await button("Remove from shortlist").waitFor();
  await accessible();
  await button("Ask").click();
  await accessible();
  await button("Ask").click();

  await turnTo(browser, "Narrow down");
  await button("This or that?").click();
  await button("I prefer that").click();
  await accessible();
  await button("Priorities").click();
  await accessible();
  await button("Best balance").click();
  await page.getByRole("table", { name: "Balanced and best" })
    .getByRole("button", { name: /^Shortlist/ }).first().click();
  await choose(browser, "Plan B", "It halves the emissions.");

  await turnTo(browser, "What if");
  await button("New scenario").click();
  await page.getByRole("button", { name: /^demand/ }).first().click();
  await button("+10%").click();
  await button("Solve the scenario").click();
  // A plan that makes just enough heat cannot meet a tenth more.
  await page.getByRole("listitem", { name: "Plan B" }).getByText("Not feasible").waitFor();
  await accessible();

  const text = await report(browser, place);
  holds(text, "It halves the emissions.", "330,000", "Proven complete", "Not feasible");
});

Deno.test("a truss is chosen inside its enclosure, and the report claims no more than that", async () => {
  using place = scratch();
  await using host = await startHost(place);
  await using browser = await openBrowser();
  const { page, button, badge, accessible } = browser;
  await page.goto(host.url);
  await page.getByText("Footbridge").click();
  await button("Solve").click();
  await badge("Proven within 1%");
  await accessible();

  await turnTo(browser, "Narrow down");
  await button("Shortlist all").click();
  await button("All are shortlisted").waitFor();
  await accessible();
  await choose(browser, "Plan C", "Stiff enough, and light.");

  const text = await report(browser, place);
  holds(text, "Stiff enough, and light.", "Proven within 1%", "The decisions that differ");
  assert.doesNotMatch(text, /Proven complete|Proven unbeaten/);
});
