import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { workbookFile } from "../core/tables/files.ts";
import { openBrowser } from "../support/browser.ts";
import { scratch, startHost } from "../support/processes.ts";
import { SITES_FRONTIER, SITES_MOD, SITES_TABLE } from "../support/sample-models.ts";

const PROJECTS = [
  ["Proposals (made-up data)"],
  [],
  ["Project", "Team", "Cost", "Value", "Risk"],
  ["Solar roof", "Plant", 40, 9, 3],
  ["Battery", "Plant", 20, 6, 1],
  ["Web shop", "Sales", 30, 8, 5],
  ["<b>Showroom</b>", "Sales", 30, 5, 2],
  ["Total", null, 120, 28, 11],
];

Deno.test("a dropped workbook becomes a picked solution without any model text", async () => {
  using place = scratch();
  await using host = await startHost(place);
  await using browser = await openBrowser();
  const { page, button, badge, drop, cells } = browser;
  await page.goto(host.url);
  await drop("proposals.xlsx", workbookFile({ Proposals: PROJECTS }).bytes);
  assert.equal(await page.getByLabel("Total is a candidate").isChecked(), false);
  await button("Maximise Value").click();
  await button("Minimise Risk").click();
  await button("Add a limit").click();
  await page.getByLabel("Amount").fill("90");
  await button("A needs B").click();
  await page.getByLabel("Row", { exact: true }).selectOption("Battery");
  await page.getByLabel("Row that it needs").selectOption("Solar roof");
  await button("Per category").click();
  await page.getByRole("group", { name: "Rule 2" }).getByLabel("Relation").selectOption("at least");
  await page.getByText("Ready: 4 candidates, 2 goals, 3 rules.").waitFor();
  await button("Solve").click();
  await badge("Proven complete");
  // Solar roof is needed; with it: battery and shop, battery and showroom, or showroom alone.
  assert.deepEqual(await cells(), [23, 9, 20, 6, 14, 5]);

  await page.getByRole("row", { name: "20 6" }).click();
  const details = page.getByRole("complementary", { name: "Selected option" });
  await details.getByText("Battery").waitFor();
  assert.deepEqual(await details.getByRole("listitem").allTextContents(), [
    "Solar roof Yes",
    "Battery Yes",
    "<b>Showroom</b> Yes",
  ]);
  await button("Add to shortlist").click();
  await page.getByRole("region", { name: "Shortlist" }).getByText("Option 2").waitFor();

  await button("Export").click();
  await button("CSV file .csv").click();
  await page.getByLabel("File name").fill(place.path("options"));
  await page.keyboard.press("Enter");
  await page.getByText("Exported.").waitFor();
  assert.match(readFileSync(place.path("options.csv"), "utf8"), /\n20,6,1,1,0,1/);

  const dearer = PROJECTS.slice(2, -1).map((row) => row.join(";").replace("40", "70")).join("\n");
  await drop("newer.csv", dearer);
  await button("Replace the table").click();
  await page.getByText("Ready: 4 candidates, 2 goals, 3 rules.").waitFor();
  await button("Apply").click();
  await page.getByText("For an earlier version of the model").waitFor();
  await button("Solve").click();
  await badge("Proven impossible");
  await page.getByRole("region", { name: "Remedies" }).getByText("at most 100, not 90").waitFor();
});

Deno.test("the editor marks errors as they are typed, completes names and takes dropped data", async () => {
  using place = scratch();
  await using host = await startHost(place, place.write("sites.mod", SITES_MOD));
  await using browser = await openBrowser();
  const { page, button, badge, drop, cells } = browser;
  const status = page.getByRole("status", { name: "Model check" });
  await page.goto(host.url);
  await page.getByLabel("Model text").getByText("maximize", { exact: true }).waitFor();
  await drop("sites.csv", SITES_TABLE);
  await status.getByText("Ready: 4 decisions, 2 goals, 1 rule.").waitFor();

  await page.getByLabel("Model text").press("Control+End");
  await page.keyboard.type("check emisions['west'] > 0;");
  await status.getByText(/Line 8.*emisions/).waitFor();
  assert.match(await page.locator(".cm-lintRange-error").first().innerText(), /^emisions/);
  assert.ok(await button("Solve").isDisabled());
  await page.keyboard.press("Shift+Home");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("check emi");
  await page.getByRole("option", { name: /^emissions/ }).click();
  await page.keyboard.type("['west'] > 0;");
  await status.getByText(/^Ready/).waitFor();
  await page.keyboard.press("Control+Enter");
  await badge("Proven complete");
  assert.deepEqual(await cells(), SITES_FRONTIER.flat());
});
