import assert from "node:assert/strict";
import { openBrowser } from "../support/browser.ts";
import { eventually, scratch, startHost } from "../support/processes.ts";

// Made-up data: exactly one of nine plans is chosen, and none beats another.
const PLANS = [[0, 80], [10, 50], [20, 20], [30, 16], [40, 12], [50, 9], [60, 6], [70, 3], [80, 0]];
const sum = (k) => PLANS.map((plan, i) => `${plan[k]} * x[${i}]`).join(" + ");
const MODEL = `var x{0..8} binary;
minimize cost: ${sum(0)};
minimize risk: ${sum(1)};
s.t. one: sum{i in 0..8} x[i] = 1;
end;`;

Deno.test("four ways to narrow nine plans down, each remembered and undoable", async () => {
  using place = scratch();
  await using host = await startHost(place, place.write("plans.mod", MODEL));
  await using browser = await openBrowser({ viewport: { width: 1024, height: 700 } });
  const { page, button, badge, accessible } = browser;
  const table = (name) => page.getByRole("table", { name });
  const lists = (name, expected) =>
    eventually(async () => {
      const rows = await table(name).locator("tbody th").allInnerTexts();
      return expected.every((text, i) => rows[i]?.trim().replace(/\s+/g, " ") === text);
    });
  const running = page.getByRole("status", { name: "In the running" });
  await page.goto(host.url);
  await button("Solve").click();
  await badge("Proven complete");
  await button("Narrow down").click();

  // The first three plans are 30 of 80 apart, so five cover the rest to within 10.
  await page.getByRole("status", { name: "Coverage" }).getByText(/No option differs.*13%/s)
    .waitFor();
  await button("Shortlist all").click();
  await button("All are shortlisted").waitFor();
  assert.equal(await table("Really different").getByRole("button", { pressed: true }).count(), 5);
  await accessible();
  await button("Undo").click();
  await button("Shortlist all").waitFor();
  assert.equal(await table("Really different").getByRole("button", { pressed: true }).count(), 0);
  await page.getByLabel("Number of options").selectOption("9");
  await page.getByText("There is no other option.").waitFor();

  await button("Best balance").click();
  await lists("Balanced and best", [
    "Option 3 Best balance · Most even",
    "Option 1 Best on Cost",
    "Option 9 Best on Risk",
  ]);

  // Someone who minds risk four times as much as cost does best with 40 and 12.
  await button("This or that?").click();
  await running.getByText("9 of 9 options").waitFor();
  await accessible();
  for (let asked = 1; await table("Which do you prefer?").count(); asked++) {
    const [a, b, c, d] = (await table("Which do you prefer?").locator("strong").allInnerTexts())
      .map(Number);
    await button(`I prefer ${Math.max(a, 4 * c) < Math.max(b, 4 * d) ? "this" : "that"}`)
      .press("Enter");
    await page.getByRole("heading", { name: new RegExp(`Question ${asked + 1}|Our suggestion`) })
      .waitFor();
  }
  await running.getByText("1 of 9 options").waitFor();
  await page.getByRole("heading", { name: "Our suggestion: Option 5" }).waitFor();
  await button("Take back").click();
  await button("I prefer this").waitFor();
  await button("Undo").click();
  await button("Shortlist the suggestion").click();
  await page.getByRole("region", { name: "Shortlist" }).getByText("Option 5").waitFor();
  await page.reload();
  await page.getByRole("heading", { name: "Our suggestion: Option 5" }).waitFor();

  await button("Priorities").click();
  await lists("Ranking", ["Option 3 1st, scores 75.0", "Option 4 2nd, scores 71.3"]);
  await page.getByLabel("Priority of Risk").press("End");
  await lists("Ranking", ["Option 9 1st, scores 100.0"]);
  await page.getByTitle("Undo: Set the priorities to 0% : 100%").click();
  await lists("Ranking", ["Option 3 1st, scores 75.0"]);

  const least = page.getByRole("textbox", { name: "Cost at least" });
  await least.fill("35");
  await least.press("Enter");
  await lists("Ranking", ["Option 5 1st, scores 67.5"]);
  await page.getByText("Every option within your filters takes part.").waitFor();
});
