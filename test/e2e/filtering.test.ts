import assert from "node:assert/strict";
import { openBrowser } from "../support/browser.ts";
import { writeLargeProject } from "../support/large-project.ts";
import { eventually, scratch, startHost } from "../support/processes.ts";

Deno.test("limits on goals and decisions narrow the table, can be undone, and are remembered", async () => {
  using place = scratch();
  const path = place.path("sites.frontier"), points = await writeLargeProject(path, { count: 256 });
  await using host = await startHost(place, path);
  await using browser = await openBrowser();
  const { page, button } = browser;
  const field = (name) => page.getByRole("textbox", { name, exact: true });
  const type = (name, text) => field(name).fill(text).then(() => field(name).press("Enter"));
  const tally = page.getByRole("status", { name: "Options that pass" });
  async function shows(kept) {
    await tally.getByText(`${kept.length} of 256 options`, { exact: true }).waitFor();
    if (kept.length > 0) await page.locator(`[aria-rowcount="${kept.length + 1}"]`).waitFor();
  }
  const jobs = ({ values }) => values[2], written = (value) => value.toLocaleString("en-GB");
  await page.goto(host.url);
  await page.getByRole("row").nth(1).click();

  const handle = page.getByRole("slider", { name: "Lowest Jobs" });
  const { x, y } = await handle.boundingBox();
  await page.mouse.move(x + 5, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 80, y, { steps: 3 });
  await page.mouse.up();
  const dragged = Number(await handle.getAttribute("aria-valuenow"));
  await handle.press("PageUp");
  const least = Number(await handle.getAttribute("aria-valuenow"));
  assert.ok(least > dragged && dragged > 0);
  const enough = points.filter((point) => jobs(point) >= least);
  await shows(enough);
  await page.getByText("This option does not pass your filters.").waitFor();
  const people = enough.map(({ values }) => values[1]);
  await page.getByText(`${written(Math.min(...people))} to ${written(Math.max(...people))} left`)
    .waitFor();

  await type("Jobs at most", "lots");
  await page.getByRole("alert").getByText("Type a number").waitFor();
  await type("Jobs at most", "1");
  await page.getByRole("alert").getByText("That is below your lowest").waitFor();
  await field("Jobs at most").press("Escape");

  await button("Filter by a decision").click();
  await page.getByLabel("Search the decisions").fill("OPEN[nor");
  await page.getByRole("option", { name: "open[north]" }).waitFor();
  await button("Add the filter").click();
  const north = enough.filter(({ solution }) => solution["open[north]"]);
  await shows(north);
  await page.getByRole("columnheader", { name: "Jobs" }).getByRole("button").click();
  assert.equal(
    await page.getByRole("gridcell").nth(2).textContent(),
    written(Math.max(...north.map(jobs))),
  );

  await type("Cost at most", "1k");
  await shows([]);
  await page.getByText("None of the options shown passes your filters").waitFor();
  await page.getByRole("button", { name: /^Lift the limit on Cost/ }).click();
  await shows(north);

  await button("Label and format of Cost").click();
  await field("Label").fill("<b>Outlay</b>");
  await field("Unit").fill("€");
  await page.getByLabel("Numbers").selectOption("compact");
  await field("Unit").press("Enter");
  await page.getByRole("columnheader", { name: "<b>Outlay</b> (€)" }).waitFor();
  assert.match(await page.getByRole("gridcell").first().textContent(), /^[\d.]+(m|bn)$/i);
  await browser.accessible();

  await button("Clear the filters").click();
  await page.locator('[aria-rowcount="257"]').waitFor();
  await page.keyboard.press("Control+z");
  await shows(north);
  await page.reload();
  await shows(north);
  await field("<b>Outlay</b> (€) at most").waitFor();
});

Deno.test("a limit on a decision follows a new search, and cuts its stretches", async () => {
  using place = scratch();
  await using host = await startHost(place);
  await using browser = await openBrowser();
  const { page, button, badge } = browser;
  await page.goto(host.url);
  await page.getByText("Factory heat").click();
  await button("Solve").click();
  await badge("Proven complete");
  await button("Filter by a decision").click();
  await page.getByRole("listbox", { name: "Decision" }).selectOption("heat_MWh[Coal]");
  await page.getByLabel("Amount").fill("8,000");
  await button("Add the filter").click();
  // 8,000 MWh of coal at 31 € and 2,000 of gas at 52 €, with 75,000 € of fixed costs.
  const expected = ["330,000", "3,800", "385,000 to 427,000", "3,800 to 3,460"];
  const isCut = async () => `${await page.getByRole("gridcell").allInnerTexts()}` === `${expected}`;
  await page.getByRole("rowheader", { name: "2 in part" }).waitFor();
  assert.deepEqual(await page.getByRole("gridcell").allInnerTexts(), expected);
  await button("Solve again").click();
  await page.getByLabel("Search shown").waitFor();
  await badge("Proven complete");
  await eventually(isCut);
});
