import assert from "node:assert/strict";
import { openBrowser } from "../support/browser.ts";
import { frontierJson, scratch, startHost } from "../support/processes.ts";
import { SITES, SITES_FRONTIER } from "../support/sample-models.ts";

Deno.test("a scenario is made by keyboard, judges the shortlist, and leaves the model's own result", async () => {
  using place = scratch();
  await using browser = await openBrowser();
  const { page, button, accessible } = browser, name = `<b>"One"</b> =1+1 אתר`;
  const badge = (text) =>
    page.getByRole("status", { name: "Completeness of the scenario" }).getByText(text).waitFor();
  const says = (plan, text) => page.getByRole("listitem", { name: plan }).getByText(text).waitFor();
  const value = page.getByLabel("New value of at_most_two at most");

  await frontierJson(place, "solve", place.write("sites.lp", SITES), "--save", "sites.frontier");
  await using host = await startHost(place, "sites.frontier");
  await page.goto(host.url);
  for (const row of ["16 12.5", "7 4"]) {
    await page.getByRole("row", { name: row }).click();
    await button("Add to shortlist").click();
  }
  await page.keyboard.press("Alt+4");

  await button("New scenario").press("Enter");
  await page.getByLabel("Search what can change").fill("most two");
  await button("at_most_two at most 2").waitFor();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await value.press("Enter");
  await page.getByRole("alert").getByText("Give at least one number a new value.").waitFor();
  await button("−1").press("Enter");
  await accessible();
  await value.press("Enter");
  await badge("Proven complete");
  await says("Plan A", "It breaks “at_most_two” by 1 (2 against 1).");
  await says("Plan B", "Feasible and efficient");
  // With one site, the best is north alone.
  await page.getByRole("region", { name: "Best values" }).getByText("16 → 9").waitFor();
  await page.getByLabel("Name of the scenario").fill(name);
  const legend = page.getByRole("list", { name: "Legend" }).getByText(name);
  await legend.waitFor();
  await accessible();

  await page.getByLabel(`Show ${name} on the chart`).uncheck();
  await legend.waitFor({ state: "detached" });
  await page.keyboard.press("ControlOrMeta+z");
  await legend.waitFor();

  await button("Change").click();
  await value.fill("-1");
  await value.press("Enter");
  await badge("Proven impossible");
  await says("Plan B", "Not feasible");
  await page.getByRole("region", { name: "Remedies" }).getByText("at most 0, not -1").waitFor();
  assert.equal(await page.getByRole("region", { name: "Best values" }).count(), 0);

  const { status, points } = await frontierJson(place, "show", "sites.frontier");
  assert.deepEqual([status, points.map(({ values }) => values)], ["complete", SITES_FRONTIER]);

  await button("Delete the scenario").click();
  await button("Delete").click();
  await page.getByText("What if things turn out differently?").waitFor();
});
