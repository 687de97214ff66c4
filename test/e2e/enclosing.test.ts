import assert from "node:assert/strict";
import { openBrowser } from "../support/browser.ts";
import { eventually, scratch, startHost } from "../support/processes.ts";
import { ball, ROOT } from "../support/sample-models.ts";

async function solveAt({ page, button }, host, percent) {
  await page.goto(host.url);
  await button("Advanced").click();
  await page.getByLabel("Close enough").fill(String(percent));
  await page.keyboard.press("Escape");
  await button("Solve").click();
  return await provenWithin(page, percent);
}

const badgeOf = (page) => page.getByRole("status", { name: "Completeness" });

/** Waits for a width of at most `percent`, and returns it. */
const provenWithin = (page, percent) =>
  eventually(async () => {
    const width = Number(/^Proven within ([\d.]+)%/.exec(await badgeOf(page).innerText())?.[1]);
    return width <= percent && width;
  });

/** How many pixels of a plot are bluish, as the enclosure and its options are. */
const bluePixels = (plot) =>
  plot.locator("canvas").first().evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, i) => i % 4 === 0 && data[i + 2] > red + 80).length;
  });

async function drag(page, surface, from, to) {
  const { x, y, width, height } = await surface.boundingBox();
  await page.mouse.move(x + from[0] * width, y + from[1] * height);
  await page.mouse.down();
  await page.mouse.move(x + to[0] * width, y + to[1] * height, { steps: 3 });
  await page.mouse.up();
}

Deno.test("a band is clicked, picked from, refined, refined in a box, steered and reopened", async () => {
  using place = scratch();
  await using host = await startHost(place, place.write("root.mod", ROOT));
  await using browser = await openBrowser();
  const { page, button, badge } = browser, plot = page.getByRole("slider", { name: /^Plot/ });
  await solveAt(browser, host, 10);
  const wide = await eventually(() => bluePixels(plot));
  assert.equal(await page.getByText("unproven").count(), 0);

  // Far above the curve, where no option is.
  await plot.click({ position: { x: 200, y: 20 } });
  const details = page.getByRole("complementary", { name: "Selected option" });
  const [cost, gained] = (await details.locator(".value").allInnerTexts()).map(Number);
  assert.ok(cost > 0.5 && cost < 3 && Math.abs(gained - Math.sqrt(cost)) < 0.01);
  const headroom = await page.getByRole("region", { name: "How much better" }).innerText();
  assert.match(
    headroom,
    /Nothing beats it.*Cost\nat most 0\.\d+ lower\nYield\nat most 0\.\d+ higher/s,
  );
  await button("Add to shortlist").click();

  await page.getByLabel("Precision in percent").fill("2");
  await button("Refine").click();
  await provenWithin(page, 2);
  await eventually(async () => await bluePixels(plot) < wide / 2);
  await page.getByRole("region", { name: "Shortlist" }).getByText(/^Option \d+/).waitFor();

  await button("Refine in a box").click();
  await drag(page, plot, [0.4, 0.1], [0.6, 0.5]);
  await page.getByLabel("Precision in the box").fill("0.5");
  await button("Search the box").click();
  await badge("Within 0.5% in your box");
  await button("Show all").click();
  const headline = await page.getByRole("heading", { name: /options found/ }).innerText();

  // An answer is none of the enclosure's options, and none of those beats it.
  await button("Ask").click();
  await button("Closest to my targets").waitFor();
  assert.equal(await button("Best by another measure").count(), 0);
  await button("Closest to my targets").click();
  await page.getByLabel("Cost, at most").fill("3.21");
  await page.getByLabel("Yield, at least").fill("1.9");
  await button("Find it").click();
  await page.getByRole("status", { name: "Proof" }).getByText(/^Proven within/).waitFor();
  await button("Add to shortlist").click();
  await page.getByRole("region", { name: "Shortlist" }).getByText("From a question").waitFor();

  await button("Projects").click();
  await page.getByRole("button", { name: /^root/ }).click();
  await badge("Within 0.5% in your box");
  await page.getByRole("heading", { name: headline }).waitFor();
  await eventually(async () => await bluePixels(plot) > 1000);
});

Deno.test("three goals turn by mouse and by key, and also show as pairs", async () => {
  using place = scratch();
  await using host = await startHost(place, place.write("ball.mod", ball(3)));
  await using browser = await openBrowser();
  const { page, button } = browser, space = page.getByRole("application");
  await solveAt(browser, host, 10);
  await eventually(async () => await bluePixels(space) > 10_000);
  await space.click();
  await page.mouse.move(0, 0);
  await page.getByText(/on all goals at once/).waitFor();
  const selected = page.getByRole("heading", { name: /^Option \d/ }),
    name = await selected.innerText();

  // The ring around the selection turns with the view.
  const marks = () => space.locator("canvas").last().evaluate((canvas) => canvas.toDataURL());
  const [first, solid] = [await marks(), await bluePixels(space)];
  await drag(page, space, [0.5, 0.5], [0.65, 0.6]);
  const dragged = await marks();
  await page.keyboard.press("ArrowLeft");
  assert.equal(new Set([first, dragged, await marks()]).size, 3);
  assert.notEqual(await bluePixels(space), solid);
  await page.keyboard.press("Home");
  assert.ok(await marks() === first);
  assert.equal(await selected.innerText(), name);

  await button("Pairs").click();
  const pairs = page.getByRole("group", { name: "Each pair of goals" });
  await eventually(async () => await bluePixels(pairs) > 30_000);
  assert.equal(await pairs.getByRole("button").count(), 3);
  await pairs.getByRole("button").last().click();
  const plot = page.getByRole("slider", { name: /^Plot/ });
  await eventually(async () => await bluePixels(plot) > 30_000);
});
