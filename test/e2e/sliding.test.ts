import assert from "node:assert/strict";
import { openBrowser } from "../support/browser.ts";
import { eventually, frontierJson, scratch, startHost } from "../support/processes.ts";

async function solveExample({ page, button, badge }, host, title) {
  await page.goto(host.url);
  await page.getByText(title).click();
  await button("Solve").click();
  await badge("Proven complete");
}

/** The middle of the ring that marks the selection, on the page. */
function ringPlace(page) {
  return page.locator("canvas").last().evaluate((canvas) => {
    const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const { left, top } = canvas.getBoundingClientRect(), [xs, ys] = [[], []];
    for (let i = 0; i < data.length; i += 4) {
      if (data[i + 3] < 250 || data[i + 2] > 60) continue;
      xs.push(i / 4 % width);
      ys.push(Math.floor(i / 4 / width));
    }
    const middle = (list) => (Math.min(...list) + Math.max(...list) + 1) / 2;
    return [left + middle(xs), top + middle(ys)];
  });
}

Deno.test("from the mixed example to a stored pick on a stretch, and through the priorities", async () => {
  using place = scratch();
  await using host = await startHost(place);
  await using browser = await openBrowser();
  const { page, button } = browser;
  const details = page.getByRole("complementary", { name: "Selected option" });
  const heading = (name) =>
    details.getByRole("heading", { name: new RegExp(`^${name}( Plan .)?$`) }).waitFor();
  const plot = page.getByRole("slider", { name: /^Plot/ });
  await solveExample(browser, host, "Factory heat");
  await page.getByText("6 stretches and 3 single options").waitFor();

  // Coal alone costs 330,000. Having gas too costs more before it saves anything: an open end.
  await plot.press("Home");
  await heading("Option 1");
  await plot.press("ArrowRight");
  await details.getByText(
    /cannot be chosen.*option 1\s+does as well on CO2 \(t\) and better on Cost/,
  )
    .waitFor();
  // A MWh of gas for one of coal costs 52 − 31 and saves 0.38 − 0.21.
  await details.getByText("Lowering CO2 by 1 t raises Cost by 124 €.").waitFor();
  await details.getByRole("region", { name: "Switch to option 3" }).getByText("use[Coal] Yes → No")
    .waitFor();

  const start = await ringPlace(page);
  await page.getByLabel("Place along the stretch").press("End");
  await heading("End of stretch 2");
  const end = await ringPlace(page);
  await page.mouse.move(...end);
  await page.mouse.down();
  await page.mouse.move((start[0] + end[0]) / 2, (start[1] + end[1]) / 2, { steps: 4 });
  await page.mouse.up();
  await heading("On stretch 2");
  await page.getByLabel("Note").fill("Half way");
  await button("Add to shortlist").click();
  await button("Remove from shortlist").waitFor();
  await button("Save").click();
  await page.getByLabel("File name").fill(place.path("heat"));
  await page.keyboard.press("Enter");
  await button("Save as").waitFor();

  const [{ values, solution, proven, note }] =
    (await frontierJson(place, "show", "heat.frontier")).picks;
  const [coal, gas] = [solution["heat_MWh[Coal]"], solution["heat_MWh[Gas]"]];
  assert.deepEqual([proven, note, solution["use[Coal]"], solution["use[Gas]"]], [
    true,
    "Half way",
    1,
    1,
  ]);
  assert.ok(Math.abs(gas - 3250) < 200, `${gas}`);
  const errors = [
    coal + gas - 10_000,
    75_000 + 31 * coal + 52 * gas - values[0],
    0.38 * coal + 0.21 * gas - values[1],
  ];
  assert.ok(errors.every((error) => Math.abs(error) < 1e-6), errors.join());
  await details.getByRole("region", { name: "Decisions" })
    .getByText(gas.toLocaleString("en", { maximumSignificantDigits: 5 })).waitFor();

  await button("Narrow down").click();
  await button("Priorities").click();
  const priorities = page.getByRole("region", { name: "Priorities" });
  await priorities.getByText("The selected option never wins.").waitFor();
  await priorities.getByText(/in the dents of the frontier never win outright/).waitFor();
  await page.getByLabel("Priority of CO2 (t)").fill("10");
  await heading("Option 1");
  // Gas alone costs 245,000 of a range of 1,118,000 more, and saves 1,700 of 3,490: a tie at 31%.
  await priorities.getByText(/0% to 31% of the priority.*With more, option 3 takes over/s)
    .waitFor();
  await page.getByLabel("Priority of CO2 (t)").press("End");
  await heading("End of stretch 9");

  await page.getByTitle("Type a value for CO2 (t)").click();
  await page.keyboard.type("3120");
  await page.keyboard.press("Enter");
  // 680 t less than coal alone takes 4,000 MWh of gas.
  await details.getByRole("button", { name: "469,000" }).waitFor();

  await Promise.all([
    page.waitForResponse((response) => response.request().postData()?.includes(`${values[0]}`)),
    page.getByRole("region", { name: "Shortlist" }).getByText("Half way").click(),
  ]);
  await page.reload();
  await heading("On stretch 2");
  assert.equal(await page.getByLabel("Note").inputValue(), "Half way");
});

Deno.test("a linear model's corners name their faces, and the triangle selects the winner", async () => {
  using place = scratch();
  await using host = await startHost(place);
  await using browser = await openBrowser({ viewport: { width: 1024, height: 700 } });
  const { page, button } = browser;
  await solveExample(browser, host, "Feed blend");
  await page.getByText(/corner options, and their mixes/).waitFor();
  await button("Narrow down").click();
  await button("Priorities").click();

  const triangle = page.getByRole("img", { name: /^Which option wins/ });
  const { x, y, width, height } = await triangle.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y - 40);
  await page.mouse.up();
  await page.getByRole("heading", { name: "Option 1", exact: true }).waitFor();
  assert.equal(await page.getByLabel("Priority of Cost").inputValue(), "100");

  const neighbour = page.getByRole("region", { name: "Mixes" }).getByRole("button").first();
  const name = await neighbour.getAttribute("aria-label");
  await neighbour.click();
  await button("Make the selected option win").click();
  await page.getByRole("status", { name: "Winner" }).getByText(name, { exact: true }).waitFor();
  await eventually(async () => await page.getByLabel("Priority of Cost").inputValue() !== "100");
  assert.equal(await page.getByText(/never win/).count(), 0);
});
