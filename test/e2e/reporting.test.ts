import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { openBrowser } from "../support/browser.ts";
import { hostIn } from "../support/host.ts";
import { writeLargeProject } from "../support/large-project.ts";
import { eventually, scratch, startHost } from "../support/processes.ts";
import { awkwardSites, FORMULA, HEBREW, MARKUP, reporting } from "../support/reports.ts";

/** The charts' texts that leave their chart, and their labels that run into each other. */
const misplacedTexts = (page) =>
  page.locator("svg").evaluateAll((charts) =>
    charts.flatMap((chart) => {
      const frame = chart.getBoundingClientRect();
      return [...chart.querySelectorAll("text")].filter((text) => {
        const { left, right, top, bottom } = text.getBoundingClientRect();
        const collides = text.matches(".label") && [...chart.querySelectorAll("svg > .label")]
          .map((other) => other !== text && other.getBoundingClientRect())
          .some((box) => box.top === top && box.left < right && left < box.right);
        return collides || left < frame.left - 1 || right > frame.right + 1 ||
          top < frame.top - 1 || bottom > frame.bottom + 1;
      }).map((text) => text.textContent);
    })
  );

Deno.test("the report is previewed, printed and saved, and the shortlist copied", async () => {
  using place = scratch();
  {
    await using client = await hostIn(place);
    await awkwardSites(place, client);
    await reporting(client).remember({ page: "report" });
    await client.call("saveAs", { path: place.path("sites"), replace: false });
  }
  await using host = await startHost(place, "sites.frontier");
  await using browser = await openBrowser({ permissions: ["clipboard-read", "clipboard-write"] });
  const { page, button } = browser, preview = page.frameLocator("iframe");
  await page.goto(host.url);
  await page.getByLabel("Report title").fill(MARKUP);
  await preview.getByRole("heading", { name: MARKUP, level: 1 }).waitFor();
  await page.locator("iframe[aria-busy=false]").evaluate(({ contentWindow }) => {
    contentWindow.print = () => document.body.dataset.printed = "";
  });
  await button("Print or save as PDF").click();
  await page.locator("body[data-printed]").waitFor();

  await button("Export").click();
  await button("Copy: shortlist").click();
  await page.getByText("Copied.").waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.deepEqual(
    copied.trim().split(/\r?\n/).map((line) => line.split("\t")[0]),
    ["Option", MARKUP, HEBREW, `'${FORMULA}`],
  );

  await button("Save the report").click();
  await page.getByRole("dialog").getByRole("textbox").last().fill(place.path("board"));
  await page.keyboard.press("Enter");
  await eventually(() => existsSync(place.path("board.html")));
  await page.goto(pathToFileURL(place.path("board.html")).href);
  assert.equal(await page.title(), MARKUP);
  assert.equal(await page.locator("blockquote").textContent(), MARKUP);
  assert.equal(await page.locator(".choice h3 bdi").textContent(), HEBREW);
  assert.equal(await page.locator("script, img, [src], [href], [onerror]").count(), 0);
  await browser.accessible();
});

Deno.test("twelve goals with long names fit the report's page", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { pick, remember, html } = reporting(client);
  const points = await writeLargeProject(place.path("many.frontier"), { count: 40, goals: 12 });
  await client.call("openPath", { path: place.path("many.frontier") });
  for (const { values } of points.slice(0, 6)) await pick(values[0]);
  await remember({
    choice: { pickId: 1, reason: "" },
    goalStyles: client.state.project.runs[0].goals.map(({ name }, k) => ({
      goal: name,
      label: k % 2
        ? "Longterm_maintenance_".repeat(4) + k
        : `Households served within ${k} minutes of a depot by the end of the decade`,
      unit: "thousands",
    })),
  });
  await using browser = await openBrowser({ viewport: { width: 720, height: 900 } });
  await browser.page.goto(pathToFileURL(place.write("many.html", await html())).href);
  assert.equal(await browser.page.locator("svg").count(), 8);
  assert.deepEqual(await misplacedTexts(browser.page), []);
  assert.ok(await browser.page.evaluate(() => document.body.scrollWidth <= innerWidth));
});
