import assert from "node:assert/strict";
import { openBrowser } from "../support/browser.ts";
import { frontierJson, scratch, startHost } from "../support/processes.ts";
import { FORMULA, HEBREW, MARKUP } from "../support/reports.ts";

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const GOALS = Array.from(
  { length: 12 },
  (_, k) => [MARKUP, HEBREW][k] ?? `Households served within ${k} minutes of a depot by 2040`,
);
// Made-up data. The last goal is zero throughout.
const TABLE = [
  ["Site", "Cost", ...GOALS].map(quoted),
  ...[MARKUP, HEBREW, FORMULA, "North", "South", "West"].map((name, j) => [
    quoted(name),
    10,
    ...GOALS.map((_, k) => k === 11 ? 0 : (37 * j * j + 11 * j * k + 5 * k) % 23),
  ]),
].join("\n");

Deno.test("twelve long goals, one of them constant, and awkward names fit every page", async () => {
  using place = scratch();
  await frontierJson(
    place,
    ...["solve", place.write("sites.csv", TABLE), "--limit", "Cost<=30"],
    ...GOALS.flatMap((goal) => ["--maximize", goal]),
    ...["--save", "sites.frontier"],
  );
  await using host = await startHost(place, "sites.frontier");
  await using browser = await openBrowser({
    colorScheme: "dark",
    viewport: { width: 1024, height: 700 },
  });
  const { page, button, badge } = browser;
  async function isSound() {
    assert.doesNotMatch(await page.locator("body").innerText(), /NaN|Infinity|undefined/);
    assert.equal(await page.locator("[onerror]").count(), 0);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    await browser.accessible();
  }
  await page.goto(host.url);
  await badge("Proven complete");
  await page.getByRole("row").nth(1).click();
  await page.getByRole("complementary", { name: "Selected option" }).getByText(MARKUP).first()
    .waitFor();
  for (const name of ["Plot", "Lines", "Pairs", "Narrow down", "Shortlist all"]) {
    await button(name).click();
    if (name !== "Narrow down") await isSound();
  }
  await button("This or that?").click();
  await isSound();
  await button("Compare").click();
  await page.getByRole("region", { name: "In words" }).getByText(FORMULA).first().waitFor();
  await isSound();
  await button("What if").click();
  await button("New scenario").click();
  await isSound();
});
