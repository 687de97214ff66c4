import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { openBrowser } from "../support/browser.ts";
import { writeLargeProject } from "../support/large-project.ts";
import { eventually, scratch, startHost } from "../support/processes.ts";

/** Once the chart has options on it, how many of its pixels have the grey of those ruled out. */
async function fadedPixels(card) {
  const { faded } = await eventually(() =>
    card.locator("canvas").first().evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const count = (holds) =>
        data.filter((red, i) => i % 4 === 0 && holds(red, data[i + 2])).length;
      return count((red, blue) => blue > red + 45) > 0 &&
        { faded: count((red, blue) => Math.abs(red - 0xcc) + Math.abs(blue - 0xdc) < 4) };
    })
  );
  return faded;
}

Deno.test("a brush on the lines fades options in every chart, which is zoomed, saved and reopened", async () => {
  using place = scratch();
  const points = await writeLargeProject(place.path("sites.frontier"), { count: 2000, goals: 3 });
  await using host = await startHost(place, place.path("sites.frontier"));
  await using browser = await openBrowser({ permissions: ["clipboard-read", "clipboard-write"] });
  const { page, button } = browser, card = page.getByRole("region", { name: "Trade-offs" });
  await page.goto(host.url);
  const views = ["Plot", "Pairs", "3D", "Lines"], before = {};
  for (const view of views) {
    await button(view).press("Enter");
    before[view] = await fadedPixels(card);
  }

  // From a third of the way down to beyond the top, where most jobs are.
  const axis = await card.getByRole("group", { name: "Axis of Jobs" }).boundingBox();
  await page.mouse.move(axis.x + 5, axis.y + axis.height / 3);
  await page.mouse.down();
  await page.mouse.move(axis.x + 5, axis.y - 20, { steps: 2 });
  await page.mouse.up();
  const worst = card.getByRole("slider", { name: "Worst Jobs to keep" });
  const most = Math.max(...points.map(({ values }) => values[2]));
  assert.ok(Math.abs(await worst.getAttribute("aria-valuenow") / most - 2 / 3) < 0.01);
  await worst.press("PageUp");
  const least = Number(await worst.getAttribute("aria-valuenow"));
  assert.ok(Math.abs(least / most - 2 / 3 - 0.1) < 0.01);
  const kept = points.filter(({ values }) => values[2] >= least);
  await page.locator(`[aria-rowcount="${kept.length + 1}"]`).waitFor();
  const lines = card.getByRole("slider", { name: /^Lines/ });
  await lines.press("Home");
  const cheapest = Math.min(...kept.map(({ values }) => values[0])).toLocaleString("en");
  assert.ok((await lines.getAttribute("aria-valuetext")).startsWith(`Cost: ${cheapest},`));
  await browser.accessible();
  for (const view of views) {
    await button(view).press("Enter");
    const after = await fadedPixels(card);
    assert.ok(after > before[view] + 2000, `${view}: ${after} of ${before[view]}`);
  }

  await button("Pairs").press("Enter");
  await button("Open Jobs against People served").click();
  const plot = card.getByRole("slider", { name: /^Plot/ });
  const picture = () => plot.locator("canvas").first().evaluate((canvas) => canvas.toDataURL());
  await fadedPixels(card);
  const whole = await picture();
  await plot.press("+");
  const zoomed = await picture();
  await plot.press("Alt+ArrowDown");
  assert.equal(new Set([whole, zoomed, await picture()]).size, 3);
  await plot.press("0");
  assert.ok(await picture() === whole);
  const isZoom = (response) => response.request().postData()?.includes(`"chart.zoom":[{`);
  await Promise.all([page.waitForResponse(isZoom), button("Zoom in").click()]);

  await button("Copy the chart").click();
  await page.getByText("Copied the picture.").waitFor();
  const types = await page.evaluate(async () => (await navigator.clipboard.read())[0].types);
  assert.deepEqual(types, ["image/png"]);
  await button("Save the chart as a picture").click();
  await page.getByLabel("File name").fill(place.path("chart"));
  await page.keyboard.press("Enter");
  await page.getByText("Saved the picture.").waitFor();
  const png = readFileSync(place.path("chart.png")), { width } = await plot.boundingBox();
  assert.ok(png.toString("latin1", 1, 4) === "PNG" && png.readUInt32BE(16) > 2 * width);

  await page.reload();
  await card.getByText("Zoomed in.").waitFor();
  const shown = (role) => card.getByLabel(role, { exact: true }).inputValue();
  assert.deepEqual(await Promise.all(["Across", "Up", "Colour"].map(shown)), ["1", "2", "0"]);
  await button("Reset the zoom").click();
  await card.getByText("Zoomed in.").waitFor({ state: "detached" });
});
