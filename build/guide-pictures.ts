// `npm run guide`: takes the pictures of docs/guide.md from the running app.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium, type Locator } from "playwright-core";
import { Host } from "../src-main/host.ts";
import { APP_FOLDER } from "../src-main/locations.ts";
import { serveOnLoopback } from "../src-main/shells/browser/server.ts";
import { bundleIfStale } from "./bundle.ts";
import { findChromium } from "./chromium.ts";

/** Long enough for transitions to end, and for the charts to draw their finer picture. */
const SETTLING_MS = 600;

await bundleIfStale();
const home = mkdtempSync(join(tmpdir(), "frontier-guide-"));
const server = serveOnLoopback(new Host(home));
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: "en-GB" });

const button = (name: string): Locator => page.getByRole("button", { name, exact: true });

async function take(name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLING_MS);
  await page.screenshot({ path: join(APP_FOLDER, "docs", "pictures", `${name}.png`) });
}

async function solveExample(title: string): Promise<void> {
  await page.getByText(title, { exact: true }).first().click();
  await button("Solve").click();
  await page.getByRole("status", { name: "Completeness" }).getByText(/^Proven/).waitFor();
}

try {
  await page.goto(server.url);
  await page.getByText("Project portfolio").waitFor();
  await take("start");

  await solveExample("Project portfolio");
  await page.getByRole("textbox", { name: /^Value.* at least/ }).fill("4,000");
  await page.keyboard.press("Enter");
  await page.getByRole("row").nth(4).click();
  await take("explore");

  await button("Narrow down").click();
  await page.getByLabel("Number of options").selectOption("3");
  await button("Shortlist all").click();
  await button("All are shortlisted").waitFor();
  await take("narrow");

  await button("Compare").click();
  for (const [plan, name] of [["A", "More value"], ["B", "Middle way"], ["C", "Greener"]]) {
    await page.getByLabel(`Name of Plan ${plan}`).fill(name);
    await page.keyboard.press("Tab");
  }
  await button("Choose Middle way").click();
  await page.getByLabel("Reason for the choice").fill("It does well on both goals.");
  await take("compare");

  await button("What if").click();
  await button("New scenario").click();
  await page.getByRole("button", { name: /^Total Cost/ }).click();
  await button("−10%").click();
  await button("Solve the scenario").click();
  await page.getByRole("listitem", { name: "Greener" }).getByText(/feasible/i).first().waitFor();
  await take("what-if");

  await button("Report").click();
  await page.locator("iframe[aria-busy=false]").waitFor();
  await take("report");

  await page.evaluate(() => fetch("api/close", { method: "POST", body: "{}" }));
  await page.emulateMedia({ colorScheme: "dark" });
  await solveExample("Footbridge");
  await take("enclosure");
} finally {
  await browser.close();
  await server.close();
  rmSync(home, { recursive: true, force: true });
}
