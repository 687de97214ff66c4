import assert from "node:assert/strict";
import { writeModel } from "../../src-core/formats/write-model.ts";
import { openBrowser } from "../support/browser.ts";
import { scratch, startHost } from "../support/processes.ts";
import { SITES } from "../support/sample-models.ts";
import { structuredModel } from "../support/structured-models.ts";

async function openPanel({ page, button, drop }, host, name, text) {
  await page.goto(host.url);
  await page.getByText("Factory heat").waitFor();
  await drop(name, text);
  await button("Ask").click();
  const panel = page.getByRole("complementary", { name: "Questions" });
  return { panel, heading: (name) => panel.getByRole("heading", { name, exact: true }).waitFor() };
}

/** How many pixels of the plot's marks have the answer's colour. */
const answerPixels = (page) =>
  page.getByRole("slider", { name: /^Plot/ }).locator("canvas").last().evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, i) => i % 4 === 0 && red === 0xa1 && data[i + 1] === 0x25).length;
  });

Deno.test("a query is answered before any search, marked on the plot, and reopened later", async () => {
  using place = scratch();
  await using host = await startHost(place);
  await using browser = await openBrowser();
  const { page, button } = browser,
    { panel, heading } = await openPanel(browser, host, "sites.lp", SITES);
  await button("Best by another measure").click();
  await panel.getByLabel("Find the option with the").selectOption("highest");
  await panel.getByLabel("Or write it").fill("nort + ");
  await panel.getByLabel("Measure").selectOption("west");
  await button("Find it").click();
  await panel.getByRole("alert").getByText(/no variable or objective is called "nort"/).waitFor();
  await panel.getByLabel("Or write it").fill("2 north + 3 east + west");
  await button("Find it").click();
  await heading("The highest is 3");
  assert.deepEqual(await panel.getByRole("listitem").allInnerTexts(), ["south\nYes", "east\nYes"]);
  assert.ok(await answerPixels(page) > 30);

  await page.reload();
  await button("Ask").click();
  await button("Which decisions are settled?").click();
  await heading("0 of 4 decisions settled");
  assert.match(await panel.getByRole("group", { name: /^Depends/ }).innerText(), /east/);
  await button("Back").click();
  await panel.getByRole("button", { name: /^Highest 2 north/ }).click();
  await heading("The highest is 3");
});

Deno.test("a round of steering leads from targets to a pick, a checked plan and a box", async () => {
  using place = scratch();
  await using host = await startHost(place);
  await using browser = await openBrowser();
  const { page, button, badge } = browser,
    { panel, heading } = await openPanel(browser, host, "sites.lp", SITES);
  const changes = () => panel.getByText(/than (before|your)/).allInnerTexts();
  await button("Solve").click();
  await badge("Proven complete");
  await button("Closest to my targets").click();
  await panel.getByLabel("Profit, at least").fill("10");
  await panel.getByLabel("Emissions, at most").fill("4");
  await button("Find it").click();
  await heading("The closest to your targets");
  assert.deepEqual(await changes(), ["2 worse than your target", "0.5 worse than your target"]);

  await button("Improve it").click();
  await panel.getByRole("group", { name: "Emissions" }).getByLabel("Up to").fill("10");
  await button("Find it").click();
  await heading("Improved, at this price");
  assert.deepEqual(await changes(), ["3 better than before", "4.5 worse than before"]);
  await button("Add to shortlist").click();
  await page.getByRole("region", { name: "Shortlist" }).getByText("11 · 9.0").waitFor();

  const home = async () => {
    while (await button("Back").count() > 0) await button("Back").click();
  };
  await home();
  await button("Same results, other decisions").click();
  await button("Find it").click();
  await heading("There is no other way");
  await home();
  await button("Check my plan").click();
  await panel.getByLabel("east").check();
  await button("Check the plan").click();
  await heading("Your plan can be beaten");
  await button("Back").click();
  for (const name of ["north", "west"]) await panel.getByLabel(name).check();
  await button("Check the plan").click();
  await panel.getByText("at_most_two: 1 over the limit of 2").waitFor();

  await home();
  await button("Look closer").click();
  const { x, y, width, height } = await page.getByRole("slider", { name: /^Plot/ }).boundingBox();
  await page.mouse.move(x + 0.3 * width, y + 0.05 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.7 * width, y + 0.8 * height);
  await page.mouse.up();
  await button("Search the box").click();
  await badge("Complete in the box only");
  await page.getByText("4 options in your box").waitFor();
});

Deno.test("a long query shows its gap, and Stop keeps the best so far", async () => {
  using place = scratch();
  await using host = await startHost(place);
  await using browser = await openBrowser();
  const model = structuredModel("knapsack", 1, 300, 6), { page, button } = browser;
  const { panel } = await openPanel(browser, host, "large.lp", writeModel(model, "lp").text);
  const terms = model.variables.map(({ name }, j) => `${37 * j % 200 - 100} * ${name}`);
  await button("Best by another measure").click();
  await panel.getByLabel("Or write it").fill(terms.join(" + "));
  await button("Find it").click();
  await panel.getByRole("figure").locator("dd").last().getByText(/\d/).waitFor();
  await button("Stop").click();
  await page.getByRole("status", { name: "Proof" }).getByText("Not proven").waitFor();
  await panel.getByText(/The search was stopped. No efficient option beats/).waitFor();
});
