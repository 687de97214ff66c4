import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { openBrowser } from "../support/browser.ts";
import { eventually, frontierJson, scratch, startHost } from "../support/processes.ts";
import { endless, INFEASIBLE, SITES, SITES_FRONTIER, UNBOUNDED } from "../support/sample-models.ts";

Deno.test("a pick and its note are there after the host restarts", async () => {
  using place = scratch();
  await using browser = await openBrowser();
  const { page, button, badge } = browser;
  const note = `<b>Board's</b> choice; "safe"`;
  const details = page.getByRole("complementary", { name: "Selected option" });

  await using first = await startHost(place);
  await page.goto(first.url);
  await button("Open a file").click();
  await page.getByLabel("File name").fill(place.write("sites.lp", SITES));
  await page.keyboard.press("Enter");
  await badge("Not solved yet");
  await button("Solve").click();
  await badge("Proven complete");
  assert.deepEqual(await browser.cells(), SITES_FRONTIER.flat());

  await page.getByRole("row", { name: "8 4.5" }).click();
  await details.getByText("west").waitFor();
  assert.deepEqual(await details.getByRole("listitem").allTextContents(), [
    "south Yes",
    "west Yes",
  ]);
  await page.getByLabel("Note").fill("first thought");
  await button("Add to shortlist").click();
  await button("Save").click();
  await page.getByLabel("File name").fill(place.path("decision"));
  await page.keyboard.press("Enter");
  await button("Save as").waitFor();
  await page.getByLabel("Note").fill(note);
  await page.getByRole("region", { name: "Shortlist" }).getByText(note).waitFor();
  await first.stop();
  await page.getByRole("alert").getByText("no longer running").waitFor();

  await using second = await startHost(place);
  await page.goto(second.url);
  await page.getByRole("button", { name: /^decision/ }).click();
  await badge("Proven complete");
  await page.getByRole("region", { name: "Shortlist" }).getByText(note).click();
  await details.getByText("south").waitFor();
  assert.equal(await page.getByLabel("Note").inputValue(), note);
  assert.deepEqual(await browser.cells(), SITES_FRONTIER.flat());
  assert.deepEqual((await frontierJson(place, "show", "decision.frontier")).picks, [
    { values: [8, 4.5], solution: { south: 1, west: 1 }, proven: true, note },
  ]);
});

Deno.test("the plot and the table share one selection", async () => {
  using place = scratch();
  await using host = await startHost(place, place.write("sites.lp", SITES));
  await using browser = await openBrowser({ colorScheme: "dark" });
  const { page, button, badge } = browser;
  await page.goto(host.url);
  await button("Solve").click();
  await badge("Proven complete");

  // The option with the most profit is the rightmost mark in the dark accent colour.
  const position = await eventually(() =>
    page.locator("canvas").first().evaluate((canvas) => {
      const { data, width, height } = canvas.getContext("2d").getImageData(
        0,
        0,
        canvas.width,
        canvas.height,
      );
      for (let x = width - 1; x >= 0; x--) {
        for (let y = 0; y < height; y++) {
          if (
            data.slice(4 * (y * width + x), 4 * (y * width + x + 1)).join() === "123,162,255,255"
          ) return { x, y };
        }
      }
    })
  );
  await page.locator("canvas").first().click({ position });
  await page.getByRole("row", { name: "16 12.5", selected: true }).waitFor();
  await page.getByRole("grid").press("ArrowDown");
  await page.getByRole("heading", { name: "Option 2" }).waitFor();
  await page.getByRole("columnheader", { name: "Emissions" }).getByRole("button").click();
  assert.deepEqual(await browser.cells(), SITES_FRONTIER.toReversed().flat());
});

Deno.test("options appear during a search, and Stop keeps them without claiming completeness", async () => {
  using place = scratch();
  await using host = await startHost(place, place.write("endless.lp", endless()));
  await using browser = await openBrowser();
  const { page, button, badge } = browser;
  await page.goto(host.url);
  await button("Solve").click();
  await page.getByRole("rowheader").nth(4).waitFor();
  await page.reload();
  await badge("Not complete yet");
  await page.getByRole("rowheader").nth(4).waitFor();
  await button("Stop").click();
  await badge("Not complete");
  await page.getByText("The search was stopped, so more may exist.").waitFor();
  assert.ok((await browser.cells()).length >= 15);
});

Deno.test("dropped files that give no frontier say why, and a bad one loses nothing", async () => {
  using place = scratch();
  await using host = await startHost(place);
  await using browser = await openBrowser();
  const { page, button, badge, drop } = browser;
  await page.goto(host.url);

  await drop("tight.lp", INFEASIBLE);
  await button("Solve").click();
  await badge("Proven impossible");
  assert.deepEqual(await page.locator("main li").allTextContents(), ["enough", "not_too_many"]);

  await drop("broken.lp", SITES.replace("<= 2", "<= two"));
  await page.getByRole("alert").getByText('broken.lp: line 7: expected a number, found "two"')
    .waitFor();
  await badge("Proven impossible");

  await drop("loose.lp", UNBOUNDED);
  await button("Solve").click();
  await badge("No best value");
  await page.getByText("Nothing limits Growth").waitFor();

  await drop(
    "old.frontier",
    readFileSync(new URL("../fixtures/format-1.frontier", import.meta.url)),
  );
  await badge("Proven complete");
  await page.getByRole("heading", { name: "On stretch 2" }).waitFor();
  await page.getByRole("button", { name: "From another version of the model" }).click();
  await page.getByRole("heading", { name: "Option 4" }).waitFor();
  assert.deepEqual(await browser.cells(), SITES_FRONTIER.flat());
});

Deno.test("goals that do not conflict, one of them constant, give one option and a sound chart", async () => {
  using place = scratch();
  const model =
    "Maximize multi-objectives\n a:\n x\n b:\n 7\nSubject To\n x <= 3\nGenerals\n x\nEnd\n";
  await using host = await startHost(place, place.write("calm.lp", model));
  await using browser = await openBrowser();
  const { page, button, badge } = browser;
  await page.goto(host.url);
  await button("Solve").click();
  await badge("Proven complete");
  await page.getByText("One option is best on every goal").waitFor();
  assert.deepEqual(await browser.cells(), [3, 7]);
  assert.doesNotMatch(await page.locator("body").innerHTML(), /NaN|Infinity|∞/);
  const marks = await page.locator("canvas").first().evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, i) => i % 4 === 0 && red === 0x24 && data[i + 2] === 0xd6).length;
  });
  assert.ok(marks > 20);
});
